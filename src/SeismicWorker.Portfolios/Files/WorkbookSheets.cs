using System.Globalization;
using System.Text;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

internal static class WorkbookSheets
{
    /// <summary>The reader visits every place up to a row's last formatted cell, so this bounds its time.</summary>
    private const long MostPlacesVisited = 10L * Limits.CellsInTable;
    private const int GlimpsedPlaces = 1_000;
    private const int GlimpsedBlankRows = 2_000;

    public static readonly Complaint Date = new("The cell holds a date. Excel turns a typed range such as 2-6 into one.", SelectionType.DateMend);
    private static readonly Complaint Merged = new("The cell is merged with the one beside it.", "Unmerge the cells, and fill in each one.");
    private static readonly Complaint Failed = new("The cell holds a formula's error, such as #REF!.", "Mend the formula, or type the value.");
    private static readonly Complaint Uncalculated = new("The cell's formula was saved without its value.", "Open the file in Excel, and save it.");

    // ExcelDataReader asks for code page 1252 even when the workbook does not use it.
    static WorkbookSheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="isXml">An .xlsx file, and not an .xls.</param>
    /// <param name="choose">From all the titles, which are wanted.</param>
    /// <param name="isTable">From its first rows, whether another sheet is wanted too.</param>
    public static List<Sheet> Read(Func<Stream> open, bool isXml, Func<IEnumerable<string>, Func<string, bool>> choose, Func<Sheet, bool>? isTable)
    {
        using var document = isXml ? SpreadsheetDocument.Open(open(), isEditable: false) : null;
        using var reader = isXml ? ExcelReaderFactory.CreateOpenXmlReader(open()) : ExcelReaderFactory.CreateBinaryReader(open());
        var wanted = choose(document?.WorkbookPart!.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>().Select(sheet => $"{sheet.Name}")
            ?? Titles(reader));
        var workbook = document is null ? null : new WorkbookSurvey(document.WorkbookPart!);
        List<Sheet> sheets = [];
        HashSet<int> recognised = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var sheet = new Sheet(reader.Name, reader.Name) { Marks = { IsHidden = reader.VisibleState is "hidden" or "veryhidden" } };
            if (wanted(sheet.Title))
            {
                Fill(sheet, reader, workbook);
            }
            else if (isTable is not null && isTable(sheet.Glimpse = Glimpse(reader)))
            {
                recognised.Add(sheets.Count);
            }

            sheets.Add(sheet);
        }

        // The reader cannot go back within a sheet.
        if (recognised.Count > 0)
        {
            reader.Reset();
        }

        for (int index = 0; recognised.Count > 0; index++, reader.NextResult())
        {
            if (recognised.Remove(index))
            {
                sheets[index].Glimpse = null;
                Fill(sheets[index], reader, workbook);
            }
        }

        return sheets;
    }

    private static Sheet Glimpse(IExcelDataReader reader)
    {
        var glimpse = new Sheet(reader.Name, reader.Name);
        string[] cells = new string[Math.Min(reader.FieldCount, GlimpsedPlaces)];
        for (int number = 1; number <= GlimpsedBlankRows && glimpse.Rows.Count < Sheet.GlimpsedRows && reader.Read(); number++)
        {
            for (int place = 0; place < cells.Length; place++)
            {
                cells[place] = Convert.ToString(reader.GetValue(place), CultureInfo.InvariantCulture) ?? "";
            }

            glimpse.Add(number, cells);
        }

        return glimpse;
    }

    private static List<string> Titles(IExcelDataReader reader)
    {
        List<string> titles = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            titles.Add(reader.Name);
        }

        reader.Reset();
        return titles;
    }

    private static void Fill(Sheet sheet, IExcelDataReader reader, WorkbookSurvey? workbook)
    {
        var survey = workbook is null ? null : new SheetSurvey(workbook, sheet);
        var waiting = new Queue<CellRange>((reader.MergeCells ?? []).OrderBy(range => range.FromRow));
        int rows = survey?.Rows ?? reader.RowCount;
        if ((long)rows * reader.FieldCount > MostPlacesVisited)
        {
            throw PortfolioException.Of(sheet.Name, null,
                $"The sheet's used range is {rows:N0} rows by {reader.FieldCount:N0} columns, which is too large.",
                "Delete the rows and columns beyond the table, or copy the table to a new sheet.");
        }

        // The rest of a merged cell looks filled to the user, so it must not be read as blank.
        List<(CellRange Range, string Text, Complaint? Fault)> merged = [];
        int width = Math.Min(reader.FieldCount, survey?.Width ?? int.MaxValue);
        string[] cells = new string[width];
        var faults = new Complaint?[width];
        Dictionary<string, NumberFormat> formats = [];

        // An .xls has no survey. The reader gives what is hidden no size.
        sheet.Marks.HiddenPlaces.UnionWith(Enumerable.Range(0, survey is null ? width : 0).Where(place => reader.GetColumnWidth(place) == 0));
        for (int index = 0; index < rows && reader.Read(); index++)
        {
            if (survey is null && reader.RowHeight == 0)
            {
                sheet.Marks.HiddenRows.Add(index + 1);
            }

            for (int place = 0; place < width; place++)
            {
                (cells[place], faults[place]) = survey?.IsError(index, place) is { } error
                    ? ("(formula)", error ? Failed : Uncalculated)
                    : Cell(reader, place, formats, sheet.Marks, index + 1);
            }

            merged.RemoveAll(cell => cell.Range.ToRow < index);
            while (waiting.TryPeek(out var next) && next.FromRow <= index)
            {
                var range = waiting.Dequeue();
                if (range.FromColumn < width && cells[range.FromColumn].Length > 0)
                {
                    merged.Add((range, cells[range.FromColumn], faults[range.FromColumn]));
                }
            }

            // A value merged down holds for each row. One merged across cannot be meant for every column.
            foreach (var (range, text, fault) in merged)
            {
                for (int place = range.FromColumn; place <= range.ToColumn && place < width; place++)
                {
                    (cells[place], faults[place]) = place == range.FromColumn ? (text, fault) : ("(merged)", Merged);
                }
            }

            sheet.Add(index + 1, cells, Array.Exists(faults, fault => fault is not null)
                ? faults.Index().Where(cell => cell.Item is not null).ToDictionary(cell => cell.Index, cell => cell.Item!)
                : null);
        }
    }

    private static (string Text, Complaint? Fault) Cell(
        IExcelDataReader reader, int place, Dictionary<string, NumberFormat> formats, SheetMarks marks, int row)
    {
        return reader.GetValue(place) switch
        {
            null => reader.GetCellError(place) is null ? ("", null) : ("(formula)", Failed),
            string text => (text, null),
            bool flag => (flag ? "yes" : "no", null),
            DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), Date),
            TimeSpan time => (time.ToString(), Date),
            double number => (AsShown(number), null),
            int number => (AsShown(number), null),
            var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", null),
        };

        string AsShown(double number)
        {
            string code = reader.GetNumberFormatString(place) ?? "General";
            var (text, unread) = (formats.TryGetValue(code, out var format) ? format : formats[code] = new(code)).Show(number);
            if (unread is not null)
            {
                marks.Doubt(row, place, new($"The cell's format shows {Words.Quote(unread)}, which is no known unit, so the cell is read as {text}.",
                    "Check that the number is in the column's unit, and format the cell as General."), isAboutUnit: true);
            }

            return text;
        }
    }
}
