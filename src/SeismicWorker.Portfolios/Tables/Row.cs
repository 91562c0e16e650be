using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>One row, read by declared column. It gathers its own problems, so that reading goes on and all of them are found.</summary>
internal sealed class Row
{
    private readonly Header header;
    private readonly SheetRow cells;
    private List<Problem>? problems;
    private HashSet<Column>? waived;

    public Row(Header header, SheetRow cells)
    {
        this.header = header;
        this.cells = cells;
        Source = header.Source with { Row = cells.Number };
        if (cells.Cells.Length > header.Width)
        {
            Error(null, $"The row has a value beyond the last heading: {Words.Quote(cells.Cells[^1])}.",
                "Give its column a heading, or clear it. In a CSV file, put quotes round any cell that holds a comma.");
        }

        // What a slip in the buildings table costs depends on the kind of building, and a calculator's table may hold its user's answers too.
        if (header.Layout.Suspects.Count > 0 && header.Table != BuildingColumns.Table && !header.Table.AllowsUnusual)
        {
            problems = [.. Problems, .. Suspects.Select(Unread)];
        }
    }

    public SourceRow Source { get; }

    /// <summary>The headings that it stands under, which are not the sheet's first where tables were pasted together.</summary>
    public Header Header => header;

    public IReadOnlyList<Problem> Problems => problems ?? [];

    public bool HasErrors => problems?.Exists(problem => problem.Severity == Severity.Error) ?? false;

    /// <summary>The cells under the user's own headings, in the sheet's order, blanks included.</summary>
    public IReadOnlyList<ExtraCell> Extras => [.. header.Layout.Extras.Select(extra => new ExtraCell(extra.Heading, cells[extra.Place]))];

    /// <summary>The unread headings under which this row has a value.</summary>
    public IEnumerable<Suspect> Suspects => header.Layout.Suspects.Where(suspect => cells[suspect.Place].Length > 0);

    /// <inheritdoc cref="Header.Mapped"/>
    public IEnumerable<string> Mapped => header.Mapped(cells);

    public Problem Unread(Suspect suspect) => header.Unread(suspect);

    public bool HasColumn(Column column) => header.Has(column);

    /// <summary>The column was recognised from a heading of the user's own.</summary>
    public bool IsGuessed(Column column) => header.Layout.Guessed.Contains(column.Name);

    /// <summary>The column is under a heading of the user's own, whether recognised or mapped.</summary>
    public bool IsRenamed(Column column) => IsGuessed(column) || header.Layout.Mapped.Contains(column.Name);

    /// <inheritdoc cref="Header.Texts"/>
    public IEnumerable<string> Texts(Column column) => header.Texts(column, cells);

    /// <summary>The cell's value; null, with no error recorded, if it is blank or bad.</summary>
    public T? GetIfReadable<T>(Column<T> column) => Has(column) && CanRead(column) ? Get(column) : default;

    /// <summary>Whether <see cref="Get{T}(Column{T})"/> would find a plausible value in a cell that is not blank. It records nothing.</summary>
    public bool CanRead<T>(Column<T> column)
    {
        try
        {
            return FaultIn(column) is null && column.Parser.Doubt(header.Parse(column, Text(column))) is null;
        }
        catch (CellException)
        {
            return false;
        }
    }

    /// <summary>The cell as it was typed, or as the column mapping translates it; empty if blank, or a dash or n/a for a value.</summary>
    public string Text(Column column) => header.Text(column, cells) is var text && column.Type is not TextType && Placeholders.Includes(text) ? "" : text;

    /// <summary>The same cells, not yet read.</summary>
    public Row Afresh() => new(header, cells);

    public bool Has(Column column) => Text(column).Length > 0;

    /// <summary>The cell's value; null if it is blank, or if it is bad and an error has been recorded.</summary>
    public T? Get<T>(Column<T> column) => GetWithin(column, column.Parser);

    /// <summary>The same, for a row in which the column has another plausible range.</summary>
    public T? GetWithin<T>(Column<T> column, CellType<T> range)
    {
        string text = Text(column);
        if (text.Length == 0)
        {
            if (column.IsRequired)
            {
                Require(column, "every row");
            }

            DoubtDash(column);
            return default;
        }

        if (FaultIn(column) is { } fault)
        {
            var (message, mend) = fault == WorkbookSheets.Date && column.Type.IsNumeric
                ? new($"The cell holds the date {text}, and not a number.", $"Format it as General, then type the number, as in {column.Example}.")
                : fault;
            Error(column, message, mend);
            return default;
        }

        if (header.Layout.UnitDoubts.TryGetValue(column.Name, out var doubt) && !header.Layout.Units.ContainsKey(column.Name) && !NumberType.HasUnit(text))
        {
            Add(doubt);
        }

        try
        {
            return Weigh(column, range, text, header.Parse(column, text));
        }
        catch (CellException bad)
        {
            Error(column, bad.Message, bad.Mend);
            return default;
        }
    }

    /// <summary>A number, converted to the assessment's units.</summary>
    public double? Get(Column<double?> column, Func<double, double> convert) => Get(column) is { } value ? convert(value) : null;

    /// <summary>Records an error if the cell is blank.</summary>
    /// <param name="neededBy">Such as "a circular section".</param>
    public void Require(Column column, string neededBy)
    {
        if (header.PlaceOf(column) < 0)
        {
            Add(header.Missing(column));
        }
        else if (!Has(column))
        {
            Error(column, $"{column.Name} is blank, and {neededBy} needs it.", $"Fill it in, as in {column.Example}. {column.Meaning}");
        }
    }

    /// <summary>A dash reads as a blank. This doubts one that may have meant "none". <see cref="Get{T}(Column{T})"/> does so for all but text.</summary>
    public void DoubtDash(Column column) => Add(waived?.Contains(column) == true ? null : DashDoubt(column));

    /// <summary>Says that these columns have no bearing on this row, so that a dash in one is harmless, whenever it is read.</summary>
    public void Waive(IEnumerable<Column> columns)
    {
        foreach (var column in columns)
        {
            if (DashDoubt(column) is { } doubt)
            {
                (waived ??= []).Add(column);
                problems?.Remove(doubt);
            }
        }
    }

    /// <summary>Null unless the cell is a dash and a blank supplies something. In the buildings table a dash means only that it is not known.</summary>
    public Problem? DashDoubt(Column column) =>
        header.Table != BuildingColumns.Table && header.Text(column, cells) is var text && Placeholders.Includes(text) && column.BlankSupplies
            ? Problem.Doubt(Source, column.Name, $"{Words.Quote(text)} is read as a blank, which does not mean that there are none.",
                $"Clear the cell for the default ({column.IfBlank}), or say what there is.")
            : null;

    /// <summary>Warns of each of these cells that is filled in, since it has no effect. It would have had one, were the row of the kind that it suits.</summary>
    public void Ignore(IEnumerable<Column> columns, string subject)
    {
        foreach (var column in columns.Where(Has))
        {
            // A no or a none says what a blank would.
            var problem = Problem.Warning(Source, column.Name, $"{column.Name} does not apply to {subject}, so it is ignored.",
                "Clear the cell, or check the rest of the row.");
            Add(problem with { MayChangeResult = Words.Key(Text(column)) is not ("no" or "n" or "false" or "0" or "none" or "nil") });
        }
    }

    public void Error(Column? column, string message, string mend) => Add(Problem.Error(Source, column?.Name, message, mend));

    public void Warn(Column? column, string message, string mend) => Add(Problem.Warning(Source, column?.Name, message, mend));

    public void Doubt(Column? column, string message, string mend) => Add(Problem.Doubt(Source, column?.Name, message, mend));

    /// <summary>A cell may be read more than once, and its problem is kept once.</summary>
    public void Add(Problem? problem)
    {
        if (problem is not null && !(problems ??= []).Contains(problem))
        {
            problems.Add(problem);
        }
    }

    /// <summary>Excel turns 3-5 into a date, and the column mapping may say what that date was meant to be.</summary>
    private Complaint? FaultIn(Column column)
    {
        int place = header.PlaceOf(column);
        var fault = cells.FaultAt(place);
        return fault == WorkbookSheets.Date && header.Map.Translate(header.Table, column, cells[place]) != cells[place] ? null : fault;
    }

    private T? Weigh<T>(Column<T> column, CellType<T> range, string text, T value)
    {
        if (range.Doubt(value) is not { } doubt)
        {
            if (range.OtherMeaning(text, value) is { } other)
            {
                Doubt(column, other.Message, other.Mend);
            }

            return value;
        }

        if (header.Table.AllowsUnusual)
        {
            Doubt(column, doubt.Message, doubt.Mend);
            return value;
        }

        Error(column, doubt.Message, doubt.Mend);
        return default;
    }
}
