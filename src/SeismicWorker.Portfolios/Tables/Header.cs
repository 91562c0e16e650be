using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Where a table's columns are in the user's sheet, and how its cells are written. Rows under other headings further down have their own.</summary>
internal sealed class Header
{
    private readonly Dictionary<(Column, string), object?> parsed = [];
    private readonly List<SheetRow> body;
    private readonly List<Header> later = [];
    private readonly NumberMarks marks;

    /// <param name="problems">Takes the warnings about columns and rows that are not read.</param>
    /// <exception cref="PortfolioException">A column appears twice, or a row of data is above the headings, so no row can be trusted.</exception>
    public Header(Table table, Sheet sheet, List<Problem> problems, ColumnMap? map = null)
        : this(table, sheet, map ?? ColumnMap.None, Blocks(table, sheet, map ?? ColumnMap.None), problems)
    {
        if (sheet.IsEncodingGuessed)
        {
            problems.Add(Problem.Warning(Source, null, "The file is not UTF-8, so its accented letters are read as Western European (Windows-1252).",
                "If names look wrong, save it again as CSV UTF-8."));
        }

        if (sheet is { Rows.Count: 0, Separator: not null })
        {
            problems.Add(Problem.Warning(Source, null, "The file is empty, without even headings.", "Save it again, or delete it."));
        }

        if (sheet.Rows.TakeWhile(row => row.Number < Source.Row).FirstOrDefault(IsData) is { } early)
        {
            throw PortfolioException.Of(sheet.Name, early.Number, $"The row looks like data, but is above the headings in row {Source.Row}.",
                "Move the headings above it, or delete it. Sorting can move the headings down.");
        }
    }

    private Header(Table table, Sheet sheet, ColumnMap map, List<Block> blocks, List<Problem> problems)
    {
        (Table, Map, (var headings, body)) = (table, map, blocks[0]);
        (Source, Width) = (new(sheet.Name, headings.Number), headings.Cells.Length);
        if ((long)Width * body.Count > Limits.CellsInTable)
        {
            throw sheet.TooLarge(headings.Number);
        }

        Layout = new HeadingMatcher(table, map, Source, headings, body, problems).Match();
        PassOverSpareRows(problems);
        marks = new(CellsOf(IsNumber), CellsOf(column => column.Type is NumberListType), sheet.Separator);
        later.AddRange(blocks.Skip(1).Select(block => new Header(table, sheet, map, [block], problems)));
    }

    public Table Table { get; }

    public ColumnMap Map { get; }

    public HeadingLayout Layout { get; }

    public SourceRow Source { get; }

    /// <summary>The number of cells up to the last heading.</summary>
    public int Width { get; }

    public IEnumerable<Row> Rows => body.Select(row => new Row(this, row)).Concat(later.SelectMany(block => block.Rows));

    public IEnumerable<SheetRow> FirstRows(int count) => body.Take(count);

    /// <summary>From 0, or -1 if the sheet lacks the column. One that only the mapping fills lies past the end.</summary>
    public int PlaceOf(Column column) => PlacesOf(column) is { } places ? places[0] : Map.EveryValue(Table, column) is null ? -1 : int.MaxValue;

    public bool Has(Column column) => PlaceOf(column) >= 0;

    /// <summary>The cell as it was typed, or what the column mapping says that it means.</summary>
    public string Text(Column column, SheetRow row)
    {
        string text = PlacesOf(column) switch
        {
            null => "",
            [var place] => Map.Translate(Table, column, row[place]),
            _ when ListHeadings.IsJoined(column) => string.Join(", ", Texts(column, row)),
            _ => Texts(column, row).FirstOrDefault(""),
        };
        return text.Length > 0 ? text : Map.EveryValue(Table, column) ?? "";
    }

    /// <summary>The different things that a row says under all of a column's headings.</summary>
    public IEnumerable<string> Texts(Column column, SheetRow row) => (PlacesOf(column) ?? []).Select(place => Map.Translate(Table, column, row[place]))
        .Where(text => !ListWords.IsUnknown(text)).Distinct(StringComparer.OrdinalIgnoreCase);

    /// <summary>What the column mapping made of a row, beyond naming its columns.</summary>
    public IEnumerable<string> Mapped(SheetRow row) => Map == ColumnMap.None ? [] :
    [
        .. from column in Table.Columns
           let typed = row[PlaceOf(column)]
           let read = Text(column, row)
           where Map.Translate(Table, column, typed) != typed || (typed.Length == 0 && read == Map.EveryValue(Table, column))
           select $"the column mapping reads {column.Name} {(typed.Length == 0 ? "" : $"{Words.Quote(typed)} ")}as {(read.Length == 0 ? "blank" : Words.Quote(read))}",
        .. from each in Layout.Readings
           where each.Reading is { Basis: HeadingBasis.Mapped, Column: null } && row[each.Place].Length > 0
               && OrdinaryHeadings.Of(each.Reading.Heading) is { Strength: HeadingStrength.Name, Columns: [var likely, ..] } && ListHeadings.MayRepeat(likely)
           select $"the column mapping leaves {Words.Quote(each.Reading.Heading)} unread",
    ];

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

    public Problem Missing(Column column) => Layout.Suspects.Find(suspect => suspect.Column?.Name == column.Name) is { } near
        ? Unread(near)
        : Problem.Error(Source, column.Name, $"There is no {column.Name} column.",
            $"Add it to the headings{(PortfolioTables.All.Contains(Table) ? ", or map yours to it in a columns table (--columns)" : "")}. {column.Meaning}");

    /// <summary>The error of a row that has a value under a heading which was not read.</summary>
    public Problem Unread(Suspect suspect) => suspect.Column is not { Name: var name }
        ? Problem.Error(Source, null, $"Column {suspect.Place + 1} has no heading, so its value for this building is not read.", "Name it or clear it.")
        : Problem.Error(Source, name, $"{Words.Quote(suspect.Heading)} is not read, and may be meant as the {name} column.",
            $"Did you mean {Words.Quote(name)}? Rename it, or map it to {name} or to {MappingRow.NoColumn} in a columns table (--columns).");

    /// <summary>Rows under a repeat of the same headings stay in one block.</summary>
    private static List<Block> Blocks(Table table, Sheet sheet, ColumnMap map)
    {
        List<Block> blocks = [new(HeadingRows.First(table, sheet, map), [])];
        var first = sheet.Rows.TakeWhile(row => row.Number < blocks[0].Headings.Number)
            .FirstOrDefault(row => HeadingRows.Known(table, row, map) > 2 && HeadingRows.IsAnother(table, row, blocks[0].Headings, map));
        blocks[0] = new(first ?? blocks[0].Headings, []);
        foreach (var row in sheet.Rows.Where(row => row.Number > blocks[0].Headings.Number))
        {
            if (!HeadingRows.IsAnother(table, row, blocks[^1].Headings, map))
            {
                blocks[^1].Body.Add(row);
            }
            else if (!row.Cells.AsSpan().SequenceEqual(blocks[^1].Headings.Cells))
            {
                blocks.Add(new(row, []));
            }
        }

        return blocks.Count > 1 && blocks[0].Body.Count == 0 ? blocks[1..] : blocks;
    }

    private static bool IsNumber(Column column) => column.Type.IsNumeric || column == SettingColumns.Value;

    /// <summary>A column of another table is not here, even where this one has a column of its name.</summary>
    private List<int>? PlacesOf(Column column) => Table.Has(column) || column.Type is IWorded ? Layout.Places.GetValueOrDefault(column.Name) : null;

    private IEnumerable<string> CellsOf(Func<Column, bool> kind) =>
        Table.Columns.Where(column => kind(column) && Has(column)).Select(PlaceOf).SelectMany(place => body.Select(row => row[place]));

    private void PassOverSpareRows(List<Problem> problems)
    {
        var spare = new SpareRows(Table, Layout);
        Dictionary<SheetRow, string> passed = [];
        if (body.Count > 0 && spare.Units(body[0]) is { } units)
        {
            passed[body[0]] = "a row of units";
            foreach (var (name, unit) in units)
            {
                Layout.Units[name] = unit;
            }
        }

        bool isLast = true;
        for (int index = PortfolioTables.All.Contains(Table) ? body.Count - 1 : -1; index >= 0; index--)
        {
            if (spare.Kind(body[index], isLast && index > 0) is { } kind)
            {
                passed.TryAdd(body[index], kind);
            }
            else
            {
                isLast = false;
            }
        }

        body.RemoveAll(row => passed.Count > 0 && passed.ContainsKey(row));
        problems.AddRange(passed.OrderBy(each => each.Key.Number).Select(each => Problem.Warning(Source with { Row = each.Key.Number }, null,
            $"The row is taken as {each.Value}, and passed over.", "If it is a record, fill in its cells.")));
    }

    /// <summary>Unlike a title or a note, it has values that its columns can read.</summary>
    private bool IsData(SheetRow row)
    {
        var filled = Table.Columns.Where(column => row[PlaceOf(column)].Length > 0).ToList();
        int readable = filled.Count(column => column.Type is not TextType && CanRead(column, Text(column, row)));
        return readable >= 2 || (readable == 1 && filled.Count > 1 && 2 * filled.Count > Layout.Places.Count);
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
        if (column.Type is IWorded)
        {
            return marks.Number(text);
        }

        text = Labels.AppliesTo(column.Type) ? Labels.Strip(column.Name, text) : text;
        text = column.Type is NumberListType ? marks.List(text) : IsNumber(column) ? marks.Number(text) : text;
        return Layout.Units.TryGetValue(column.Name, out string? unit)
            ? string.Join(';', text.Split(';', StringSplitOptions.TrimEntries).Select(part => NumberType.HasUnit(part) ? part : $"{part} {unit}"))
            : text;
    }

    private sealed record Block(SheetRow Headings, List<SheetRow> Body);
}
