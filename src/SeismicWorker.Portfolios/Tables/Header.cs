using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Where a table's columns are in the user's sheet, and how its cells are written.</summary>
internal sealed class Header
{
    private readonly Dictionary<Column, int> places;
    private readonly Dictionary<Column, string> units;
    private readonly Dictionary<(Column, string), object?> parsed = [];
    private readonly ColumnMap map;
    private readonly List<SheetRow> body;
    private readonly NumberMarks marks;

    /// <param name="problems">Takes the warnings about columns that are not read.</param>
    /// <exception cref="PortfolioException">A column appears twice, or a row of data is above the headings, so no row can be trusted.</exception>
    public Header(Table table, Sheet sheet, List<Problem> problems, ColumnMap? map = null)
    {
        Table = table;
        this.map = map ?? ColumnMap.None;
        var headings = sheet.Rows.Take(Limits.TitleRows + 1).MaxBy(Likeness) ?? new SheetRow(1, []);
        Source = new(sheet.Name, headings.Number);
        Width = headings.Cells.Length;

        // Tables that were pasted together repeat their headings.
        body = [.. sheet.Rows.Where(row => row.Number > headings.Number && !row.Cells.AsSpan().SequenceEqual(headings.Cells))];
        if ((long)Width * body.Count > Limits.CellsInTable)
        {
            throw sheet.TooLarge(headings.Number);
        }

        if (sheet.IsEncodingGuessed)
        {
            problems.Add(Problem.Warning(Source, null, "The file is not UTF-8, so its accented letters are read as Western European (Windows-1252).",
                "If names look wrong, save it again as CSV UTF-8."));
        }

        if (sheet is { Rows.Count: 0, Separator: not null })
        {
            problems.Add(Problem.Warning(Source, null, "The file is empty, without even headings.", "Save it again, or delete it."));
        }

        (places, units, Unknown) = new HeadingMatcher(table, this.map, Source, headings, body).Match(problems);
        TakeUnitsRow();
        marks = new(CellsOf(IsNumber), CellsOf(column => column.Type is NumberListType), sheet.Separator);
        if (sheet.Rows.TakeWhile(row => row.Number < headings.Number).FirstOrDefault(IsData) is { } early)
        {
            throw PortfolioException.Of(sheet.Name, early.Number, $"The row looks like data, but is above the headings in row {headings.Number}.",
                "Move the headings above it, or delete it. Sorting can move the headings down.");
        }
    }

    public Table Table { get; }

    public SourceRow Source { get; }

    /// <summary>The number of cells up to the last heading.</summary>
    public int Width { get; }

    /// <summary>The headings that the table does not know.</summary>
    public IReadOnlyList<(int Place, string Heading)> Unknown { get; }

    public IEnumerable<Row> Rows => body.Select(row => new Row(this, row));

    /// <summary>From 0, or -1 if the sheet lacks the column.</summary>
    public int PlaceOf(Column column) => places.GetValueOrDefault(column, -1);

    /// <summary>The cell as it was typed, or what the column mapping says that it means.</summary>
    public string Text(Column column, SheetRow row) => map.Translate(Table, column, row[PlaceOf(column)]);

    /// <summary>A portfolio repeats the same bars, ranges and choices thousands of times, so each is parsed once and its value shared.</summary>
    public T Parse<T>(Column<T> column, string text)
    {
        if (column.Type.IsNumeric)
        {
            return column.Parser.Parse(Plain(column, text));
        }

        if (!parsed.TryGetValue((column, text), out object? value))
        {
            parsed[(column, text)] = value = column.Parser.Parse(Plain(column, text));
        }

        return (T)value!;
    }

    public Problem Missing(Column column) => Problem.Error(Source, column.Name, $"There is no {column.Name} column.",
        $"Add it to the headings{(PortfolioTables.All.Contains(Table) ? ", or map yours to it in a columns table" : "")}. {column.Meaning}");

    private static bool IsNumber(Column column) => column.Type.IsNumeric || column == SettingColumns.Value;

    private IEnumerable<string> CellsOf(Func<Column, bool> kind) =>
        places.Where(entry => kind(entry.Key)).SelectMany(entry => body.Select(row => row[entry.Value]));

    /// <summary>The headings are the first row with the most known names or, if none has any, with the most cells.</summary>
    private (int Known, int Filled) Likeness(SheetRow row)
    {
        int known = row.Cells.Where(cell => cell.Length > 0).Select(cell => map.Find(Table, cell)?.Column ?? Table.Find(cell))
            .OfType<Column>().Distinct().Count();
        return (known, known > 0 ? 0 : row.Cells.Count(cell => cell.Length > 0));
    }

    /// <summary>A row under the headings that holds only units gives the unit of each column.</summary>
    private void TakeUnitsRow()
    {
        if (body.Count == 0)
        {
            return;
        }

        var given = places.Select(entry => (Column: entry.Key, Unit: body[0][entry.Value].Trim('(', ')', '[', ']', '-')))
            .Where(cell => cell.Unit.Length > 0).ToList();
        if (given.Count > 0 && given.TrueForAll(cell => cell.Column.Type.Unit.Length > 0 && TypedUnits.IsUnit(cell.Unit)))
        {
            given.ForEach(cell => units[cell.Column] = cell.Unit);
            body.RemoveAt(0);
        }
    }

    /// <summary>Unlike a title or a note, it has values that its columns can read.</summary>
    private bool IsData(SheetRow row)
    {
        var filled = places.Keys.Where(column => Text(column, row).Length > 0).ToList();
        int readable = filled.Count(column => column.Type is not TextType && CanRead(column, Text(column, row)));
        return readable >= 2 || (readable == 1 && filled.Count > 1 && 2 * filled.Count > places.Count);
    }

    private bool CanRead(Column column, string text)
    {
        try
        {
            column.Type.Check(Plain(column, text));
            return true;
        }
        catch (CellException)
        {
            return false;
        }
    }

    /// <summary>Without labels, with a point for decimals, and with the heading's unit on each bare number.</summary>
    private string Plain(Column column, string text)
    {
        text = Labels.AppliesTo(column.Type) ? Labels.Strip(column.Name, text) : text;
        text = column.Type is NumberListType ? marks.List(text) : IsNumber(column) ? marks.Number(text) : text;
        return units.TryGetValue(column, out string? unit)
            ? string.Join(';', text.Split(';', StringSplitOptions.TrimEntries).Select(part => NumberType.HasUnit(part) ? part : $"{part} {unit}"))
            : text;
    }
}
