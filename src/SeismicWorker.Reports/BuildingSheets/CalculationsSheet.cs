using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The calculation trail of the worst check of each mode, as the assessment recorded it.</summary>
internal static class CalculationsSheet
{
    private static readonly Column<TrailStep>[] Columns =
    [
        new("Clause", 14, step => step.Clause),
        new("Quantity", 32, step => step.Quantity),
        new("Equation", 48, step => step.Equation),
        new("Inputs", 44, step => string.Join("; ", step.Inputs.Select(Describe))),
        new("Symbol", 11, step => step.Result.Symbol),
        new("Result", 11, step => Cell.Significant(step.Result.Value) with { Tone = Tone.Strong }),
        new("Unit", 7, step => step.Result.Unit),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<Check> worstOfEachMode)
    {
        sheet.Title("How the worst check of each failure mode was calculated");
        Trails(sheet, worstOfEachMode);
    }

    public static void Trails(Sheet sheet, IReadOnlyList<Check> checks)
    {
        foreach (var check in checks)
        {
            string score = $"{(check.Reached ? "" : "not reached, at least ")}{Scores.ToText(check.Score)}%NBS";
            sheet.Heading($"{check.FailureMode.Title}: {check.Element}");
            if (check.IsEngineers)
            {
                sheet.Note($"Score: {score}, as the engineer gave it. SeismicWorker did not calculate or check it. {check.Note}");
                continue;
            }

            string label = check.Supplementary ? "Supplementary score, not counted in the rating" : "Score";
            sheet.Note($"{label}: {score} ({check.Clause}). Load case: {check.LoadCase}. {check.Note}");
            sheet.Table(check.Trail, Columns);
        }
    }

    private static string Describe(Term term) => $"{term.Symbol} = {Figures.ToText(term.Value)} {term.Unit}".TrimEnd();
}
