using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;
using static System.FormattableString;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The equivalent static and modal methods beside the pushover.</summary>
internal static class CrossCheckTables
{
    private static readonly Column<(Axis Direction, DriftComparison Item)>[] LimitColumns =
    [
        new("Direction", 10, row => row.Direction.ToString()),
        new("Limit", 34, row => row.Item.Name),
        new("Drift limit (%)", 12, row => Drift(row.Item.Limit)),
        new("%NBSa static", 12, row => Cell.Nbs(row.Item.Static.NbsA)),
        new("%NBSa modal", 12, row => Cell.Nbs(row.Item.Modal.NbsA)),
        new("%NBSa pushover", 12, row => Cell.Nbs(row.Item.Pushover.NbsA, !row.Item.PushReached)),
        new("%NBSb static", 12, row => Cell.Nbs(row.Item.Static.NbsB)),
        new("%NBSb modal", 12, row => Cell.Nbs(row.Item.Modal.NbsB)),
        new("%NBSb pushover", 12, row => Cell.Nbs(row.Item.Pushover.NbsB)),
        new("Remark", 16, row => row.Item.DiffersGrossly ? "Differs grossly" : row.Item.PushReached ? null : "Push ends first"),
    ];

    private static readonly Column<MethodRow>[] MethodColumns =
    [
        new("Direction", 10, row => row.Check.Direction.ToString()),
        new("Method", 20, row => row.Name),
        new("Period (s)", 12, row => Cell.Number(row.Result.PeriodS, "0.000")),
        new("Elastic base shear (kN)", 12, row => Force(row.Result.BaseShearN)),
        new("Mechanism's base shear (kN)", 12, row => Force(row.Result.Storeys[0].StrengthN)),
    ];

    private static readonly Column<(MethodRow Method, int Index, ElasticStorey Item)>[] StoreyColumns =
    [
        new("Direction", 10, row => row.Method.Check.Direction.ToString()),
        new("Method", 20, row => row.Method.Name),
        new("Storey", 12, row => row.Index + 1),
        new("Elastic shear (kN)", 12, row => Force(row.Item.ShearN)),
        new("P-delta shear (kN)", 12, row => Force(row.Item.PDeltaShearN)),
        new("Strength (kN)", 12, row => Force(row.Item.StrengthN)),
        new("Elastic drift (%)", 14, row => Drift(row.Item.ElasticDrift)),
        new("Ductility", 12, row => row.Item.Ductility is { } ductility ? Cell.Number(ductility, "0.00") : default),
        new("Drift with P-delta (%)", 12, row => row.Item.Drift is { } drift ? Drift(drift) : "unstable"),
        new("Pushover's drift (%)", 18, row => Drift(row.Method.Check.PushoverDrifts[row.Index])),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<CrossCheck> checks)
    {
        sheet.Title("Elastic cross-check");
        sheet.Note("The equivalent static and modal methods of NZS 1170.5, scored for drift as in Fenwick, Bull and Gardiner (2010), chapter 4. "
            + "Nothing here sets the rating. Each limit is applied to the largest drift at the edge of any floor, so the pushover's figures "
            + "may differ from those of the check that the limit comes from.");
        foreach (var check in checks)
        {
            if (check.Limits.FirstOrDefault(limit => limit.DiffersGrossly) is { } limit)
            {
                sheet.Alert(Difference(check.Direction, limit));
            }
        }

        sheet.Table(checks.SelectMany(check => check.Limits.Select(limit => (check.Direction, limit))), LimitColumns);
        sheet.Note(
            $"The pushover's %NBSa is from the push that governs each direction: {string.Join("; ", checks.Select(check => check.PushLoadCase))}. "
            + "Where it ends before the limit, the figure is that of its end.");

        List<MethodRow> methods =
        [
            .. checks.SelectMany(check => new MethodRow[] { new(check, "Equivalent static", check.Static), new(check, "Modal (CQC)", check.Modal) }),
        ];
        sheet.Heading("Periods and base shears");
        if (checks.Any(check => check.BarsSlip))
        {
            sheet.Note("Members are softened for bars that may slip through joints (C5.5.1.7), so these periods are longer than those below.");
        }

        sheet.Table(methods, MethodColumns);
        sheet.PageBreak();
        sheet.Heading("Storeys under the design earthquake");
        sheet.Note("Elastic values and P-delta shears are for Sp = 1, with the mass moved by ±0.1b. Strengths are from the weakest mechanism of the "
            + "sway check. The drift with P-delta includes Sp and the drift modification factor (1.2 up to 15 m, rising to 1.5 at 30 m), both eased "
            + "at low ductility. A storey is unstable when P-delta takes all its strength.");
        sheet.Table(methods.SelectMany(method => method.Result.Storeys.Select((storey, index) => (method, index, storey))), StoreyColumns);
    }

    private static string Difference(Axis direction, DriftComparison limit) =>
        Invariant($"In {direction}, the methods differ by more than a factor of {DriftComparison.GrossRatio}: ")
        + Invariant($"at {Units.ToPercent(limit.Limit):0.00}% drift, %NBSa is {limit.Modal.NbsA:0} by the modal method ")
        + Invariant($"and {limit.Pushover.NbsA:0} by the pushover. ")
        + (limit.Modal.NbsA < limit.Pushover.NbsA
            ? "The pushover may be too hopeful. Review higher modes, twist and P-delta before relying on the rating."
            : "Elastic analysis misses drift that gathers in one storey, and loss of strength. Review the mechanism on the Pushovers sheet.");

    private static Cell Force(double newtons) => Cell.Number(Units.ToKn(newtons), "#,##0");

    private static Cell Drift(double ratio) => Cell.Number(Units.ToPercent(ratio), "0.00");

    private sealed record MethodRow(CrossCheck Check, string Name, ElasticResult Result);
}
