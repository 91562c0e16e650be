using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>The user's own headings and values, and what each stands for.</summary>
internal sealed class ColumnMap
{
    private const string StandingName = "the saved choices";

    private static readonly Column<string?> Heading = Column.Text("heading", "Your heading.", "Year built", "The row maps only a value");
    private static readonly Column<string?> Target = Column.Text(
        "column", $"The column that it stands for, or {MappingRow.NoColumn}.", "year_designed", "The heading is left undecided");

    private static readonly Column<string?> Value = Column.Text("value", "A value of yours.", "RC frame", "Only a heading is mapped");
    private static readonly Column<string?> Means = Column.Text(
        "means", $"What the value is read as, or {MappingRow.Blank}. With no value, what every blank cell is read as.", "frame", "The value is left undecided");

    private static readonly Column<string?> Unit = Column.Text("unit", "The unit of the column's bare numbers.", "ft2", "The heading's, or else the column's");
    private static readonly Column<string?> TableName = Column.Text("table", "The table that has the heading.", "storeys", "buildings");

    private readonly Dictionary<(Table, string), List<MappedHeading>> headings = [];
    private readonly OrderedDictionary<(Table Table, string Column, string Value), string> values = [];
    private readonly Dictionary<(Table Table, string Column), string> units = [];

    public static Table Table { get; } = new("columns", "One row maps a heading or a value.", Heading, Target, Value, Means, Unit, TableName);

    public static ColumnMap None { get; } = new();

    /// <summary>It was kept from other files, so headings that this one lacks are no surprise.</summary>
    public bool IsStanding { get; private init; }

    public static bool IsTitle(string title) => Words.Key(title) == Table.Name;

    /// <summary>An engineer's workbook may well have a sheet called columns that is about the concrete kind.</summary>
    public static bool IsMap(Sheet sheet) => sheet.Rows.Take(Limits.TitleRows + 1).Any(row => row.Cells.Select(Table.Find).ToList() is var found
        && found.Contains(Target) && (found.Contains(Heading) || found.Contains(Means) || found.Contains(Unit)));

    /// <summary>The headings, and then each row.</summary>
    public static IEnumerable<string[]> CellsOf(IEnumerable<MappingRow> rows) =>
        rows.Select(row => new[] { row.Heading, row.Column, row.Value, row.Means, row.Unit }).Prepend([Heading.Name, Target.Name, Value.Name, Means.Name, Unit.Name]);

    /// <summary>Rows that were chosen for earlier files, as a sheet.</summary>
    public static Sheet Standing(IEnumerable<MappingRow> rows)
    {
        var sheet = new Sheet(StandingName, Table.Name);
        foreach (var (index, cells) in CellsOf(rows).Index())
        {
            sheet.Add(index + 1, cells);
        }

        return sheet;
    }

    /// <exception cref="PortfolioException">A row is wrong. Going on without it would leave one of the user's columns unread.</exception>
    public static ColumnMap Read(Sheet sheet, List<Problem> problems)
    {
        if (!IsMap(sheet))
        {
            throw PortfolioException.Of(sheet.Name, null, "The file is not a column mapping.",
                "Give it the headings heading and column, and under them a row such as: Year built, year_designed.");
        }

        var map = new ColumnMap { IsStanding = sheet.Name == StandingName };
        List<Row> rows = [.. new Header(Table, sheet, problems).Rows];
        rows.ForEach(map.Add);
        problems.AddRange(rows.SelectMany(row => row.Problems));
        return rows.Exists(row => row.HasErrors) ? throw new PortfolioException([.. rows.SelectMany(row => row.Problems)]) : map;
    }

    public IEnumerable<MappedHeading> HeadingsOf(Table table) => headings.Where(entry => entry.Key.Item1 == table).SelectMany(entry => entry.Value);

    /// <summary>Empty if it is not mapped. One heading may give both the system and the material.</summary>
    public IReadOnlyList<MappedHeading> Find(Table table, string heading) =>
        headings.Count > 0 && headings.TryGetValue((table, Words.HeadingKey(heading)), out var found) ? found : [];

    public string Translate(Table table, Column column, string text) =>
        values.Count == 0 || text.Length == 0 ? text : values.GetValueOrDefault((table, column.Name, ValueKey(text)), text);

    /// <summary>What every blank cell of a column is read as, if the mapping says.</summary>
    public string? EveryValue(Table table, Column column) => values.Count == 0 ? null : values.GetValueOrDefault((table, column.Name, ""));

    public string? UnitOf(Table table, Column column) => units.GetValueOrDefault((table, column.Name));

    public MappingRow[] RowsOfValues(Table table) =>
    [
        .. values.Where(entry => entry.Key.Table == table)
            .Select(entry => new MappingRow("", entry.Key.Column, entry.Key.Value, entry.Value.Length == 0 ? MappingRow.Blank : entry.Value)),
    ];

    /// <summary>Hyphens count here, since 1-2 is not 12.</summary>
    public static string ValueKey(string text) =>
        string.Join(' ', text.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Without the apostrophe that keeps a spreadsheet from running it.</summary>
    private static string? Unguarded(string? text) => text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    private static bool DescribesConstruction(Column? column) => column == BuildingColumns.System || column == BuildingColumns.Material;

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
            Undecided(row, Target);
            return;
        }

        var column = table.Find(name);
        if (column is null && (Words.Key(name) != MappingRow.NoColumn || row.Has(Value)))
        {
            string[] names = [.. table.Columns.Select(known => known.Name)];
            row.Error(Target, $"{Words.Quote(name)} is not a column of {table.Name}.", $"{Words.Suggest(name, names)}Use {Words.Either(names)}.");
            return;
        }

        if (Unguarded(row.Get(Heading)) is { } heading)
        {
            AddHeading(row, table, new(heading, column, row.Source));
        }

        if (column is not null && row.Get(Unit) is { } unit)
        {
            AddUnit(row, table, column, unit);
        }

        if (column is not null && (row.Has(Value) || row.Has(Means) || !(row.Has(Heading) || row.Has(Unit))))
        {
            AddValue(row, table, column);
        }
    }

    private static void Undecided(Row row, Column blank) =>
        row.Warn(blank, $"{blank.Name} is blank, so this row is not used.", $"Fill it in, as in {blank.Example}, or delete the row.");

    private void AddHeading(Row row, Table table, MappedHeading mapped)
    {
        var key = (table, Words.HeadingKey(mapped.Heading));
        if (headings.TryAdd(key, [mapped]) || headings[key].Exists(earlier => earlier.Column == mapped.Column))
        {
            return;
        }

        if (DescribesConstruction(headings[key][0].Column) && DescribesConstruction(mapped.Column))
        {
            headings[key].Add(mapped);
            return;
        }

        row.Error(Heading, $"Row {headings[key][0].Source.Row} maps {Words.Quote(mapped.Heading)} to another column.", "Keep one of the rows.");
    }

    private void AddUnit(Row row, Table table, Column column, string unit)
    {
        if (TypedUnits.Factor(unit, column.Type.Unit) is null)
        {
            row.Error(Unit, $"{Words.Quote(unit)} is not a unit of {column.Name}.",
                column.Type.Unit.Length == 0 ? "Clear the cell: the column has no unit." : $"Give one that converts to {column.Type.Unit}.");
        }
        else if (!units.TryAdd((table, column.Name), unit) && units[(table, column.Name)] != unit)
        {
            row.Error(Unit, $"An earlier row gives {column.Name} another unit.", "Keep one of the rows.");
        }
    }

    private void AddValue(Row row, Table table, Column column)
    {
        string value = Unguarded(row.Get(Value)) ?? "";
        if (Unguarded(row.Get(Means)) is not { } typed)
        {
            Undecided(row, Means);
            return;
        }

        string means = Words.Key(typed) == MappingRow.Blank ? "" : typed;
        var key = (table, column.Name, ValueKey(value));
        if (!values.TryAdd(key, means) && values[key] != means)
        {
            row.Error(Value, $"An earlier row gives {(value.Length == 0 ? $"every blank {column.Name}" : Words.Quote(value))} another meaning.", "Keep one of the rows.");
        }
    }
}

/// <param name="Column">Null for a heading that is not to be read, whatever its name.</param>
internal sealed record MappedHeading(string Heading, Column? Column, SourceRow Source);
