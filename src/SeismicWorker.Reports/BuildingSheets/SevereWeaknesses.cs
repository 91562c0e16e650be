using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>Gathers every severe structural weakness (SSW) that a result speaks of.</summary>
internal static class SevereWeaknesses
{
    // A slab-column joint has no mode of its own for an SSW, and a shear core is only a warning. Both say so in these words.
    private const string Phrase = "severe structural weakness";

    public static Cell Describe(BuildingResult building, AssessmentDetail detail) => Found(building, detail).ToList() is [_, ..] found
        ? Cell.Text(string.Join(' ', found), Tone.Alarm)
        : "None was found in what was assessed.";

    public static IEnumerable<string> Found(BuildingResult building, AssessmentDetail detail)
    {
        foreach (var check in building.Modes.Concat(detail.Checks).Where(IsSevere).DistinctBy(check => check.Mode))
        {
            yield return $"{check.FailureMode.Title}: {(check.Reached ? "" : "at least ")}{Scores.ToText(check.Score)}%NBS.";
        }

        if (detail.Columns.Count(column => column.IsSsw) is > 0 and int count)
        {
            yield return $"All four conditions of C5.3.2 hold in {count} of the {detail.Columns.Count} rows of the Column SSW sheet.";
        }

        if (detail.Input.Diaphragms.Any(part => part.Ssw == true))
        {
            yield return "The inputs declare a diaphragm to be one.";
        }

        if (building.Problems.Any(problem => $"{problem.Message} {problem.Mend}".Contains(Phrase, StringComparison.Ordinal)))
        {
            yield return "A warning on the Problems sheet points to a possible one.";
        }
    }

    private static bool IsSevere(Check check) => check.Mode is FailureModes.ColumnSsw or FailureModes.JointSsw or FailureModes.WallSsw
        || (check.Mode == FailureModes.SlabColumn && check.Note.Contains(Phrase, StringComparison.Ordinal));
}
