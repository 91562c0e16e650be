using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>
/// An id that is mistyped into another building's is no error in itself. It shows as a building with no rows where the others have some, as a row out
/// of order, or as a row that would suit its neighbour better.
/// </summary>
internal sealed class MisplacedRows(OrderedDictionary<string, BuildingRows> buildings)
{
    /// <summary>Each trial reads two buildings again.</summary>
    private const int MostTrials = 400;

    /// <summary>Comparing the rows of two very large buildings at every edge would be slow.</summary>
    private const int MostRowsCompared = 200;

    private readonly List<(Table Table, List<RowRun> Runs)> tables = [];

    /// <param name="rows">The whole table in order, each row with its owner. A stray has none.</param>
    public void Add(Table table, List<(Row Row, BuildingRows? Owner)> rows)
    {
        List<RowRun> runs = [];
        foreach (var (row, owner) in rows.Where(row => row.Owner is not null))
        {
            if (runs.Count == 0 || runs[^1].Owner != owner)
            {
                runs.Add(new(owner!, buildings.IndexOf(owner!.Id), []));
            }

            runs[^1].Rows.Add(row);
        }

        tables.Add((table, runs));
    }

    /// <summary>Before the buildings are read, and after stray rows are reported, which explain a gap better.</summary>
    public void DoubtGapsAndOrder()
    {
        // No stair is scored.
        foreach (var (table, runs) in tables.Where(each => each.Table != StairColumns.Table && each.Runs.Count > 0))
        {
            DoubtOrder(table, runs);
            DoubtGaps(table, runs);
            DoubtEdges(table, runs);
        }
    }

    /// <summary>Tries the rows at the edges of each building that has errors on its neighbours, and theirs on it.</summary>
    /// <param name="countErrors">Reads a building afresh.</param>
    public IEnumerable<(BuildingRows Building, Problem Doubt)> TryNeighbours(IReadOnlySet<BuildingRows> refused, Func<BuildingRows, int> countErrors)
    {
        Dictionary<BuildingRows, int> errors = [];
        int Errors(BuildingRows building) =>
            !refused.Contains(building) ? 0 : errors.TryGetValue(building, out int count) ? count : errors[building] = countErrors(building.Afresh());
        var moves = tables.SelectMany(each => Moves(each.Table, each.Runs))
            .Where(move => (refused.Contains(move.From) || refused.Contains(move.To)) && AreNear(move.From, move.To));
        foreach (var (table, row, from, to) in moves.Take(MostTrials))
        {
            int left = countErrors(from.Afresh(table, without: row));
            if (left <= Errors(from) && countErrors(to.Afresh(table, with: row)) is var gained && gained <= Errors(to)
                && left + gained < Errors(from) + Errors(to))
            {
                var doubt = Doubt(row, from, to, $"It is beside the rows of {Words.Quote(to.Id)}, and giving it to them would mend an error.");
                yield return (from, doubt);
                yield return (to, doubt);
            }
        }
    }

    /// <summary>Each row at the edge of a building's rows, to the building beside it.</summary>
    private static IEnumerable<Move> Moves(Table table, List<RowRun> runs) => runs.Zip(runs.Skip(1)).SelectMany(pair => (Move[])
    [
        new(table, pair.First.Rows[^1], pair.First.Owner, pair.Second.Owner),
        new(table, pair.Second.Rows[0], pair.Second.Owner, pair.First.Owner),
    ]);

    private static void DoubtEdges(Table table, List<RowRun> runs)
    {
        foreach (var (_, row, from, to) in Moves(table, runs).Where(move => move.From[table].Count + move.To[table].Count <= MostRowsCompared
            && RowFit.SuitsNeighbour(table, move.Row, move.From, move.To) && AreNear(move.From, move.To)))
        {
            Tell(from, to, Doubt(row, from, to, $"It is beside the rows of {Words.Quote(to.Id)}, and fits them better."));
        }
    }

    private static void Tell(BuildingRows typed, BuildingRows meant, Problem doubt)
    {
        foreach (var building in (BuildingRows[])[typed, meant])
        {
            if (!building.Inherited.Exists(told => (told.Sheet, told.Row) == (doubt.Sheet, doubt.Row)))
            {
                building.Inherited.Add(doubt);
            }
        }
    }

    private static bool AreNear(BuildingRows one, BuildingRows other) => new IdSpelling(one.Id).IsNear(other.Id);

    private static Problem Doubt(Row row, BuildingRows typed, BuildingRows meant, string why) => Problem.Doubt(row.Source, BuildingColumns.BuildingId.Name,
        $"The row has the id {Words.Quote(typed.Id)}, and may be meant for {Words.Quote(meant.Id)}. {why}",
        "Check its building_id. If that is right, keep each building's rows together.");

    /// <summary>Two rows of one building that begin at the same storey may well be two buildings' rows.</summary>
    private static bool Overlap(Table table, List<Row> rows) => table.Find(StoreyColumns.Storeys.Name) is not { } storeys ? rows.Count > 1
        : rows.DistinctBy(row => string.Concat(row.Text(storeys).TakeWhile(char.IsAsciiDigit)) is { Length: > 0 } first ? first : "1").Count() < rows.Count;

    private void DoubtOrder(Table table, List<RowRun> runs)
    {
        foreach (var (lone, neighbours) in new RowOrder(table, runs, buildings).Breaks())
        {
            foreach (var meant in neighbours.Where(each => AreNear(each, lone.Owner)))
            {
                Tell(lone.Owner, meant, Doubt(lone.Rows[0], lone.Owner, meant, "It is out of order, where that building's rows belong."));
            }
        }
    }

    /// <summary>A table that a building cannot do without draws an error instead, and one with shared rows is not expected to have any of its own.</summary>
    private void DoubtGaps(Table table, List<RowRun> runs)
    {
        if (table != FloorColumns.Table && table != ScoreColumns.Table && table != DiaphragmColumns.Table && table != GravityColumnColumns.Table)
        {
            return;
        }

        var able = buildings.Values.Where(building => building.MayHave(table)).ToList();
        var bare = able.FindAll(building => building[table].Count == 0);
        int having = able.Count - bare.Count;
        var crowded = able.Where(building => Overlap(table, building[table])).ToHashSet();

        // Every building has floors, but openings and the engineer's own scores are expected only where nearly all have them.
        if (having < (table == FloorColumns.Table ? bare.Count : 3 * bare.Count) || (having < 2 && crowded.Count == 0))
        {
            return;
        }

        var source = runs[0].Rows[0].Source;
        var scattered = runs.GroupBy(run => run.Owner).Where(own => own.Count() > 1 && crowded.Contains(own.Key)).Select(own => own.Key).Take(10).ToList();
        foreach (var building in bare.Where(building => !building.Inherited.Exists(told => told.Sheet == source.Sheet)))
        {
            var gap = Problem.Doubt(null, BuildingColumns.BuildingId.Name,
                $"The building has no rows in {table.Name}, though {having} of the {able.Count - 1} others do. Its own may be under another id.",
                "Add its rows, or correct their building_id.");
            building.Inherited.Add(gap with { Sheet = source.Sheet });

            // Where rows that overlap are the rule, they point to no one.
            int rank = buildings.IndexOf(building.Id);
            var suspects = new[] { rank - 1, rank + 1 }.Where(place => place >= 0 && place < buildings.Count).Select(place => buildings.GetAt(place).Value)
                .Where(crowded.Contains).Union(scattered).Where(other => crowded.Count <= bare.Count && AreNear(other, building));
            foreach (var other in suspects)
            {
                var row = buildings.IndexOf(other.Id) < rank ? other[table][^1] : other[table][0];
                var doubt = Doubt(row, other, building, $"That building has no rows in {table.Name}, and this one has {other[table].Count}.");
                other.Inherited.AddRange(other.Inherited.Exists(told => told.Sheet == doubt.Sheet) ? [] : [doubt with { Mend = "Check its building_id." }]);
            }
        }
    }

    private sealed record Move(Table Table, Row Row, BuildingRows From, BuildingRows To);
}
