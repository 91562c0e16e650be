using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickSupportCheck
{
    private static readonly Column<double?> Seating = FloorColumns.Seating.Required();
    private static readonly Column<double?> Load = Column.Number(
        "load_kn_per_m", "The dead and seismic live load on one unit, 1200 mm wide.", 1, 50, 7);
    private static readonly Column<double?> BeamBarCentres = BesideColumns.BeamBarCentres.As(
        "d − d′ of that beam.", 680, "0.85 of its depth");
    private static readonly Column<double?> LedgeHeight = Column.Number(
        "ledge_height_mm", "The height of the ledge above the middle of that beam; negative if it is below.", -1500, 1500, 50);
    private static readonly Column<double?> HingeSpacing = BesideColumns.HingeSpacing.As("Between the beam's two hinges.", 5.8);
    private static readonly Column<double?> YieldDrift = FloorColumns.YieldDrift.As("The storey drift at which the beam yields.", 0.6);
    private static readonly Column<double?> BeamShare = Column.Number(
        "beam_share", "The share of the yield drift that comes from the beams.", 0, 1, 0.7, "1");
    private static readonly Column<int?> Hinges = FloorColumns.Hinges.Optional("1");
    private static readonly Column<HingeRestraint?> HingeRestraint = new(
        "hinge_restraint", "The type of those hinges. R2 elongates as U does.", Choice.Symbols<HingeRestraint>(), "U", "U");
    private static readonly Column<bool?> FactorElongation = Column.Flag(
        "factor_elongation", "The factor of 1.25 applies to elongation in loss of support, as in the text. Example 6.4.3 leaves it off.", "yes");

    public static readonly CheckTable Table = CheckTable.Of<FenwickSupportInput, FenwickSupportOutput>(
        "fenwick-support",
        "Loss of support and positive moment failure of hollow-core, by Fenwick's procedures.",
        "By Fenwick, Bull and Gardiner (2010), sections 6.4 and 6.5. An empty drift does not occur, and the note says why.",
        [
            FenwickColumns.Span, Seating, FloorColumns.SeatingMeasured, FloorColumns.BearingStrip, Load, FenwickColumns.VerticalCoefficient,
            HollowCoreColumns.InSituFc, FenwickColumns.BeamDepth, FenwickColumns.BeamFy, BeamBarCentres, LedgeHeight, FenwickColumns.Bay,
            HingeSpacing, YieldDrift, BeamShare, Hinges, HingeRestraint, HollowCoreColumns.StrandDiameter, FloorColumns.CellBars,
            HollowCoreColumns.BackFaceCracked, FactorElongation,
        ],
        Read,
        FenwickSupportCalculator.Calculate,
        new("loss_of_support_pct", "The drift at loss of support.", result => SectionChecks.Percent(result.LossOfSupportDrift)),
        new("positive_moment_pct", "The drift at positive moment failure.", result => SectionChecks.Percent(result.PositiveMomentDrift)),
        new("reaction_kn", "Under gravity and vertical shaking.", result => Units.ToKn(result.ReactionN)),
        new("available_seating_mm", "The contact left for movement, after spalling or shrinkage and bearing.", result => result.AvailableSeatingMm),
        new("note", "Why a mode does not occur.", result => result.Note));

    private static FenwickSupportInput Read(Row row) => new()
    {
        SpanMm = row.Get(FenwickColumns.Span, Units.FromMetres).GetValueOrDefault(),
        SeatingMm = row.Get(Seating).GetValueOrDefault(),
        SeatingMeasured = row.Get(FloorColumns.SeatingMeasured),
        BearingStrip = row.Get(FloorColumns.BearingStrip),
        LoadNPerMm = row.Get(Load).GetValueOrDefault(),
        VerticalCoefficient = row.Get(FenwickColumns.VerticalCoefficient).GetValueOrDefault(),
        InSituFcMpa = row.Get(HollowCoreColumns.InSituFc),
        BeamDepthMm = row.Get(FenwickColumns.BeamDepth).GetValueOrDefault(),
        BeamFyMpa = row.Get(FenwickColumns.BeamFy),
        BeamBarCentresMm = row.Get(BeamBarCentres),
        LedgeHeightMm = row.Get(LedgeHeight).GetValueOrDefault(),
        BayMm = row.Get(FenwickColumns.Bay, Units.FromMetres).GetValueOrDefault(),
        HingeSpacingMm = row.Get(HingeSpacing, Units.FromMetres).GetValueOrDefault(),
        YieldDrift = row.Get(YieldDrift, Units.FromPercent).GetValueOrDefault(),
        BeamShare = row.Get(BeamShare),
        Hinges = row.Get(Hinges),
        HingeRestraint = row.Get(HingeRestraint),
        StrandDiameterMm = row.Get(HollowCoreColumns.StrandDiameter),
        CellBars = row.Get(FloorColumns.CellBars),
        BackFaceCracked = row.Get(HollowCoreColumns.BackFaceCracked),
        FactorElongation = row.Get(FactorElongation),
    };
}
