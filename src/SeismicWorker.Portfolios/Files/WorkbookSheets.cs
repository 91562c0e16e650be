using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

internal static partial class WorkbookSheets
{
    /// <summary>The reader visits every place up to a row's last formatted cell, so this bounds its time.</summary>
    private const long MostPlacesVisited = 10L * Limits.CellsInTable;

    public static readonly Complaint Date = new("The cell holds a date. Excel turns a typed range such as 2-6 into one.", SelectionType.DateMend);
    private static readonly Complaint Merged = new("The cell is merged with the one beside it.", "Unmerge the cells, and fill in each one.");
    private static readonly Complaint Failed = new("The cell holds a formula's error, such as #REF!.", "Mend the formula, or type the value.");
    private static readonly Complaint Uncalculated = new("The cell's formula was saved without its value.", "Open the file in Excel, and save it.");

    // ExcelDataReader asks for code page 1252 even when the workbook does not use it.
    static WorkbookSheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="isXml">An .xlsx file, and not an .xls.</param>
    /// <param name="choose">From all the titles, which are wanted.</param>
    public static List<Sheet> Read(Func<Stream> open, bool isXml, Func<IEnumerable<string>, Func<string, bool>> choose)
    {
        using var document = isXml ? SpreadsheetDocument.Open(open(), isEditable: false) : null;
        using var reader = isXml ? ExcelReaderFactory.CreateOpenXmlReader(open()) : ExcelReaderFactory.CreateBinaryReader(open());
        var wanted = choose(document?.WorkbookPart!.Workbook!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Sheet>().Select(sheet => $"{sheet.Name}")
            ?? Titles(reader));
        List<Sheet> sheets = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var sheet = new Sheet(reader.Name, reader.Name);
            sheets.Add(sheet);
            if (wanted(sheet.Title))
            {
                Fill(sheet, reader, document is null ? null : new SheetSurvey(document.WorkbookPart!, sheet));
            }
        }

        return sheets;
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

    private static void Fill(Sheet sheet, IExcelDataReader reader, SheetSurvey? survey)
    {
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
        for (int index = 0; index < rows && reader.Read(); index++)
        {
            for (int place = 0; place < width; place++)
            {
                (cells[place], faults[place]) = survey?.IsError(index, place) is { } error
                    ? ("(formula)", error ? Failed : Uncalculated)
                    : Cell(reader, place);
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

    private static (string Text, Complaint? Fault) Cell(IExcelDataReader reader, int place) => reader.GetValue(place) switch
    {
        null => reader.GetCellError(place) is null ? ("", null) : ("(formula)", Failed),
        string text => (text, null),
        bool flag => (flag ? "yes" : "no", null),
        DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), Date),
        TimeSpan time => (time.ToString(), Date),
        double number => (AsShown(number, reader.GetNumberFormatString(place)), null),
        int number => (AsShown(number, reader.GetNumberFormatString(place)), null),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", null),
    };

    /// <summary>With every digit, and with what the format adds to its meaning: a percent sign, leading zeros or a unit.</summary>
    private static string AsShown(double number, string? format)
    {
        string digits = number.ToString("G15", CultureInfo.InvariantCulture);
        return format switch
        {
            null or "General" => digits,

            // A typed 0.6% is stored as 0.006.
            _ when IsPercent(format) => Words.Number(number * 100) + "%",
            _ when !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) && number >= 0 => digits.PadLeft(format.Length, '0'),
            _ when Suffixed().Match(format).Groups[1].Value.Replace("\"", "").Replace("\\", "").Trim() is var unit && TypedUnits.IsUnit(unit) =>
                $"{digits} {unit}",
            _ => digits,
        };
    }

    /// <summary>A percent sign scales the number unless it is quoted or escaped.</summary>
    private static bool IsPercent(string format) => format.Contains('%')
        && format.Replace("\\%", "", StringComparison.Ordinal).Split('"').Where((_, index) => index % 2 == 0).Any(part => part.Contains('%'));

    /// <summary>0.0" mm". A comma after the last digit would scale the number, so it does not match.</summary>
    [GeneratedRegex("""^(?:General|[#0,.]*[#0])((?:\s|"[^"]*"|\\.)+)$""")]
    private static partial Regex Suffixed();
}
