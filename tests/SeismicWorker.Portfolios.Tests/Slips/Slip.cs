using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Tests.Slips;

/// <summary>One mistake in the example portfolio.</summary>
/// <param name="Sheet">The title of the sheet that it is in, afterwards.</param>
/// <param name="Row">Null if it is not in one row of data.</param>
internal sealed record Slip(string Sheet, int? Row, string Description)
{
    private static readonly string[] Titles = ["Sheet1", "Table 2", "data", "guide", "{0} v2", "Copy of {0}", "{0} (old)", "Job 12 {0}", "{0}s"];
    private static readonly string[] Units = ["mm", "m", "cm", "in", "ft", "MPa", "kPa", "psi", "ksi", "psf"];

    /// <summary>An id becomes one that no building has.</summary>
    public static Slip StrayId(ExampleTables tables, Random random) => Id(tables, random, [.. tables.Keys], id =>
        Enumerable.Range(0, 100).Select(_ => random.Next(12) == 0 ? "" : Mistype(id, random)).First(typed => !tables["buildings"].Exists(row => row[0] == typed)));

    /// <summary>An id becomes another building's: the next, the last, or one that differs in a digit.</summary>
    public static Slip OthersId(ExampleTables tables, Random random, params string[] titles) => Id(tables, random, titles, id =>
    {
        string[] ids = [.. tables["buildings"].Skip(1).Select(row => row[0])];
        int own = Array.IndexOf(ids, id);
        return Pick([.. ids.Where((other, index) => Math.Abs(index - own) == 1 || other.Zip(id).Count(pair => pair.First != pair.Second) == 1)], random);
    });

    public static Slip SheetName(ExampleTables tables, Random random)
    {
        string table = Pick([.. tables.Keys], random);
        string title = random.Next(2) == 0 ? Mistype(table, random) : Pick(Titles, random).Replace("{0}", table, StringComparison.Ordinal);
        tables.Rename(table, title);
        return new(title, null, $"{table} is called '{title}'");
    }

    public static Slip Heading(ExampleTables tables, Random random)
    {
        var (table, place) = Pick([.. Columns(tables)], random);
        string name = tables[table][0][place];
        string[] words = name.Split('_');
        string typed = tables[table][0][place] = random.Next(8) switch
        {
            0 => "",
            1 => string.Join(' ', words.SkipLast(words.Length > 1 ? 1 : 0)),
            2 => string.Join(' ', words.Reverse()),
            3 => name + "s",
            _ => Mistype(name, random),
        };
        return new(table, null, $"{table}: the heading {name} is '{typed}'");
    }

    /// <summary>A cell or a whole column is given in another unit, which is named or is not.</summary>
    public static Slip Unit(ExampleTables tables, Random random)
    {
        string UnitOf(string table, int place) => PortfolioTables.Find(table)!.Find(tables[table][0][place])!.Type.Unit;
        var (table, place) = Pick([.. Columns(tables).Where(column => UnitOf(column.Table, column.Place) is "mm" or "m" or "MPa" or "kPa"
            && tables[column.Table].Exists(row => NumberType.TryRead(row[column.Place], out double number) && number != 0))], random);
        var (rows, own) = (tables[table], UnitOf(table, place));
        string name = rows[0][place];
        int way = random.Next(4);

        // With no unit named, a number can be known for wrong only when it is a thousand times out.
        string unit = way >= 2 ? own switch { "mm" => "m", "m" => "mm", "MPa" => "kPa", _ => "Pa" }
            : Pick([.. Units.Where(other => other != own && TypedUnits.Factor(own, other) is not null)], random);
        int[] filled = [.. Enumerable.Range(1, rows.Count - 1).Where(index => NumberType.TryRead(rows[index][place], out double number) && number != 0)];
        bool wholeColumn = way % 2 == 1 && rows.Skip(1).All(row => row[place].Length == 0 || NumberType.TryRead(row[place], out _));
        int[] changed = wholeColumn ? filled : [Pick(filled, random)];
        foreach (int index in changed)
        {
            NumberType.TryRead(rows[index][place], out double number);
            rows[index][place] = FormattableString.Invariant($"{number * TypedUnits.Factor(own, unit):R}{(way < 2 && !wholeColumn ? " " + unit : "")}");
        }

        rows[0][place] = way < 2 && wholeColumn ? $"{name[..name.LastIndexOf('_')]} ({unit})" : name;
        return new(table, wholeColumn ? null : changed[0] + 1, $"{table}: {rows[0][place]} in {unit}, as '{rows[changed[0]][place]}' in row {changed[0] + 1}");
    }

    private static Slip Id(ExampleTables tables, Random random, string[] titles, Func<string, string> retype)
    {
        string table = Pick([.. titles.Where(title => tables[title][0][0] == "building_id")], random);
        int index = random.Next(1, tables[table].Count);
        string id = tables[table][index][0];
        string typed = tables[table][index][0] = retype(id);
        return new(table, index + 1, $"{table} row {index + 1}: {id} is '{typed}'");
    }

    private static IEnumerable<(string Table, int Place)> Columns(ExampleTables tables) =>
        tables.SelectMany(table => table.Value[0].Select((_, place) => (table.Key, place)));

    private static string Mistype(string text, Random random)
    {
        int at = random.Next(text.Length);
        char key = char.IsDigit(text[at]) ? Pick([.. "0123456789Ol"], random) : (char)random.Next('a', 'z' + 1);
        return random.Next(5) switch
        {
            0 => text.Remove(at, 1),
            1 => text.Insert(at, text[at].ToString()),
            2 when at > 0 => $"{text[..(at - 1)]}{text[at]}{text[at - 1]}{text[(at + 1)..]}",
            3 => text.Insert(at, key.ToString()),
            _ => text.Remove(at, 1).Insert(at, key.ToString()),
        };
    }

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];
}
