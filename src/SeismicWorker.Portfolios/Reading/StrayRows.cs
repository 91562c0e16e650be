using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>
/// Rows whose building_id is blank or unknown. The building that has surely lost one is not assessed. Where that is unclear, each building that may
/// have is doubted.
/// </summary>
internal sealed class StrayRows(OrderedDictionary<string, BuildingRows> buildings, List<Problem> problems)
{
    /// <summary>Finding the nearest id means looking at all of them, so it is done only for the first unknown ones.</summary>
    private const int MostSearches = 100;

    /// <summary>A building may have any number of rows in these, or none, so a gap in one says little.</summary>
    private static readonly Table[] Occasional =
        [ScoreColumns.Table, DiaphragmColumns.Table, StairColumns.Table, GravityColumnColumns.Table, SettingColumns.Table];

    private readonly List<Stray> strays = [];
    private readonly HashSet<(BuildingRows, Table)> doubted = [];
    private readonly HashSet<Table> anyones = [];
    private readonly HashSet<Table> common = [];
    private readonly Dictionary<Table, HashSet<BuildingRows>> lacking = [];
    private readonly Lazy<ILookup<string, BuildingRows>> byLooseId = new(() => buildings.Values.ToLookup(building => IdSpelling.Loosely(building.Id)));
    private int searches;

    /// <param name="rows">The whole table in order, each row with its owner. A stray has none.</param>
    public void Add(Table table, List<(Row Row, BuildingRows? Owner)> rows)
    {
        var id = table.Find(BuildingColumns.BuildingId.Name)!;
        for (int start = 0; start < rows.Count; start++)
        {
            int end = rows.FindIndex(start, row => row.Owner is not null) is >= 0 and int next ? next : rows.Count;
            var (above, below) = (start > 0 ? rows[start - 1].Owner : null, end < rows.Count ? rows[end].Owner : null);
            strays.AddRange(rows[start..end].Select(row => new Stray(IsUnusable(row.Row) ? "" : row.Row.Text(id), table, row.Row, above, below)));
            start = end;
        }

        bool IsUnusable(Row row) => row.Problems.Any(problem => problem.Column == id.Name && problem.Severity == Severity.Error);
    }

    /// <summary>Once every table is distributed.</summary>
    public void Report()
    {
        foreach (var blank in strays.Where(stray => stray.Id.Length == 0))
        {
            ReportBlank(blank);
        }

        foreach (var id in strays.Where(stray => stray.Id.Length > 0).GroupBy(stray => stray.Id))
        {
            // An id with storeys, and lines or drifts, is a whole building that is not in the list, and no other has lost its rows.
            bool whole = id.Any(stray => stray.Table == StoreyColumns.Table)
                && id.Any(stray => stray.Table == LineColumns.Table || stray.Table == DriftColumns.Table);
            var (sure, near) = Search(id.Key, whole);
            foreach (var table in id.GroupBy(stray => stray.Table))
            {
                ReportUnknown([.. table], sure, near, whole);
            }
        }
    }

    private static Problem Error(Stray[] rows, BuildingRows? owner)
    {
        string these = rows.Length == 1 ? "this row is" : $"this row and {rows.Length - 1} more are";
        string hint = owner is null ? "" : Words.Suggest(rows[0].Id, [owner.Id]) is { Length: > 0 } near ? near : $"Did you mean {Words.Quote(owner.Id)}? ";
        return Problem.Error(rows[0].Row.Source, BuildingColumns.BuildingId.Name, $"No building has the id {Words.Quote(rows[0].Id)}, so {these} left out.",
            $"{hint}Correct the id, or add the building to the buildings table.");
    }

    private static List<BuildingRows> Beside(Stray[] rows) =>
        [.. rows.SelectMany(row => (BuildingRows?[])[row.Above, row.Below]).OfType<BuildingRows>().Distinct()];

    /// <summary>The rows lie among the building's own, or just where its missing ones belong, in a table that every building of its kind fills.</summary>
    private bool Fits(Stray[] rows, BuildingRows building)
    {
        int place = buildings.IndexOf(building.Id);
        return !Occasional.Contains(rows[0].Table) && Array.TrueForAll(rows, row => building[row.Table].Count > 0
            ? row.Above == building && row.Below == building
            : (row.Above is null || buildings.IndexOf(row.Above.Id) < place) && (row.Below is null || place < buildings.IndexOf(row.Below.Id)));
    }

    /// <summary>The buildings that the text names outright, and the others that it is near, with the slips between.</summary>
    private (List<BuildingRows> Sure, Dictionary<BuildingRows, int> Near) Search(string id, bool whole)
    {
        List<BuildingRows> sure = [.. byLooseId.Value[IdSpelling.Loosely(id)]];
        Dictionary<BuildingRows, int> near = [];
        bool isUnknown = sure.Count == 0;

        // 1 may be 01 without its zero, or 17 without its 7.
        if (!sure.Exists(building => Words.Key(building.Id) == Words.Key(id)) && ++searches <= MostSearches)
        {
            var spelling = new IdSpelling(id);
            foreach (var building in buildings.Values.Where(building => !whole || !building.IsDescribed))
            {
                if (isUnknown && Words.Key(building[BuildingColumns.Table][0].Text(BuildingColumns.Name)) is { Length: > 0 } name && name == Words.Key(id))
                {
                    sure.Add(building);
                }
                else if (spelling.SlipsFrom(building.Id) is { } slips)
                {
                    near[building] = slips;
                }
            }
        }

        return (sure, isUnknown && sure.Count > 0 ? [] : near);
    }

    private void ReportUnknown(Stray[] rows, List<BuildingRows> sure, Dictionary<BuildingRows, int> near, bool whole)
    {
        var (id, table) = (rows[0].Id, rows[0].Table);
        int fewest = near.Where(each => whole || each.Key.MayHave(table)).Select(each => each.Value).DefaultIfEmpty(int.MaxValue).Min();
        var nearest = near.Where(each => each.Value <= Math.Max(fewest, 1) && (whole || each.Key.MayHave(table))).Select(each => each.Key).ToList();
        var several = id.Split([';', ',', '&', '/', '+', ' '], StringSplitOptions.RemoveEmptyEntries).Where(buildings.ContainsKey).ToList();
        var (held, possible) = sure.Count > 0 ? (sure, whole || near.Count == 0 || sure.Exists(each => Fits(rows, each)) ? [] : [.. nearest.Union(Beside(rows))])
            : whole ? ([], nearest.FindAll(building => near[building] <= 1))
            : several.Count > 1 ? (several.ConvertAll(each => buildings[each]), Lacking(table).ToList())
            : Weigh(rows, nearest, near);

        var error = Error(rows, held is [var only] ? only : whole && possible is [var listed] ? listed : null);
        problems.Add(error);
        held.ForEach(building => building.Inherited.Add(error));
        Doubt(possible?.Except(held), rows[0], $"has the unknown id {Words.Quote(id)}");
    }

    /// <returns>The building to hold back, if one stands out, and those to doubt. Null stands for all.</returns>
    private (List<BuildingRows> Held, List<BuildingRows>? Possible) Weigh(Stray[] rows, List<BuildingRows> nearest, Dictionary<BuildingRows, int> near)
    {
        var table = rows[0].Table;
        var without = Lacking(table);
        List<BuildingRows> around = [.. rows.Where(row => row.Above == row.Below).Select(row => row.Above).OfType<BuildingRows>().Distinct()];
        List<BuildingRows> beside = Beside(rows);
        if (nearest.Count == 0)
        {
            // A note under the table says nothing of any building.
            bool hasData = Array.Exists(rows, stray => table.Columns.Count(stray.Row.Has) > 1);
            return !hasData ? ([], []) : without.Count == 1 && around.Count == 0 ? ([.. without], beside) : (around is [_] ? around : [], null);
        }

        // Of the buildings that the row could belong to, one with no rows in the table is the likeliest, and then one whose rows surround it.
        var bare = nearest.FindAll(without.Contains);
        var held = rows.Length == 1 && bare.Count == 0 && around.FindAll(near.ContainsKey) is [var surrounding] ? [surrounding]
            : bare is [_] ? bare
            : nearest is [_] ? nearest
            : [];
        return (held, held is [var likeliest] && Fits(rows, likeliest) ? around : [.. nearest.Union(beside).Union(without.Where(near.ContainsKey))]);
    }

    private void ReportBlank(Stray stray)
    {
        problems.AddRange(stray.Row.Problems);
        bool surrounded = stray.Above is not null && stray.Above == stray.Below;
        var bare = !surrounded && Lacking(stray.Table) is { Count: 1 } without ? without.First() : null;
        (bare ?? stray.Above)?.Inherited.Add(Problem.Error(stray.Row.Source, BuildingColumns.BuildingId.Name, bare is null
            ? "A row that follows this building's rows has no usable building_id, and may be its own."
            : $"The building has no rows in {stray.Table.Name}, and a row there with no usable building_id may be its own.",
            "Give every row its building_id."));
        if (!surrounded && stray.Table.Columns.Any(stray.Row.Has))
        {
            // Where few buildings have rows, the neighbours say little.
            BuildingRows?[] beside = [stray.Above, stray.Below, .. Lacking(stray.Table).Take(MostSearches)];
            Doubt(common.Contains(stray.Table) && Lacking(stray.Table).Count <= MostSearches ? beside.OfType<BuildingRows>() : null, stray, "has no usable building_id");
        }
    }

    /// <summary>Each building hears of only the first such row in a table, or a table of them would bury it.</summary>
    private void Doubt(IEnumerable<BuildingRows>? possible, Stray stray, string fault)
    {
        var doubt = Problem.Doubt(stray.Row.Source, BuildingColumns.BuildingId.Name,
            $"A row of {stray.Table.Name} that {fault} is left out, and may be this building's.", "Correct its building_id.");
        foreach (var building in possible ?? (anyones.Add(stray.Table) ? buildings.Values.Where(building => building.MayHave(stray.Table)) : []))
        {
            if (doubted.Add((building, stray.Table)) && !building.Inherited.Exists(told => told.Sheet == doubt.Sheet && told.Row == doubt.Row))
            {
                building.Inherited.Add(doubt);
            }
        }
    }

    /// <summary>The buildings with no rows in the table, if at least half have some.</summary>
    private HashSet<BuildingRows> Lacking(Table table)
    {
        if (!lacking.TryGetValue(table, out var found))
        {
            var able = buildings.Values.Where(building => building.MayHave(table)).ToList();
            found = [.. able.Where(building => building[table].Count == 0)];
            if (2 * found.Count <= able.Count + 1)
            {
                common.Add(table);
            }

            lacking[table] = found = common.Contains(table) ? found : [];
        }

        return found;
    }

    /// <param name="Id">Empty if it is blank or cannot be read.</param>
    /// <param name="Above">The owner of the nearest row above that has one.</param>
    private sealed record Stray(string Id, Table Table, Row Row, BuildingRows? Above, BuildingRows? Below);
}
