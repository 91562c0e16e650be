using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickShearCheck
{
    private static readonly Column<double?> DeadLoad = Column.Number("dead_load_kn_per_m", "G, with the weight of the unit and topping.", 1, 50, 6);
    private static readonly Column<double?> LiveLoad = Column.Number("live_load_kn_per_m", "Q, for 1.2G + 1.5Q.", 0, 50, 3.6);
    private static readonly Column<double?> SeismicLiveLoad = Column.Number(
        "seismic_live_load_kn_per_m", "The live load present in an earthquake.", 0, 50, 1.1);
    private static readonly Column<double?> EndMoment = Column.Number(
        "end_moment_knm", "The continuity moment at one end, which adds to the shear there.", 0, 500, 40, "0");
    private static readonly Column<double?> WebWidth = UnitColumns.WebWidth.As(
        "The least total width of the webs.", 240, "240 for a 200 mm unit, otherwise 180");
    private static readonly Column<SpacedBars?> Starters = FloorColumns.Starters.Optional("none");

    public static readonly CheckTable Table = CheckTable.Of<FenwickShearInput, FenwickShearOutput>(
        "fenwick-shear",
        "Shear in the negative moment zone of hollow-core.",
        "By Fenwick, Bull and Gardiner (2010), section 6.7. Loads are on one unit, 1200 mm wide. Starters add to the strength of units over "
        + "300 mm deep, if they are anchored past the section.",
        [
            FenwickColumns.UnitDepth, FenwickColumns.Topping, FenwickColumns.Span, DeadLoad, LiveLoad, SeismicLiveLoad,
            FenwickColumns.VerticalCoefficient, EndMoment, WebWidth, HollowCoreColumns.UnitFc, Starters, FloorColumns.StarterCover,
        ],
        Read,
        FenwickShearCalculator.Calculate,
        new("flexural_shear_kn", "The design strength once negative moment has cracked the unit (Equation 6-3).",
            result => Units.ToKn(result.FlexuralShearN)),
        new("web_shear_kn", "The design strength of the uncracked unit, with no prestress (Equation 6-4).", result => Units.ToKn(result.WebShearN)),
        new("web_cracking_kn", "The nominal shear that cracks the webs (Equation A-5).", result => Units.ToKn(result.WebCrackingN)),
        new("gravity_demand_kn", "Under 1.2G + 1.5Q, an effective depth from the support.", result => Units.ToKn(result.GravityDemandN)),
        new("seismic_demand_kn", "Under the seismic weight, vertical shaking and the end moment, at that section.",
            result => Units.ToKn(result.SeismicDemandN)),
        new("nbs_a", "The share of the vertical shaking, in percent, that takes the demand to the flexural shear strength.", result => result.NbsA),
        new("nbs_b", "100 × flexural shear strength ÷ seismic demand.", result => result.NbsB));

    private static FenwickShearInput Read(Row row) => new()
    {
        UnitDepthMm = row.Get(FenwickColumns.UnitDepth).GetValueOrDefault(),
        ToppingMm = row.Get(FenwickColumns.Topping).GetValueOrDefault(),
        SpanMm = row.Get(FenwickColumns.Span, Units.FromMetres).GetValueOrDefault(),
        DeadLoadNPerMm = row.Get(DeadLoad).GetValueOrDefault(),
        LiveLoadNPerMm = row.Get(LiveLoad).GetValueOrDefault(),
        SeismicLiveLoadNPerMm = row.Get(SeismicLiveLoad).GetValueOrDefault(),
        VerticalCoefficient = row.Get(FenwickColumns.VerticalCoefficient).GetValueOrDefault(),
        EndMomentNmm = row.Get(EndMoment, Units.FromKnm),
        WebWidthMm = row.Get(WebWidth),
        UnitFcMpa = row.Get(HollowCoreColumns.UnitFc),
        Starters = row.Get(Starters),
        StarterCoverMm = row.Get(FloorColumns.StarterCover),
    };
}
