using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>How warnings that may change a result are put to a person, in the same words in the terminal, workbooks and pages.</summary>
public static class Doubts
{
    /// <summary>What stands beside the result.</summary>
    public static string Mark => "in doubt";

    /// <summary>What stands beside the warning.</summary>
    public static string Label => "may change the result";

    public static string Meaning => "The file may have been misread, so the true result may be higher or lower.";

    /// <summary>Empty for a building with no result, whose errors come first.</summary>
    public static IReadOnlyList<Problem> Of(BuildingResult building) =>
        building.Status == BuildingStatus.Assessed ? [.. building.Problems.Where(IsDoubt)] : [];

    public static bool IsDoubt(Problem problem) => problem is { Severity: Severity.Warning, MayChangeResult: true };

    /// <summary>A rating or range, followed by the mark if it is in doubt.</summary>
    public static string Marked(string text, BuildingResult building) => Of(building).Count > 0 ? $"{text}, {Mark}" : text;

    /// <summary>Errors, then warnings that may change a result, then the rest.</summary>
    public static IEnumerable<Problem> WeightiestFirst(IEnumerable<Problem> problems) =>
        problems.OrderBy(problem => problem.Severity == Severity.Error ? 0 : IsDoubt(problem) ? 1 : 2);

    /// <summary>Its place and what is doubtful, such as "floors, row 2, seating_mm: 3 mm is used as given."</summary>
    public static string Describe(Problem doubt)
    {
        string place = string.Join(", ", new[] { doubt.Sheet, doubt.Row is { } row ? $"row {row}" : null, doubt.Column }.OfType<string>());
        return place == "" ? doubt.Message : $"{place}: {doubt.Message}";
    }

    /// <summary>The first, and a count of the rest. Null if there is none.</summary>
    public static string? Reason(BuildingResult building) => Of(building) is [var first, ..] all
        ? Describe(first) + (all.Count > 1 ? $" And {all.Count - 1} more." : "")
        : null;
}
