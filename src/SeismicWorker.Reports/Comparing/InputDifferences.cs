using System.Globalization;
using System.Text.Json;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Reports.Comparing;

/// <summary>Compares a building's tables storey by storey, so that neither the order of rows nor how they share out the storeys counts.</summary>
internal static class InputDifferences
{
    private const string Storeys = "storeys";

    // Far above any building, and low enough that a damaged range cannot fill the memory.
    private const int HighestStorey = 1000;

    public static IEnumerable<Difference> Between(IReadOnlyDictionary<string, JsonElement> old, IReadOnlyDictionary<string, JsonElement> now) =>
        old.Keys.Union(now.Keys).Where(table => table != SettingDifferences.Table)
            .SelectMany(table => OfTable(table, old.GetValueOrDefault(table), now.GetValueOrDefault(table)));

    public static IEnumerable<OrderedDictionary<string, string>> Rows(JsonElement table) => table.ValueKind == JsonValueKind.Array
        ? table.EnumerateArray().Select(row => new OrderedDictionary<string, string>(
            row.EnumerateObject().DistinctBy(field => field.Name).Select(field => KeyValuePair.Create(field.Name, field.Value.ToString()))))
        : [];

    /// <summary>A table of a later release is not known, and has none.</summary>
    private static IEnumerable<string> Identity(string table) => PortfolioTables.Find(table)?.Key.Select(column => column.Name) ?? [];

    private static IEnumerable<Difference> OfTable(string table, JsonElement old, JsonElement now)
    {
        if (old.ValueKind == now.ValueKind && JsonElement.DeepEquals(old, now))
        {
            return [];
        }

        var (before, after) = (Records(table, old), Records(table, now));
        return before.Concat(after).Select(group => group.Key).Distinct()
            .SelectMany(key => OfRecord(table, key.Name, [.. before[key]], [.. after[key]]).Select(difference => (difference, key.Storey)))
            .GroupBy(each => each.difference, each => each.Storey)
            .Select(group => group.Key with { Record = Joined(group.Key.Record, Named([.. group.OfType<int>()])) });
    }

    private static ILookup<(string Name, int? Storey), OrderedDictionary<string, string>> Records(string table, JsonElement rows) => Rows(rows)
        .SelectMany(row =>
        {
            string name = Joined([.. Identity(table).Select(column => row.Remove(column, out string? value) ? $"{column} {value}" : "")]);
            if (table != "buildings" && row.TryGetValue(Storeys, out string? range) && Expanded(range) is { } storeys)
            {
                row.Remove(Storeys);
                return storeys.Select(storey => (Key: (name, (int?)storey), Row: row));
            }

            return [(Key: (name, (int?)null), Row: row)];
        })
        .ToLookup(each => each.Key, each => each.Row);

    /// <summary>Several rows may share a record's name, as two floors of one storey do. Equal ones pair off first, and the rest in order.</summary>
    private static IEnumerable<Difference> OfRecord(
        string table, string name, List<OrderedDictionary<string, string>> old, List<OrderedDictionary<string, string>> now)
    {
        bool several = Math.Max(old.Count, now.Count) > 1;
        List<int> gone = [];
        List<int> come = [.. Enumerable.Range(0, now.Count)];
        foreach (var (index, row) in old.Index())
        {
            if (!come.Remove(come.FirstOrDefault(other => now[other].Count == row.Count && !now[other].Except(row).Any(), -1)))
            {
                gone.Add(index);
            }
        }

        for (int pair = 0; pair < Math.Max(gone.Count, come.Count); pair++)
        {
            var before = pair < gone.Count ? old[gone[pair]] : null;
            var after = pair < come.Count ? now[come[pair]] : null;
            string record = Joined(name, several ? $"entry {(after is null ? gone : come)[pair] + 1}" : "");
            if (before is null || after is null)
            {
                yield return new(DifferenceKind.Input, table, record, "", Whole(before), Whole(after));
                continue;
            }

            foreach (string column in before.Keys.Union(after.Keys).Where(each => before.GetValueOrDefault(each) != after.GetValueOrDefault(each)))
            {
                yield return new(DifferenceKind.Input, table, record, column, before.GetValueOrDefault(column), after.GetValueOrDefault(column));
            }
        }
    }

    private static string? Whole(OrderedDictionary<string, string>? row) =>
        row is null ? null : Joined([.. row.Select(field => $"{field.Key} {field.Value}")]);

    private static string Joined(params string[] parts) => string.Join(", ", parts.Where(part => part != ""));

    private static string Named(int[] storeys) => storeys switch
    {
        [] => "",
        [int only] => $"storey {only}",
        _ => $"storeys {Words.Runs(storeys)}",
    };

    /// <summary>The storeys of "1-3;5", or null for any other kind of text.</summary>
    private static List<int>? Expanded(string ranges)
    {
        List<int> storeys = [];
        foreach (string[] ends in ranges.Split(';').Select(range => range.Split('-', 2)))
        {
            if (!int.TryParse(ends[0], CultureInfo.InvariantCulture, out int first)
                || !int.TryParse(ends[^1], CultureInfo.InvariantCulture, out int last)
                || first > last || last > HighestStorey)
            {
                return null;
            }

            storeys.AddRange(Enumerable.Range(first, last - first + 1));
        }

        return storeys;
    }
}
