using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class BeamCheck
{
    private static readonly Column<double?> ClearSpan = Column.Number("clear_span_mm", "Between the faces of the columns.", 500, 40_000, 5500);
    private static readonly Column<double?> Load = MemberColumns.Load.As("The uniform gravity load.", 10, "0");
    private static readonly Column<double?> Slab = Column.Number(
        "slab_mm", "The thickness of a slab that acts as a flange.", 25, 600, 125, "No flange");
    private static readonly Column<SpacedBars?> SlabBars = new(
        "slab_bars", "The slab's bars along the beam.", new SpacedBarsType(), "D10@300", "none");
    private static readonly Column<int?> FlangeSides = new(
        "flange_sides", "The sides that have slab: 1 for an edge beam.", new WholeType(1, 2), "1", "2");

    public static readonly CheckTable Table = CheckTable.Of<BeamInput, BeamOutput>(
        "beam",
        "The strength and rotation capacity of a frame beam (C5.5).",
        "Its ends are alike, and it sways so that one sags and the other hogs.",
        [.. BeamSection, ClearSpan, Load, Slab, SlabBars, FlangeSides, SectionColumns.FlangeOverhang, Year],
        Read,
        BeamCalculator.Calculate,
        new("sagging_moment_knm", "The probable strength, with any splice or short anchorage.", result => Knm(result.SaggingMomentNmm)),
        new("hogging_moment_knm", "The same with the top in tension, and any slab bars.", result => Knm(result.HoggingMomentNmm)),
        new("sagging_overstrength_knm", "It needs steel_grade or year_designed.", result => Knm(result.SaggingOverstrengthNmm)),
        new("hogging_overstrength_knm", "It needs steel_grade or year_designed.", result => Knm(result.HoggingOverstrengthNmm)),
        new("flange_overhangs_mm", "The sum of the effective overhangs.", result => result.FlangeWidthMm),
        new("shear_kn", "The probable shear strength, undegraded, or that of the interface if less.", result => Units.ToKn(result.ShearN)),
        new("shear_demand_kn", "With both ends at their strength, and gravity load.", result => Units.ToKn(result.ShearDemandN)),
        new("yield_drift_pct", "Δy/Lc.", result => Percent(result.YieldDrift)),
        new("sagging_theta_p", "The plastic rotation capacity θp of the sagging end, in radians.", result => result.SaggingThetaP),
        new("hogging_theta_p", "The same of the hogging end.", result => result.HoggingThetaP),
        new("controlled_by_shear", "Whether shear controls it.", result => result.ControlledByShear),
        new("yields_at_one_crack", "Whether it does, one way or both (C5.5.1.6).", result => result.SingleCrack));

    private static BeamInput Read(Row row)
    {
        row.Ignore(row.Has(Slab) ? [] : [FlangeSides, SectionColumns.FlangeOverhang], "a beam with no slab_mm");
        return new()
        {
            Section = ReadSection(row),
            ClearSpanMm = row.Get(ClearSpan).GetValueOrDefault(),
            LoadNPerMm = row.Get(Load) ?? 0,
            SlabThicknessMm = row.Get(Slab),
            SlabBars = row.Get(SlabBars),
            FlangeSides = row.Get(FlangeSides),
            YearDesigned = row.Get(Year),
        };
    }
}
