using System.Globalization;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class MomentCurvatureCheck
{
    private const int PointsPrinted = 20;

    private static readonly Column<bool?> Role = new(
        "role", "What the member is.", new ChoiceType<bool?>(("column", false), ("beam", true)), "column", "column");
    private static readonly Column<double?> Axial = SectionChecks.Axial.As(
        "Positive in compression. None for a beam.", 1200, "0");

    public static readonly CheckTable Table = CheckTable.Of<MomentCurvatureInput, MomentCurvatureOutput>(
        "moment-curvature",
        "The curvature and rotation capacity of a column or beam, from a fibre section (C5.5.3.4).",
        "The section bends with its bottom bars in tension. The method is not for plain bars.",
        [.. SectionColumns.Description.Union(BeamSection), Role, Axial, ShearSpan, Year],
        Read,
        MomentCurvatureCalculator.Calculate,
        new("moment_knm", "The probable flexural strength Mp.", result => Knm(result.MomentNmm)),
        new("first_yield_moment_knm", "Where the outer bars yield or the concrete reaches a strain of 0.002. Empty if the axial load does either.",
            result => Knm(result.FirstYieldMomentNmm)),
        new("first_yield_curvature_per_m", "The curvature there.", result => PerMetre(result.FirstYieldCurvaturePerMm)),
        new("effective_yield_curvature_per_m", "First yield extended to Mp (Figure C5.11), for comparison.",
            result => PerMetre(result.EffectiveYieldCurvaturePerMm)),
        new("yield_curvature_per_m", "φy by Equation C5.18, from which θp is measured.", result => PerMetre(result.YieldCurvaturePerMm)),
        new("curvature_capacity_per_m", "φcap.", result => PerMetre(result.CurvatureCapacityPerMm)),
        new("hinge_length_mm", "Lp.", result => result.HingeLengthMm),
        new("theta_p", "The plastic rotation capacity θp by this method, in radians.", result => result.ThetaP),
        new("direct_theta_p", "The same by the direct rotation method.", result => result.DirectThetaP),
        new("limited_by", "What ends the capacity, in words.", result => result.LimitedBy),
        new("confined", "Whether the core counts as confined.", result => result.Confined),
        new("yields_at_one_crack", "Whether it does (C5.5.1.6).", result => result.SingleCrack),
        new("curve_curvatures_per_m", "Equal steps up to φcap, parted by semicolons.",
            result => Curve(result, point => PerMetre(point.CurvaturePerMm))),
        new("curve_moments_knm", "The moment at each of those steps.", result => Curve(result, point => Knm(point.MomentNmm))));

    private static double? PerMetre(double? curvaturePerMm) => curvaturePerMm * Units.FromMetres(1);

    private static string Curve(MomentCurvatureOutput result, Func<MomentCurvaturePoint, double?> value) => string.Join(';',
        result.Curve.Where(point => point.CurvaturePerMm > 0).Chunk(Math.Max(1, result.Curve.Count / PointsPrinted))
            .Select(steps => Figure(value(steps[^1]))));

    private static string? Figure(double? value) => value?.ToString("G5", CultureInfo.InvariantCulture);

    private static MomentCurvatureInput Read(Row row)
    {
        bool beam = row.Get(Role) ?? false;
        row.Ignore(beam ? [] : [SectionColumns.BottomAnchorage, SectionColumns.BottomAnchorageHooked, SectionColumns.Detailing], "a column");
        return new()
        {
            Section = ReadSection(row),
            IsBeam = beam,
            AxialN = row.Get(Axial, Units.FromKn) ?? 0,
            ShearSpanMm = row.Get(ShearSpan).GetValueOrDefault(),
            YearDesigned = row.Get(Year),
        };
    }
}
