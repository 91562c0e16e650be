using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Checks.SectionChecks;

namespace SeismicWorker.Portfolios.Checks;

internal static class SlabColumnCheck
{
    private static readonly Column<double?> Slab = Column.Number("slab_mm", "The slab's thickness.", 75, 600, 200);
    private static readonly Column<double?> Width = SectionColumns.Width.As("The column's width, or its diameter.", 400);
    private static readonly Column<double?> Depth = SectionColumns.Depth.As("The column's other side.", 400, "width_mm");
    private static readonly Column<bool?> Circular = new(
        "shape", "Of the column.", new ChoiceType<bool?>(("rectangular", false), ("circular", true)), "rectangular", "rectangular");
    private static readonly Column<int?> FreeEdges = new(
        "free_edges", "0 for an interior column, 1 on an edge of the slab, or 2 at a corner.", new WholeType(0, 2), "1", "0");
    private static readonly Column<double?> GravityShear = Column.Number(
        "gravity_shear_kn", "Vg: from this floor alone, under the gravity load that acts with an earthquake.", 0, 20_000, 300);
    private static readonly Column<double?> Fc = SectionColumns.FcProbable.Optional("By the year (Table C5.3)");
    private static readonly Column<int?> YearDesigned = Year.Optional("fc_probable_mpa must be given");

    public static readonly CheckTable Table = CheckTable.Of<SlabColumnInput, SlabColumnOutput>(
        "slab-column",
        "The punching strength and drift limit of a flat plate at a column (C5.5.4.5).",
        "It uses the default values of the slab_column settings. The concrete is the slab's.",
        [Slab, Width, Depth, Circular, FreeEdges, GravityShear, .. FloorColumns.FlatPlate, Fc, YearDesigned],
        Read,
        SlabColumnCalculator.Calculate,
        new("shear_kn", "The punching strength Vp.", result => Units.ToKn(result.ShearN)),
        new("shear_ratio", "Vg/Vp.", result => result.ShearRatio),
        new("continuous", "Whether the bottom bars meet Equation C5.62.", result => result.Continuous),
        new("theta_a", "The plastic rotation at loss of gravity load θa, in radians.", result => result.ThetaA),
        new("ssw", "Whether it is a severe structural weakness.", result => result.Ssw),
        new("gravity_drift_limit_pct", "The storey drift allowed against loss of gravity load.", result => Percent(result.GravityDriftLimit)));

    private static SlabColumnInput Read(Row row) => new()
    {
        SlabMm = row.Get(Slab).GetValueOrDefault(),
        ColumnWidthMm = row.Get(Width).GetValueOrDefault(),
        ColumnDepthMm = row.Get(Depth),
        Circular = row.Get(Circular) ?? false,
        FreeEdges = row.Get(FreeEdges) ?? 0,
        GravityShearN = row.Get(GravityShear, Units.FromKn).GetValueOrDefault(),
        DropPanelMm = row.Get(FloorColumns.DropPanel),
        CapitalMm = row.Get(FloorColumns.Capital),
        BarsThroughColumn = row.Get(FloorColumns.BarsThroughColumn) ?? [],
        FcProbableMpa = row.Get(Fc),
        YearDesigned = row.Get(YearDesigned),
    };
}
