using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickNegativeMomentCheck
{
    private static readonly Column<double?> Load = Column.Number(
        "load_kn_per_m", "The least load on one unit, 1200 mm wide.", 1, 50, 5, "The weight of the unit and topping");
    private static readonly Column<SpacedBars?> Starters = FloorColumns.Starters.Required();
    private static readonly Column<double?> StarterLength = FloorColumns.StarterLength.Required();
    private static readonly Column<string?> Mesh = FloorColumns.Mesh.Optional("none");
    private static readonly Column<SpacedBars?> SlabBars = FloorColumns.SlabBars.Optional("none");
    private static readonly Column<double?> CutOffStrength = Column.Number(
        "cut_off_strength_knm", "φMn of one unit without its starters, used as given.", 1, 500, 30, "From the topping steel and strands");
    private static readonly Column<bool?> InElongationZone = FloorColumns.InElongationZone.Optional("no");

    public static readonly CheckTable Table = CheckTable.Of<FenwickNegativeMomentInput, FenwickNegativeMomentOutput>(
        "fenwick-negative-moment",
        "Negative moment failure of hollow-core, by Fenwick's procedure.",
        "By Fenwick, Bull and Gardiner (2010), section 6.6. Give mesh, slab_bars or cut_off_strength_knm. The drift is empty if the unit "
        + "outlasts its starters.",
        [
            FenwickColumns.UnitDepth, FenwickColumns.Topping, FenwickColumns.Span, Load, FenwickColumns.VerticalCoefficient, Starters,
            StarterLength, FloorColumns.StarterCover, BuildingColumns.YearDesigned, Mesh, SlabBars, FloorColumns.CellBars,
            HollowCoreColumns.Hairpins, HollowCoreColumns.HairpinLength, HollowCoreColumns.Strands, HollowCoreColumns.StrandDiameter,
            HollowCoreColumns.InSituFc, CutOffStrength, FenwickColumns.ColumnDrift, InElongationZone,
        ],
        Read,
        FenwickNegativeMomentCalculator.Calculate,
        new("negative_moment_pct", "The drift at negative moment failure.", result => SectionChecks.Percent(result.NegativeMomentDrift)),
        new("crack_width_mm", "Behind the unit, at the level of the starters, at that drift.", result => result.CrackWidthMm),
        new("end_moment_knm", "At that drift.", result => result.EndMomentNmm is { } value ? Units.ToKnm(value) : null),
        new("cut_off_strength_knm", "φMn where the starters stop, with no axial tension.", result => Units.ToKnm(result.CutOffStrengthNmm)),
        new("note", "Which section and loading govern, or why the mode does not occur.", result => result.Note));

    private static FenwickNegativeMomentInput Read(Row row) => new()
    {
        UnitDepthMm = row.Get(FenwickColumns.UnitDepth).GetValueOrDefault(),
        ToppingMm = row.Get(FenwickColumns.Topping).GetValueOrDefault(),
        SpanMm = row.Get(FenwickColumns.Span, Units.FromMetres).GetValueOrDefault(),
        LoadNPerMm = row.Get(Load),
        VerticalCoefficient = row.Get(FenwickColumns.VerticalCoefficient).GetValueOrDefault(),
        Starters = row.Get(Starters)!,
        StarterLengthMm = row.Get(StarterLength).GetValueOrDefault(),
        StarterCoverMm = row.Get(FloorColumns.StarterCover),
        YearDesigned = row.Get(BuildingColumns.YearDesigned).GetValueOrDefault(),
        Mesh = row.Get(Mesh),
        SlabBars = row.Get(SlabBars),
        CellBars = row.Get(FloorColumns.CellBars),
        Hairpins = row.Get(HollowCoreColumns.Hairpins),
        HairpinLengthMm = row.Get(HollowCoreColumns.HairpinLength),
        Strands = row.Get(HollowCoreColumns.Strands),
        StrandDiameterMm = row.Get(HollowCoreColumns.StrandDiameter),
        InSituFcMpa = row.Get(HollowCoreColumns.InSituFc),
        CutOffStrengthNmm = row.Get(CutOffStrength, Units.FromKnm),
        ColumnDrift = row.Get(FenwickColumns.ColumnDrift, Units.FromPercent),
        InElongationZone = row.Get(InElongationZone),
    };
}
