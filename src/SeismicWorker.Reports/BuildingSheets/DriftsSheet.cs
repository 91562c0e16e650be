using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>How each drift of a supplied building became its demand.</summary>
internal static class DriftsSheet
{
    public const string Name = "Drifts";

    private static readonly Column<StoreyDemand>[] Columns =
    [
        new("Direction", 11, storey => storey.Direction.ToString()),
        new("Storey", 9, storey => storey.Storey),
        new("As given (%)", 13, storey => Percent(storey.GivenDrift)),
        new("From inertia, with ductility (%)", 17, storey => Percent(storey.InertialDrift)),
        new("From P-delta (%)", 13, storey => Percent(storey.PDeltaDrift)),
        new("Ductility needed", 13, storey => storey.Ductility is { } ductility ? Cell.Number(ductility, "0.0")
            : storey.Drift is null ? Unbounded : Cell.Text("no strength", Tone.Muted)),
        new("Drift modification factor", 15, storey => Cell.Number(storey.DriftModification, "0.00")),
        new("Demand (%)", 13, storey => storey.Drift is null ? Unbounded : Percent(storey.Drift) with { Tone = Tone.Strong }),
    ];

    private static Cell Unbounded => Cell.Text("no bound", Tone.Alarm);

    public static void Write(Sheet sheet, SuppliedEvidence supplied, IReadOnlyList<StoreyDemand> demands)
    {
        sheet.Widths([.. Columns.Select(column => column.Width)]);
        sheet.Title("Storey drifts in the design earthquake");
        sheet.Note("The drifts were supplied. SeismicWorker did not analyse the building or check that analysis, so this workbook has no "
            + "pushovers, periods, charts or drawings. The demand is the sum of the two parts times the factor "
            + "(Fenwick, Bull and Gardiner 2010, chapter 4).");
        foreach (var analysis in supplied.Analyses.OrderBy(analysis => analysis.Direction))
        {
            sheet.Heading($"Sway in {analysis.Direction}: {Source(analysis)}");
            sheet.Note($"The drifts as given include ductility: {YesNo(analysis.IncludesDuctility)}; P-delta: {YesNo(analysis.IncludesPDelta)}; "
                + $"the drift modification factor: {YesNo(analysis.IncludesDriftModification)}.");
            sheet.Table(demands.Where(storey => storey.Direction == analysis.Direction), Columns);
        }
    }

    /// <summary>For the summary.</summary>
    public static string Evidence(SuppliedEvidence supplied) =>
        $"supplied: {string.Join(" and ", supplied.Analyses.Select(Source).Distinct())}. See the {Name} sheet.";

    private static string Source(SuppliedAnalysis analysis) => analysis.Standard == LoadingStandard.Nzs1170
        ? "the engineer's analysis to NZS 1170.5"
        : $"original calculations to {AnalysisColumns.Standard.CellOf(analysis)}, brought up to date";

    private static string YesNo(bool flag) => flag ? "yes" : "no";

    private static Cell Percent(double? drift) => drift is { } ratio ? Cell.Number(Units.ToPercent(ratio), "0.00") : default;
}
