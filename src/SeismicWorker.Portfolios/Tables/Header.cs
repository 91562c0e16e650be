using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Where a table's columns are in the user's sheet, and how its cells are written.</summary>
internal sealed class Header
{
    private readonly Dictionary<Column, int> places = [];
    private readonly Dictionary<Column, string> units = [];
    private readonly Dictionary<(Column, string), object?> parsed = [];
    private readonly List<(int Place, string Heading)> unknown = [];
    private readonly ColumnMap map;
    private readonly SheetRow headings;
    private readonly List<SheetRow> body;
    private readonly NumberMarks marks;

    /// <param name="problems">Takes the warnings about columns that are not read.</param>
    /// <exception cref="PortfolioException">A column appears twice, or a row of data is above the headings, so no row can be trusted.</exception>
    public Header(Table table, Sheet sheet, List<Problem> problems, ColumnMap? map = null)
    {
        Table = table;
        this.map = map ?? ColumnMap.None;
        headings = sheet.Rows.Take(Limits.TitleRows + 1).MaxBy(Likeness) ?? new SheetRow(1, []);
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

        PlaceColumns(problems);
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
    public IReadOnlyList<(int Place, string Heading)> Unknown => unknown;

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

    private void PlaceColumns(List<Problem> problems)
    {
        var mapped = Array.ConvertAll(headings.Cells, name => map.Find(Table, name));
        var named = Array.ConvertAll(headings.Cells, Table.Find);
        for (int place = 0; place < Width; place++)
        {
            string name = headings[place];

            // A mapped heading wins over our own name for the column, and that over the name with another unit.
            var column = mapped[place] is { } own ? own.Column : named[place] ?? Table.FindInOtherUnit(name) ?? Table.FindSynonym(name);
            bool displaced = column is not null && mapped[place] is null
                && (Array.Exists(mapped, other => other?.Column == column) || (named[place] is null && named.Contains(column)));
            if (name.Length == 0)
            {
                WarnIfFilled(place, problems);
            }
            else if (column is null || displaced)
            {
                unknown.Add((place, name));
                problems.AddRange(mapped[place] is null ? [Unread(name, column)] : []);
            }
            else if (!places.TryAdd(column, place))
            {
                throw new PortfolioException([Problem.Error(Source, column.Name,
                    $"There are two {column.Name} columns: {Words.Quote(headings[places[column]])} and {Words.Quote(name)}.", "Keep one of them.")]);
            }
            else if (named[place] != column && column.Type.Unit.Length > 0)
            {
                TakeUnit(column, name, problems);
            }
        }

        problems.AddRange(map.HeadingsOf(Table).Except(mapped).Select(absent => Problem.Warning(absent!.Source, "heading",
            $"{Source.Sheet} has no heading {Words.Quote(absent.Heading)}, so this row is not used.",
            $"{Words.Suggest(absent.Heading, headings.Cells.Where(name => name.Length > 0))}Spell it as the table does.")));
    }

    private Problem Unread(string name, Column? taken)
    {
        string fate = Table == BuildingColumns.Table ? "only carried through to the report" : "ignored";
        return taken is null
            ? Problem.Warning(Source, name, $"{Words.Quote(name)} is not a column of {Table.Name}, so it is {fate}.",
                $"{Words.Suggest(name, Table.Columns.Except(headings.Cells.Select(Table.Find)).Select(known => known!.Name))}Rename it if it is meant to be read.")
            : Problem.Warning(Source, name, $"Another heading gives {taken.Name}, so {Words.Quote(name)} is {fate}.", "Check that this is meant.");
    }

    private void TakeUnit(Column column, string heading, List<Problem> problems)
    {
        if (TypedUnits.OfHeading(heading) is { } found)
        {
            units[column] = found.Unit;
        }
        else if (heading.AsSpan().ContainsAny('(', '['))
        {
            problems.Add(Problem.Warning(Source, column.Name, $"{Words.Quote(heading)} names no known unit, so it is read in {column.Type.Unit}.",
                "Check that this is its unit."));
        }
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

    private void WarnIfFilled(int place, List<Problem> problems)
    {
        if (body.Exists(row => row[place].Length > 0))
        {
            problems.Add(Problem.Warning(Source, null, $"Column {place + 1} has values but no heading, so it is ignored.", "Name it or clear it."));
        }
    }
}
