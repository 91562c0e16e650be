using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Where a table's columns are in the user's sheet.</summary>
internal sealed class Header
{
    private readonly Dictionary<Column, int> places = [];
    private readonly Dictionary<(Column, string), object?> parsed = [];
    private readonly List<(int Place, string Heading)> unknown = [];
    private readonly Sheet sheet;

    /// <param name="problems">Takes the warnings about columns that are not read.</param>
    /// <exception cref="PortfolioException">A column appears twice, so no row can be trusted.</exception>
    public Header(Table table, Sheet sheet, List<Problem> problems)
    {
        this.sheet = sheet;
        Table = table;
        var first = sheet.Rows.Count > 0 ? sheet.Rows[0] : new SheetRow(1, []);
        Source = new(sheet.Name, first.Number);
        Width = first.Cells.Length;
        for (int place = 0; place < Width; place++)
        {
            string name = first.Cells[place];
            if (name.Length == 0)
            {
                WarnIfFilled(place, problems);
            }
            else if (table.Find(name) is not { } column)
            {
                unknown.Add((place, name));
                string fate = table == BuildingColumns.Table ? "only carried through to the report" : "ignored";
                problems.Add(Problem.Warning(Source, name, $"{Words.Quote(name)} is not a column of {table.Name}, so it is {fate}.",
                    $"{Words.Suggest(name, table.Columns.Select(known => known.Name))}Rename it if it is meant to be read."));
            }
            else if (!places.TryAdd(column, place))
            {
                throw new PortfolioException([Problem.Error(Source, column.Name, $"There are two {column.Name} columns.", "Keep one of them.")]);
            }
        }
    }

    public Table Table { get; }

    public SourceRow Source { get; }

    /// <summary>The number of cells up to the last heading.</summary>
    public int Width { get; }

    /// <summary>The headings that the table does not know.</summary>
    public IReadOnlyList<(int Place, string Heading)> Unknown => unknown;

    public IEnumerable<Row> Rows => sheet.Rows.Skip(1).Select(row => new Row(this, row));

    /// <summary>From 0, or -1 if the sheet lacks the column.</summary>
    public int PlaceOf(Column column) => places.GetValueOrDefault(column, -1);

    /// <summary>A portfolio repeats the same bars, ranges and choices thousands of times, so each is parsed once and its value shared.</summary>
    public T Parse<T>(Column<T> column, string text)
    {
        if (column.Type.IsNumeric)
        {
            return column.Parser.Parse(text);
        }

        if (!parsed.TryGetValue((column, text), out object? value))
        {
            parsed[(column, text)] = value = column.Parser.Parse(text);
        }

        return (T)value!;
    }

    public Problem Missing(Column column) => Problem.Error(Source, column.Name, $"There is no {column.Name} column.",
        $"Add it to the headings, which are the first row. {column.Meaning}");

    private void WarnIfFilled(int place, List<Problem> problems)
    {
        if (sheet.Rows.Any(row => row[place].Length > 0))
        {
            problems.Add(Problem.Warning(Source, null, $"Column {place + 1} has values but no heading, so it is ignored.", "Name it or clear it."));
        }
    }
}
