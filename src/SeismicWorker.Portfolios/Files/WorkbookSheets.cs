using System.Globalization;
using System.Text;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

internal static class WorkbookSheets
{
    private static readonly Complaint Date = new("The cell holds a date. Excel turns a typed range such as 2-6 into one.", SelectionType.DateMend);
    private static readonly Complaint Merged = new("The cell is merged with another.", "Unmerge the cells, and fill in each one.");

    // ExcelDataReader asks for code page 1252 even when the workbook does not use it.
    static WorkbookSheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Sheet> Read(byte[] content, Func<string, bool> wanted)
    {
        List<Sheet> sheets = [];
        using var document = SpreadsheetDocument.Open(new MemoryStream(content), isEditable: false);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            sheets.Add(new(reader.Name, reader.Name));
            if (wanted(reader.Name))
            {
                Fill(sheets[^1], reader, FormulaFaults.Find(document.WorkbookPart!, reader.Name));
            }
        }

        return sheets;
    }

    private static void Fill(Sheet sheet, IExcelDataReader reader, ILookup<int, (int Place, Complaint Fault)> formulaFaults)
    {
        var waiting = new Queue<CellRange>((reader.MergeCells ?? []).OrderBy(range => range.FromRow));
        List<CellRange> merged = [];
        string[] cells = new string[reader.FieldCount];
        for (int index = 0; reader.Read(); index++)
        {
            Dictionary<int, Complaint>? faults = null;
            for (int place = 0; place < cells.Length; place++)
            {
                (cells[place], var fault) = Cell(reader, place);
                if (fault is not null)
                {
                    (faults ??= [])[place] = fault;
                }
            }

            foreach (var (place, fault) in formulaFaults[index].Where(cell => cell.Place < cells.Length))
            {
                cells[place] = "(formula)";
                (faults ??= [])[place] = fault;
            }

            merged.RemoveAll(range => range.ToRow < index);
            while (waiting.TryPeek(out var next) && next.FromRow <= index)
            {
                var range = waiting.Dequeue();
                if (range.FromColumn < cells.Length && cells[range.FromColumn].Length > 0)
                {
                    merged.Add(range);
                }
            }

            // The rest of a merged cell looks filled to the user, so it must not be read as blank.
            foreach (var range in merged)
            {
                for (int place = range.FromColumn + (range.FromRow == index ? 1 : 0); place <= range.ToColumn && place < cells.Length; place++)
                {
                    cells[place] = "(merged)";
                    (faults ??= [])[place] = Merged;
                }
            }

            sheet.Add(index + 1, cells, faults);
        }
    }

    private static (string Text, Complaint? Fault) Cell(IExcelDataReader reader, int place) => reader.GetValue(place) switch
    {
        null => ("", null),
        string text => (text, null),
        bool flag => (flag ? "yes" : "no", null),
        DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), Date),
        TimeSpan time => (time.ToString(), Date),

        // A typed 0.6% is stored as 0.006.
        double number when IsPercent(reader.GetNumberFormatString(place)) => (Words.Number(number * 100) + "%", null),
        double number => (number.ToString("G15", CultureInfo.InvariantCulture), null),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", null),
    };

    /// <summary>A percent sign scales the number unless it is quoted or escaped.</summary>
    private static bool IsPercent(string? format) => format is not null && format.Contains('%')
        && format.Replace("\\%", "", StringComparison.Ordinal).Split('"').Where((_, index) => index % 2 == 0).Any(part => part.Contains('%'));
}
