using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class StoreyColumns
{
    /// <summary>How far from the origin a point in plan may be, in metres. It is small enough to catch millimetres.</summary>
    public const double PlanExtent = 500;

    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that the row describes, from 1 at the ground.", SelectionType.Storeys(), "2-6")
        .From<NumberedStorey>(row => row.Number);
    public static readonly Column<double?> Height = Column.Number("height_m", "Floor to floor, between beam centrelines.", 1.5, 15, 3.6)
        .From<NumberedStorey>(row => row.Storey.HeightMm);
    public static readonly Column<double?> Weight = Column.Number(
        "weight_kn", "The seismic weight (G + ψE·Q) of each floor, with its share of columns and cladding.",
        10, 500_000, 4200, "weight_kpa is needed")
        .From<NumberedStorey>(row => row.Storey.WeightN);
    public static readonly Column<double?> WeightPerArea = Column.Number(
        "weight_kpa", "The same weight for each square metre of the floor.", 0.3, 50, 8.5, "weight_kn is needed")
        .From<NumberedStorey>(row => row.Storey.WeightMpa);
    public static readonly Column<double?> MinX = Edge("x_min_m", "the lowest X", -0.5).From<NumberedStorey>(row => row.Storey.MinXMm);
    public static readonly Column<double?> MaxX = Edge("x_max_m", "the highest X", 24.5).From<NumberedStorey>(row => row.Storey.MaxXMm);
    public static readonly Column<double?> MinY = Edge("y_min_m", "the lowest Y", -0.5).From<NumberedStorey>(row => row.Storey.MinYMm);
    public static readonly Column<double?> MaxY = Edge("y_max_m", "the highest Y", 18.5).From<NumberedStorey>(row => row.Storey.MaxYMm);
    public static readonly Column<double?> MassX = Column.Number(
        "mass_x_m", "X of the centre of mass.", -PlanExtent, PlanExtent, 12, "The middle of the floor")
        .From<NumberedStorey>(row => row.Storey.MassXMm);
    public static readonly Column<double?> MassY = Column.Number(
        "mass_y_m", "Y of the centre of mass.", -PlanExtent, PlanExtent, 9, "The middle of the floor")
        .From<NumberedStorey>(row => row.Storey.MassYMm);

    public static readonly Table Table = new(
        "storeys",
        "One row is a run of like storeys, each with the floor on top of it. Every storey from 1 to the roof is in exactly one row, "
        + "with one of the two weights. A supplied building needs weights only to calculate P-delta or to update original calculations.",
        BuildingId, Storeys, Height, Weight, WeightPerArea, MinX, MaxX, MinY, MaxY, MassX, MassY)
    {
        Records = building => building.Storeys.Select((storey, index) => new NumberedStorey(index + 1, storey)),
    };

    private static Column<double?> Edge(string name, string side, double example) =>
        Column.Number(name, $"The floor's edge at {side}.", -PlanExtent, PlanExtent, example, "The storey's outermost column or wall");
}

/// <param name="Number">From 1 at the ground.</param>
internal sealed record NumberedStorey(int Number, Storey Storey);
