using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Assessing;

/// <summary>The lines under the table of ratings that say which are incomplete or in doubt, and which grades may rest on a default.</summary>
internal static class RatingCautions
{
    private const int MostIds = 3;
    private const int MostMends = 6;

    /// <summary>Of the whole portfolio, since the ratings that flatter are not among the worst.</summary>
    public static IEnumerable<string> Incomplete(IReadOnlyList<BuildingResult> ranked)
    {
        var incomplete = ranked.Where(building => building.Incomplete is [_, ..]).ToList();
        if (incomplete.Count == 0)
        {
            yield break;
        }

        yield return $"Incomplete ratings: {incomplete.Count} of {ranked.Count}. {RatingWords.Meaning}";
        var mends = incomplete.SelectMany(building => building.Incomplete!, (building, omission) => (building.Id, Omission: omission))
            .GroupBy(each => (each.Omission.Subject, each.Omission.Mend)).OrderByDescending(group => group.Count()).ToList();
        foreach (var group in mends.Take(MostMends))
        {
            string what = group.Select(each => each.Omission.Entry).Distinct().ToList() is [var only] ? only : group.Key.Subject;
            yield return $"  {Ids([.. group.Select(each => each.Id).Distinct()])}: {what}. {group.Key.Mend}";
        }

        if (mends.Count > MostMends)
        {
            yield return "  The report's Incomplete sheet has the rest.";
        }
    }

    /// <summary>Of the whole portfolio too, since a misread cell can lift a building out of the table.</summary>
    public static IEnumerable<string> InDoubt(IReadOnlyList<BuildingResult> assessed)
    {
        var doubted = assessed.Where(building => Doubts.Of(building).Count > 0).ToList();
        if (doubted.Count == 0)
        {
            yield break;
        }

        yield return $"Results {Doubts.Mark}: {doubted.Count} of {assessed.Count}. {Doubts.Meaning}";
        var reasons = doubted.GroupBy(Doubts.Reason, building => building.Id).ToList();
        foreach (var reason in reasons.Take(MostMends))
        {
            yield return $"  {Ids([.. reason])}: {reason.Key}";
        }

        if (reasons.Count > MostMends)
        {
            yield return "  The report's Problems sheet has the rest.";
        }
    }

    /// <param name="listed">How many of them the table shows.</param>
    public static IEnumerable<string> Defaults(IReadOnlyList<BuildingResult> ranked, int listed)
    {
        int resting = ranked.Count(building => building.RestsOn.Count > 0);
        var lines = ranked.Take(listed).Where(building => building.RestsOn.Count > 0)
            .Select(building => $"  {building.Id}: {RatingWords.Defaults(building.RestsOn)}");
        string[] absent = RatingWords.TakenAsAbsent(ranked) is { } words ? [$"Taken as absent unless described: {words}"] : [];
        return resting == 0 ? absent
            : [$"Grades that may rest on a default: {resting} of {ranked.Count}. The report's Defaults sheet has each building.", .. lines, .. absent];
    }

    private static string Ids(List<string> ids) =>
        string.Join(", ", ids.Take(MostIds)) + (ids.Count > MostIds ? $" and {ids.Count - MostIds} more" : "");
}
