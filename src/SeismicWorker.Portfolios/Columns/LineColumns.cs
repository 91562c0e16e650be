using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class LineColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<string?> LineId = Column.Text("line_id", "The line's id within its building.", "A").From<Line>(line => line.Id);
    public static readonly Column<LineKind?> Kind = Column.Of(
        "kind", "Frames and walls resist sway along their line only. Gravity columns carry weight and follow the drift.",
        Choice.Names<LineKind>(), "frame")
        .From<Line>(line => line.Kind);
    public static readonly Column<Axis?> Direction = Column.Of("direction", "The axis that the line runs along.", Choice.Symbols<Axis>(), "X")
        .From<Line>(line => line.Direction);
    public static readonly Column<double[]?> Position = Column.Of(
        "position_m", "Its coordinate on the other axis. A list makes like lines, with ids such as A.1 and A.2.",
        new NumberListType(new(-StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, "m"), Limits.Bays + 1), "0;18")
        .From<Line>(line => line.PositionMm);
    public static readonly Column<double?> Start = Column.Number(
        "start_m", "The coordinate of the centre of column or wall 1 along the line.",
        -StoreyColumns.PlanExtent, StoreyColumns.PlanExtent, 6, "0")
        .From<Line>(line => line.StartMm);
    public static readonly Column<double[]?> Bays = Column.Of(
        "bays_m", "The distances between column or wall centres, from the start. 3x6 is three bays of 6 m.",
        new NumberListType(new(0.5, 40, "m"), Limits.Bays) { UsualLeast = 4 }, "6;7.5;6", "A single column or wall")
        .From<Line>(line => line.BaysMm);
    public static readonly Column<bool?> Base = Column.Of(
        "base", "How the columns meet the foundation.", new ChoiceType<bool?>(("fixed", false), ("pinned", true)), "pinned", "fixed")
        .From<Line>(line => line.PinnedBase);

    public static readonly Table Table = new(
        "lines",
        "One row is a line of columns or walls in plan, or several like lines. Columns of two lines that stand at one point are one column. "
        + "A wall line holds only walls, and coupling beams that span the gaps between them. A core is one or two wall lines each way, "
        + "with flanges for the returns. Every storey needs a frame or wall each way, and three lines that do not meet at one point.",
        BuildingId, LineId, Kind, Direction, Position, Start, Bays, Base)
    {
        Records = building => building.Lines,
        Key = [LineId],
        OnlyFor = Evidence.Modelled,
    };
}
