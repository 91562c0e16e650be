using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Finds lone rows that break the order of the list. Rows that were added at the end, and tables in another order, say nothing.</summary>
internal sealed class RowOrder(Table table, List<RowRun> runs, OrderedDictionary<string, BuildingRows> buildings)
{
    private const int FarthestLookedAhead = 1_000;

    /// <summary>Each such row, with the buildings whose rows belong where it stands.</summary>
    public List<(RowRun Lone, BuildingRows[] Meant)> Breaks()
    {
        List<(RowRun, BuildingRows[])> breaks = [], alternates = [];
        RowRun? before = null;
        int index = 0;
        for (; index < runs.Count - 1; index++)
        {
            if (Displaced(index) is { } skipped)
            {
                breaks.Add((runs[index], [skipped]));
            }
            else if (Displaced(index + 1) is null && IsOutOfOrder(index, before))
            {
                breaks.Add((runs[index], before is null || before.Owner == runs[index + 1].Owner ? [runs[index + 1].Owner] : [before.Owner, runs[index + 1].Owner]));

                // The slip may instead be the lone row after it, typed with the id of the building before.
                if (runs[index + 1].Rows.Count == 1 && runs[index + 1].Owner == before?.Owner && runs[index].Rank > before.Rank)
                {
                    alternates.Add((runs[index + 1], [runs[index].Owner]));
                }
            }
            else if (runs[index].Rank < before?.Rank)
            {
                break;
            }
            else
            {
                before = runs[index];
            }
        }

        bool isOrdered = breaks.Count <= 1 + (index / 10) && 2 * index >= runs.Count;
        return isOrdered ? [.. breaks, .. alternates] : [];
    }

    /// <summary>The building with no rows whose place is taken by a lone row of one that has others.</summary>
    private BuildingRows? Displaced(int index) => index + 1 < runs.Count && runs[index] is { Rows.Count: 1 } run && run.Owner[table].Count > 1
        && runs[index + 1].Rank - (index > 0 ? runs[index - 1].Rank : -1) == 2
        && buildings.GetAt(runs[index + 1].Rank - 1).Value is var skipped && skipped.MayHave(table) && skipped[table].Count == 0 ? skipped : null;

    private IEnumerable<RowRun> Later(int index) => runs.Skip(index + 2).Take(FarthestLookedAhead);

    private bool IsOutOfOrder(int index, RowRun? before)
    {
        var (run, after, least) = (runs[index], runs[index + 1], before?.Rank ?? -1);
        if (run.Rows.Count > 1 || after.Rank < least)
        {
            return false;
        }

        if (after.Rank == least)
        {
            // After the last building of the table, both this row and the next may have been added.
            return run.Rank > least ? index + 2 < runs.Count || after.Rows.Count > 1 : Later(index).Any(later => later.Rank > least);
        }

        // A row that comes too soon is told from the last of an ordered table by the rest of its building's rows, which come in their turn.
        return run.Owner[table].Count > 1 && (run.Rank < least || (run.Rank > after.Rank
            && Later(index).Any(later => later.Rank > run.Rank || (later.Rank == run.Rank && later.Rows.Count > 1))
            && (after.Rows.Count > 1 || runs[index + 2].Rank < run.Rank)));
    }
}
