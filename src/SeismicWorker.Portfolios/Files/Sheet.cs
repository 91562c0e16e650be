using System.Globalization;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

/// <summary>A worksheet or CSV file as text, without its blank rows.</summary>
/// <param name="name">As the user knows it: "storeys" or "storeys.csv".</param>
/// <param name="title">The name without folder or extension, which says what table it is.</param>
internal sealed class Sheet(string name, string title)
{
    /// <summary>Enough for any title, the headings and some rows under them.</summary>
    public const int GlimpsedRows = Limits.TitleRows + 20;

    /// <summary>Spaces, and the unseen marks that come with text pasted from a web page or left by joining files.</summary>
    private static readonly char[] Unseen =
        [.. Enumerable.Range(0, 0x3001).Select(code => (char)code).Where(char.IsWhiteSpace), '\u200B', '\uFEFF', '\u001A'];

    private readonly List<SheetRow> rows = [];
    private int cellCount;

    public string Name { get; } = name;

    public string Title { get; } = title;

    public IReadOnlyList<SheetRow> Rows => rows;

    public SheetMarks Marks { get; } = new();

    /// <summary>Its first rows, if it was only looked at to see whether it is a table. <see cref="Rows"/> is then empty.</summary>
    public Sheet? Glimpse { get; set; }

    /// <summary>A workbook that lies among CSV files, of which only the name is known.</summary>
    public bool IsUnopened { get; init; }

    /// <summary>That of a CSV file; null in a workbook.</summary>
    public char? Separator { get; set; }

    /// <summary>The file is not Unicode, and does not say which code page it is in.</summary>
    public bool IsEncodingGuessed { get; set; }

    /// <summary>What its reader had to say of the file as a whole.</summary>
    public List<Problem> Warnings { get; } = [];

    /// <param name="rowCount">With the headings.</param>
    public void CheckSize(int number, int rowCount, long cells)
    {
        if (rowCount > Limits.RowsInTable + 1 || cells > Limits.CellsInTable)
        {
            throw TooLarge(number);
        }
    }

    public PortfolioException TooLarge(int number) => PortfolioException.Of(Name, number,
        $"The table has more than {Limits.RowsInTable:N0} rows or {Limits.CellsInTable:N0} cells.", "Split it into smaller files.");

    public void Add(int number, ReadOnlySpan<string> cells, Dictionary<int, Complaint>? faults = null)
    {
        int length = cells.Length;
        while (length > 0 && cells[length - 1].Trim(Unseen).Length == 0)
        {
            length--;
        }

        if (length == 0)
        {
            return;
        }

        cellCount += length;
        CheckSize(number, rows.Count + 1, cellCount);
        string[] kept = new string[length];
        for (int place = 0; place < length; place++)
        {
            kept[place] = cells[place].Trim(Unseen);
            if (kept[place].Length > Limits.CellLength)
            {
                kept[place] = Cut(kept[place]);
                Marks.Cut.Add((number, place));
                (faults ??= [])[place] = new($"The cell has more than {Limits.CellLength:N0} characters.", "Shorten it.");
            }
        }

        rows.Add(new(number, kept, faults));
    }

    private static string Cut(string text)
    {
        string mark = string.Create(CultureInfo.InvariantCulture, $"… [cut from {text.Length:N0} characters]");
        return Words.Start(text, Limits.CellLength - mark.Length) + mark;
    }
}

/// <param name="Number">From 1, as a spreadsheet numbers it.</param>
/// <param name="Faults">By place, the cells whose text is not what the user meant, such as a date or #REF!.</param>
internal sealed record SheetRow(int Number, string[] Cells, Dictionary<int, Complaint>? Faults = null)
{
    public string this[int place] => (uint)place < (uint)Cells.Length ? Cells[place] : "";

    public Complaint? FaultAt(int place) => Faults?.GetValueOrDefault(place);
}
