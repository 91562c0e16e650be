using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The calculation trail of the worst check of each mode, as the assessment recorded it.</summary>
internal static class CalculationsSheet
{
    private static readonly Column<TrailRow>[] Columns =
    [
        new("Step", 6, row => row.Step is null ? default : Cell.Number(row.Number, "0") with { Tone = Tone.Strong }),
        new("Clause", 13, row => row.Step?.Clause),
        new("Quantity", 25, row => Cell.Text(row.Step?.Quantity, Tone.Strong)),
        new("Equation", 40, row => row.Step?.Equation),
        new("Symbol", 12, row => Cell.Text(row.Term.Symbol, row.Tone)),
        new("Value", 11, row => Cell.Significant(row.Term.Value) with { Tone = row.Tone }),
        new("Unit", 8, row => Cell.Text(row.Term.Unit, row.Tone)),
        new("Came from", 14, row => row.Step is null ? Describe(row.Term.Origin) : Cell.Text("result", Tone.Strong)),
        new("Where to look", 44, row => row.Term.Source),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<Check> worstOfEachMode)
    {
        sheet.Title("How was it reached? The worst check of each failure mode");
        Trails(sheet, worstOfEachMode);
    }

    public static void Trails(Sheet sheet, IReadOnlyList<Check> checks)
    {
        sheet.Widths([.. Columns.Select(column => column.Width)]);
        sheet.Note("Each step has its result in bold, and then its inputs, one to a row. Values show four figures and are stored in full. "
            + "An input is typed in the portfolio, a default, a provisional value (see the Basis sheet), a constant of the guideline or a "
            + "standard, calculated, or read from the analysis.");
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
            sheet.Note($"{label}: {score} ({check.Clause}). The limit of {check.Measure} is {Amount(check.Limit, check.Unit)}, and the demand "
                + $"is {Amount(check.Demand, check.Unit)}. Load case: {check.LoadCase}. {check.Note}");
            if (check.Trail.Count > 0)
            {
                sheet.Table(check.Trail.SelectMany((step, index) => Rows(step, index + 1)), Columns);
            }
        }
    }

    public static string Amount(double value, string unit) => $"{Figures.ToText(value)}{(unit is "%" or "" ? "" : " ")}{unit}";

    public static string OriginName(TermOrigin? origin) => origin switch
    {
        TermOrigin.Typed => "typed",
        TermOrigin.EraDefault => "era default",
        TermOrigin.OtherDefault => "default",
        TermOrigin.Provisional => "provisional",
        TermOrigin.Standard => "constant",
        TermOrigin.Calculated => "calculated",
        TermOrigin.Analysis => "analysis",
        _ => "not recorded",
    };

    private static IEnumerable<TrailRow> Rows(TrailStep step, int number) =>
        step.Inputs.Select(input => new TrailRow(number, null, input)).Prepend(new(number, step, step.Result));

    /// <summary>What was assumed is tinted, since that is where two assessments most often differ.</summary>
    private static Cell Describe(TermOrigin? origin) => Cell.Text(OriginName(origin), origin switch
    {
        TermOrigin.EraDefault or TermOrigin.OtherDefault or TermOrigin.Provisional => Tone.Caution,
        null => Tone.Muted,
        _ => Tone.Plain,
    });

    /// <param name="Step">Null in the row of an input.</param>
    private sealed record TrailRow(int Number, TrailStep? Step, Term Term)
    {
        public Tone Tone => Step is null ? Tone.Plain : Tone.Strong;
    }
}
