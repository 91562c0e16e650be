using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class StairColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that it climbs.", SelectionType.Storeys("all"), "1-2", "all")
        .From<Stair>(stair => stair.Storeys);
    public static readonly Column<Axis?> Direction = Column.Of("direction", "The axis that the flight runs along.", Choice.Symbols<Axis>(), "X")
        .From<Stair>(stair => stair.Direction);
    public static readonly Column<double?> Ledge = Column.Number(
        "ledge_mm", "How far the sliding end overlaps its ledge; 0 for a flight that is fixed at both ends.", 0, 1000, 100)
        .From<Stair>(stair => stair.LedgeMm);
    public static readonly Column<string?> Name = Column.Text("name", "What the report calls it.", "North", "Its storeys and direction")
        .From<Stair>(stair => stair.Name);
    public static readonly Column<double?> Position = Column.Number(
        "position_m", "Its coordinate across the flight: y for a flight along X.", -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 6,
        "The edge of the floor that drifts more")
        .From<Stair>(stair => stair.PositionMm);
    public static readonly Column<double?> Gap = Column.Number(
        "gap_mm", "The clear gap that lets the sliding end close.", 0, 1000, 30, "Closing is left undecided")
        .From<Stair>(stair => stair.GapMm);
    public static readonly Column<bool?> Armoured = Column.Flag("armoured", "Both the ledge and the end of the flight are armoured.")
        .From<Stair>(stair => stair.Armoured);
    public static readonly Column<int?> Hinges = Column.Of(
        "hinges", "The beam hinges whose elongation opens the sliding end.", new WholeType(0, 20), "2",
        "2, or 0 where no frame runs along the flight")
        .From<Stair>(stair => stair.Hinges);

    public static readonly Table Table = new(
        "stairs",
        "One row is a stair whose flights slide on a ledge. The building's workbook compares it with today's code. "
        + "It is never scored, so stairs stay listed as not assessed.",
        BuildingId, Storeys, Direction, Ledge, Name, Position, Gap, Armoured, Hinges)
    {
        Records = building => building.Stairs,
        Key = [Name, Direction],
        OnlyFor = Evidence.Modelled,
    };
}
