using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class DiaphragmCheck
{
    private static readonly Column<double?> Span = Column.Number("span_mm", "Between the two supports.", 1000, 200000, 30000);
    private static readonly Column<double?> Depth = Column.Number(
        "depth_mm", "Between the two chords, in the direction of the earthquake.", 1000, 200000, 12000);
    private static readonly Column<double?> Topping = FloorColumns.Topping.As("The thickness of the topping or slab.", 75);
    private static readonly Column<double?> Weight = StoreyColumns.Weight.As("The seismic weight of the floor.", 2900);
    private static readonly Column<string?> Mesh = FloorColumns.Mesh.Optional("none");
    private static readonly Column<SpacedBars?> SlabBars = FloorColumns.SlabBars.Optional("none");
    private static readonly Column<BarGroup[]?> ChordBars = new(
        "chord_bars", "The bars that are free to act as a tie in each of the two chords.", new BarGroupsType(), "4-D20", "none");
    private static readonly Column<SpacedBars?> Starters = new(
        "starter_bars", "The bars that tie the slab into its supports and chords.", new SpacedBarsType(), "D12@300", "The slab's own steel");
    private static readonly Column<double?> OpeningLength = Column.Number(
        "opening_length_mm", "An opening's size along the span.", 100, 200000, 4000, "No opening");
    private static readonly Column<double?> OpeningDepth = Column.Number(
        "opening_depth_mm", "Its size across the span.", 100, 200000, 3000, "No opening");
    private static readonly Column<double?> OpeningX = Column.Number(
        "opening_x_mm", "From the first support to the opening's centre.", 0, 200000, 9000, "Half the span");
    private static readonly Column<double?> OpeningY = Column.Number(
        "opening_y_mm", "From the first chord to the opening's centre.", 0, 200000, 6000, "Half the depth");
    private static readonly Column<double?> Grid = Column.Number(
        "grid_mm", "The greatest spacing of the grillage.", 250, 10000, 3000, "An eighth of the shorter side");
    private static readonly Column<double?> Demand = Column.Number("demand_kn", "The floor's pESA force at 100%NBS.", 1, 500000, 1500, "No score");
    private static readonly Column<double?> Overstrength = Column.Number(
        "overstrength_kn", "The floor's pESA force at the building's overstrength.", 1, 500000, 1200, "It does not limit the demand");
    private static readonly Column<double?> StaticForce = Column.Number(
        "static_force_kn",
        "The floor's equivalent static design force, in place of overstrength_kn. TR64's estimate of overstrength is applied to it.", 1, 500000, 1000,
        "Not used");
    private static readonly Column<double?> Sp = Column.Number("sp", "The Sp that the static force was found with.", 0.7, 1, 0.7, "0.7");
    private static readonly Column<double?> Pga = Column.Number(
        "pga_g", "The peak ground acceleration, in g. Neither pESA force is less than this times the weight.", 0, 3, 0.3, "0");
    private static readonly Column<double?> Kdia = Column.Number("kdia", "Kdia of Equation C5.98b, applied to the whole floor.", 1, 2, 1, "1");
    private static readonly Column<double?> Shrinkage = Column.Number(
        "mesh_shrinkage_strain", "What shrinkage and creep have already put into brittle mesh.", 0, 0.03, 0.006, "0.006, which is provisional");

    public static readonly CheckTable Table = CheckTable.Of<DiaphragmInput, DiaphragmOutput>(
        "diaphragm",
        "The strength of a rectangular floor in its own plane, by a grillage (C5.6.3 and Appendix C5D).",
        "The floor is of even weight, and spans between a support along each end. It needs slab_bars or mesh. It carries the more of strut "
        + "and tie without brittle mesh, and an elastic analysis with it. An opening needs both its sizes.",
        [
            Span, Depth, Topping, Weight, BuildingColumns.YearDesigned, FloorColumns.FcProbable, Mesh, SlabBars, ChordBars, Starters, OpeningLength,
            OpeningDepth, OpeningX, OpeningY, Grid, Demand, Overstrength, StaticForce, Sp, Pga, Kdia, Shrinkage,
        ],
        Read,
        DiaphragmCalculator.Calculate,
        new("capacity_kn", "The whole inertia force that the floor can carry, the lesser of the two senses.",
            result => Units.ToKn(result.CapacityN)),
        new("capacity_g", "The same over the floor's weight.", result => result.CapacityG),
        new("limited_by", "What reaches its strength first, or does most of the work in the mechanism.", result => result.LimitedBy),
        new("residual", "The largest force left out of balance at a node, over the capacity.", result => result.Residual),
        new("score_pct", "By Equation C5.98. Empty with no demand.", result => result.Score),
        new("method", "The analysis that gives the most: strut and tie, or elastic.", result => result.Method));

    private static DiaphragmInput Read(Row row) => new()
    {
        SpanMm = row.Get(Span).GetValueOrDefault(),
        DepthMm = row.Get(Depth).GetValueOrDefault(),
        ToppingMm = row.Get(Topping).GetValueOrDefault(),
        WeightN = row.Get(Weight, Units.FromKn).GetValueOrDefault(),
        YearDesigned = row.Get(BuildingColumns.YearDesigned).GetValueOrDefault(),
        FcProbableMpa = row.Get(FloorColumns.FcProbable),
        Mesh = row.Get(Mesh),
        SlabBars = row.Get(SlabBars),
        ChordBars = row.Get(ChordBars) ?? [],
        Starters = row.Get(Starters),
        OpeningLengthMm = row.Get(OpeningLength),
        OpeningDepthMm = row.Get(OpeningDepth),
        OpeningXMm = row.Get(OpeningX),
        OpeningYMm = row.Get(OpeningY),
        GridMm = row.Get(Grid),
        DemandN = row.Get(Demand, Units.FromKn),
        OverstrengthN = row.Get(Overstrength, Units.FromKn),
        StaticForceN = row.Get(StaticForce, Units.FromKn),
        Sp = row.Get(Sp),
        PgaG = row.Get(Pga),
        Kdia = row.Get(Kdia),
        MeshShrinkageStrain = row.Get(Shrinkage),
    };
}
