namespace SeismicWorker.Reports.Comparing;

/// <summary>A comparison in words: the counts, then each building that differs.</summary>
internal static class ComparisonText
{
    public static IEnumerable<string> Lines(ResultsComparison comparison)
    {
        var buildings = comparison.Buildings;
        var groups = buildings.GroupBy(change => change.Kind).ToList();
        yield return $"Buildings: {buildings.Count(change => change.Old is not null)} in the old result, "
            + $"{buildings.Count(change => change.New is not null)} in the new.";
        if (groups.Count > 0)
        {
            yield return string.Join(' ', groups.Select(group => $"{Heading(group.Key)}: {group.Count()}."));
        }

        foreach (string line in comparison.Basis.Select(each => $"The {each.Column} differs: {Both(each, "not stated")}")
            .DefaultIfEmpty("The product version and edition are the same."))
        {
            yield return line;
        }

        if (buildings.Count(change => change.InputsUnknown) is > 0 and int unknown)
        {
            yield return $"Compared without their inputs: {unknown}. "
                + "A result lacks them if it is from an older release, or the building's rows had errors.";
        }

        if (buildings.Count(change => change.New is { IsIncomplete: true }) is > 0 and int incomplete)
        {
            yield return $"Incomplete in the new result: {incomplete}. {RatingWords.Meaning}";
        }

        if (buildings.Count(change => change.New is { IsInDoubt: true }) is > 0 and int doubted)
        {
            yield return $"In doubt in the new result: {doubted}. {Doubts.Meaning}";
        }

        if (buildings.Any(change => change is { Old.Rating: not null, New.Rating: not null }
            && (change.Old.Incomplete is null) != (change.New.Incomplete is null)))
        {
            yield return "One result is from an older release, which did not say whether a rating is complete.";
        }

        foreach (string line in groups.Where(group => group.Key != ChangeKind.None)
            .SelectMany(group => group.SelectMany(Lines).Prepend($"{Heading(group.Key)}:").Prepend("")))
        {
            yield return line;
        }
    }

    private static string Heading(ChangeKind kind) => kind switch
    {
        ChangeKind.Rating => "Rating moved",
        ChangeKind.Completeness => "Became complete or incomplete",
        ChangeKind.Status => "Status changed",
        ChangeKind.Added => "Only in the new result",
        ChangeKind.Removed => "Only in the old result",
        ChangeKind.Score => "Score moved within its rating",
        ChangeKind.Range => "Screening range moved",
        ChangeKind.Other => "Same score, other differences",
        _ => "No difference found",
    };

    private static IEnumerable<string> Lines(BuildingChange change)
    {
        string name = string.IsNullOrEmpty(change.Latest.Name) ? "" : $" ({change.Latest.Name})";
        string standing = string.Join(" -> ", new[] { change.Old, change.New }.Select(BuildingChange.Standing).OfType<string>().Distinct());
        var toComplete = (change.Latest.Incomplete ?? []).Zip(change.Latest.ToComplete, (entry, how) => $"incomplete without {entry}. {how.Mend}");
        return change.Differences.Where(difference => !IsSaidAsIncomplete(difference, change)).Select(Line).OfType<string>().Concat(toComplete)
            .Select(line => $"    {line}").Prepend($"  {change.Latest.Id}{name}: {standing}");
    }

    private static bool IsSaidAsIncomplete(Difference difference, BuildingChange change) => difference.Kind == DifferenceKind.NotAssessed
        && (difference.New is null ? change.Old : change.New)?.Incomplete?.Contains(difference.New ?? difference.Old) == true;

    /// <summary>Null for what the building's own line says.</summary>
    private static string? Line(Difference difference) => difference switch
    {
        { Kind: DifferenceKind.Building, Column: "" } or { Kind: DifferenceKind.Result, Column: "status" or "rating" or "grade" } => null,
        { Kind: DifferenceKind.Note } => difference.New,
        { Kind: DifferenceKind.NotAssessed, New: null } => $"no longer listed as not assessed: {difference.Old}",
        { Kind: DifferenceKind.NotAssessed } => $"now listed as not assessed: {difference.New}",
        { Kind: DifferenceKind.Incomplete, New: null } => $"no longer listed as incomplete: {difference.Old}",
        { Kind: DifferenceKind.Incomplete } => null,
        { Kind: DifferenceKind.Mode } => $"mode {difference.Column}: {Both(difference, "no check")}",
        { Kind: DifferenceKind.Setting } => $"setting {difference.Record}: {Both(difference, "not given")}",
        { Kind: DifferenceKind.Input, Column: "", New: null } => $"input {Place(difference)}: removed ({difference.Old})",
        { Kind: DifferenceKind.Input, Column: "" } => $"input {Place(difference)}: added ({difference.New})",
        { Kind: DifferenceKind.Input } => $"input {Place(difference)} {difference.Column}: {Both(difference, "not given")}",
        _ => $"{difference.Column}: {Both(difference, "none")}",
    };

    private static string Place(Difference difference) => difference.Record == "" ? difference.Table : $"{difference.Table} [{difference.Record}]";

    private static string Both(Difference difference, string missing) => $"{difference.Old ?? missing} -> {difference.New ?? missing}";
}
