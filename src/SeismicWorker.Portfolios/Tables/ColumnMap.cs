using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>The user's own headings and values, and what each stands for.</summary>
internal sealed class ColumnMap
{
    private const string NoColumn = "none";
    private const string NoValue = "blank";

    private static readonly Column<string?> Heading = Column.Text("heading", "Your heading.", "Year built", "The row maps only a value");
    private static readonly Column<string?> Target = Column.Text("column", $"The column that it stands for, or {NoColumn}.", "year_designed");
    private static readonly Column<string?> Value = Column.Text("value", "A value of yours.", "RC frame", "Only a heading is mapped");
    private static readonly Column<string?> Means = Column.Text("means", $"What the value is read as, or {NoValue}.", "frame", "Needed with a value");
    private static readonly Column<string?> TableName = Column.Text("table", "The table that has the heading.", "storeys", "buildings");

    private readonly Dictionary<(Table, string), MappedHeading> headings = [];
    private readonly Dictionary<(Table, Column, string), string> values = [];

    public static Table Table { get; } = new("columns", "One row maps a heading or a value.", Heading, Target, Value, Means, TableName);

    public static ColumnMap None { get; } = new();

    public static bool IsTitle(string title) => Words.Key(title) == Table.Name;

    /// <summary>An engineer's workbook may well have a sheet called columns that is about the concrete kind.</summary>
    public static bool IsMap(Sheet sheet) => sheet.Rows.Take(Limits.TitleRows + 1).Any(row => row.Cells.Select(Table.Find).ToList() is var found
        && found.Contains(Target) && (found.Contains(Heading) || found.Contains(Means)));

    /// <exception cref="PortfolioException">A row is wrong. Going on without it would leave one of the user's columns unread.</exception>
    public static ColumnMap Read(Sheet sheet, List<Problem> problems)
    {
        if (!IsMap(sheet))
        {
            throw PortfolioException.Of(sheet.Name, null, "The file is not a column mapping.",
                "Give it the headings heading and column, and under them a row such as: Year built, year_designed.");
        }

        var map = new ColumnMap();
        List<Row> rows = [.. new Header(Table, sheet, problems).Rows];
        rows.ForEach(map.Add);
        return rows.Exists(row => row.HasErrors) ? throw new PortfolioException([.. rows.SelectMany(row => row.Problems)]) : map;
    }

    public IEnumerable<MappedHeading> HeadingsOf(Table table) => headings.Where(entry => entry.Key.Item1 == table).Select(entry => entry.Value);

    public MappedHeading? Find(Table table, string heading) => headings.GetValueOrDefault((table, Words.HeadingKey(heading)));

    public string Translate(Table table, Column column, string text) =>
        values.Count == 0 ? text : values.GetValueOrDefault((table, column, ValueKey(text)), text);

    /// <summary>Hyphens count here, since 1-2 is not 12.</summary>
    private static string ValueKey(string text) =>
        string.Join(' ', text.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private void Add(Row row)
    {
        string title = row.Get(TableName) ?? BuildingColumns.Table.Name;
        if (PortfolioTables.Find(title) is not { } table)
        {
            string[] names = [.. PortfolioTables.All.Select(known => known.Name)];
            row.Error(TableName, $"{Words.Quote(title)} is not one of the tables.", $"{Words.Suggest(title, names)}Use {Words.Either(names)}.");
            return;
        }

        if (row.Get(Target) is not { } name)
        {
            return;
        }

        var column = table.Find(name);
        if (column is null && (Words.Key(name) != NoColumn || row.Has(Value)))
        {
            string[] names = [.. table.Columns.Select(known => known.Name)];
            row.Error(Target, $"{Words.Quote(name)} is not a column of {table.Name}.", $"{Words.Suggest(name, names)}Use {Words.Either(names)}.");
            return;
        }

        if (row.Get(Heading) is { } heading && !headings.TryAdd((table, Words.HeadingKey(heading)), new(heading, column, row.Source))
            && Find(table, heading) is { } earlier && earlier.Column != column)
        {
            row.Error(Heading, $"Row {earlier.Source.Row} maps {Words.Quote(heading)} to another column.", "Keep one of the rows.");
        }

        if (column is not null && (row.Has(Value) || row.Has(Means) || !row.Has(Heading)))
        {
            AddValue(row, table, column);
        }
    }

    private void AddValue(Row row, Table table, Column column)
    {
        row.Require(Value, "a row that maps a value");
        row.Require(Means, "a row that maps a value");
        if (row.Get(Value) is { } value && row.Get(Means) is { } typed)
        {
            string means = Words.Key(typed) == NoValue ? "" : typed;
            if (!values.TryAdd((table, column, ValueKey(value)), means) && Translate(table, column, value) != means)
            {
                row.Error(Value, $"An earlier row gives {Words.Quote(value)} another meaning.", "Keep one of the rows.");
            }
        }
    }
}

/// <param name="Column">Null for a heading that is not to be read, whatever its name.</param>
internal sealed record MappedHeading(string Heading, Column? Column, SourceRow Source);
