using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports;

/// <summary>How a rating is put to a person, so that the terminal, workbooks and pages all qualify it in the same words.</summary>
public static class RatingWords
{
    /// <summary>More would bury the weightiest.</summary>
    internal const int MostDefaults = 3;

    /// <summary>Weaknesses that a blank cell leaves out, by the input that would describe them.</summary>
    private static readonly (string Input, string Words)[] Weaknesses =
    [
        ("gravity columns", "gravity columns"), ("clear_height_m", "short columns"), ("lap_mm", "short laps"), ("splice", "weak splices"),
        ("bottom_anchorage_mm", "short beam anchorage"), ("single_crack", "bars that stop at a hinge"), ("corrosion", "corrosion"),
        ("flange_hung", "flange-hung double tees"),
        ("diaphragm openings", "openings in floors"),
    ];

    /// <summary>What "at most" means, for beside a list of ratings.</summary>
    public static string Meaning => "Something that often governs was neither calculated nor scored, so the true rating may be far lower.";

    /// <summary>A rating, grade or score, as an upper bound if the result is incomplete: "at most 45%NBS (IL2)".</summary>
    public static string Qualified(string text, bool incomplete) => incomplete ? $"at most {text}" : text;

    /// <summary>The weightiest, such as "joint_hooks taken as bent-away (grade may be higher)", and a count of the rest.</summary>
    public static string Defaults(IReadOnlyList<AssumedInput> restsOn) => string.Join("; ", restsOn.Take(MostDefaults).Select(Default))
        + (restsOn.Count > MostDefaults ? $"; and {restsOn.Count - MostDefaults} more" : "");

    /// <summary>The weaknesses that any of these ratings takes to be absent wherever they were not described. Null if there is none.</summary>
    public static string? TakenAsAbsent(IEnumerable<BuildingResult> buildings)
    {
        var blank = buildings.SelectMany(building => building.AlsoAssumed).ToHashSet();
        string[] absent = [.. Weaknesses.Where(each => blank.Contains(each.Input)).Select(each => each.Words)];
        return absent.Length == 0 ? null : $"{string.Join(", ", absent)}. Any of them could lower a grade.";
    }

    internal static string Default(AssumedInput assumed) =>
        $"{assumed.Input} {(assumed.Value == "" ? "not given" : $"taken as {assumed.Value}")} (grade may be {Way(assumed)})";

    private static string Way(AssumedInput assumed) =>
        assumed.MayLower && assumed.MayRaise ? "lower or higher" : assumed.MayLower ? "lower" : "higher";

    /// <summary>What is missing and why it matters, and then what would complete it.</summary>
    internal static string Explain(Omission omission) => $"{Heading(omission)}. {omission.Detail}{(omission.Detail == "" ? "" : " ")}{omission.Mend}";

    internal static string Heading(Omission omission) =>
        omission.Entry is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest}" : "";
}
