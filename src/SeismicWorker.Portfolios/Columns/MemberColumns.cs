using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class MemberColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<string?> Lines = Column.Text(
        "lines", "Line ids parted by semicolons, or all. A means every line of that row, and A.2 its second. "
        + "For beams, all is every frame; for walls, every wall line; for columns, every other line.", "A;B")
        .From<GroupOnLine>(row => row.Line.Id);
    public static readonly Column<MemberRole?> Role = Column.Of(
        "role", "Beams on a wall line are coupling beams. Those on a gravity line only set the clear height of its columns.",
        Choice.Names<MemberRole>(), "column")
        .From<GroupOnLine>(row => row.Group.Role);
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that the members are in. A beam belongs to the storey below it.",
        SelectionType.Storeys("all"), "1-3", "all")
        .From<GroupOnLine>(row => row.Group.Storeys);
    public static readonly Column<Selection?> Positions = Column.Of(
        "positions", "Bay numbers for beams, and column or wall numbers otherwise, from the start of the line.",
        new SelectionType(Limits.Bays + 1, "all", "ends", "interior"), "ends", "all")
        .From<GroupOnLine>(row => row.Group.Positions);
    public static readonly Column<string?> SectionId = Column.Text("section_id", "A section's id, or none to leave these members out.", "C1")
        .From<GroupOnLine>(row => row.Group.SectionId ?? "none");
    public static readonly Column<bool?> Rotated = Column.Flag(
        "rotated", "Columns: the section's width, not its depth, lies along the line. Walls: it is turned end for end.")
        .From<GroupOnLine>(row => row.Group.Rotated);
    public static readonly Column<double?> TributaryArea = Column.Number(
        "tributary_area_m2", "Columns and walls: the floor area that each carries at each of these storeys.",
        0, 1000, 36, "The part of the floor nearest to it")
        .From<GroupOnLine>(row => row.Group.TributaryAreaMm2);
    public static readonly Column<double?> Axial = Column.Number(
        "axial_kn", "Columns and walls: the whole gravity load in each.", 0, 100_000, 1800, "The sum of the floors above")
        .From<GroupOnLine>(row => row.Group.AxialN);
    public static readonly Column<double?> ClearHeight = Column.Number(
        "clear_height_m", "Columns: the height that is free to bend. Give it for a captive column.",
        0.2, 30, 2.9, "The storey height less the depth of the beams, else of the floor")
        .From<GroupOnLine>(row => row.Group.ClearHeightMm);
    public static readonly Column<bool?> GravityRedistributes = Column.Flag(
        "gravity_redistributes", "Columns: the floor stands if one is lost, so the fourth condition of C5.3.2 does not hold.")
        .From<GroupOnLine>(row => row.Group.GravityRedistributes);
    public static readonly Column<bool?> StaysElastic = Column.Flag(
        "stays_elastic", "Gravity columns: shown to stay elastic, so the first condition of C5.3.2 does not hold.")
        .From<GroupOnLine>(row => row.Group.StaysElastic);
    public static readonly Column<bool?> TiedToFloor = Column.Flag(
        "tied_to_floor", "Frame columns: tied into each floor at right angles to the frame, as C5.5.3.2.1 asks.",
        "In doubt only for an exterior column with no beam at right angles, beside a floor that is not in situ")
        .From<GroupOnLine>(row => row.Group.TiedToFloor);
    public static readonly Column<double?> Load = Column.Number(
        "load_kn_per_m", "Beams: the uniform gravity load.", 0, 1000, 35, "From the floor's weight and span")
        .From<GroupOnLine>(row => row.Group.LoadNPerMm);

    public static readonly Table Table = new(
        "members",
        "One row gives a section to some beams, columns or walls. A member exists only where a row covers it. Give the general case and its "
        + "exceptions, in any order: on each line, a row whose storeys and positions lie wholly inside another's wins, and of two that cover the "
        + "same members, the one whose lines lie wholly inside the other's. Any other overlap is an error.",
        BuildingId, Lines, Role, Storeys, Positions, SectionId, Rotated, TributaryArea, Axial, ClearHeight, GravityRedistributes, StaysElastic, Load,
        TiedToFloor)
    {
        Records = building => building.Lines.SelectMany(line => line.Members, (line, group) => new GroupOnLine(line, group)),
        Key = [Lines, Role, Positions],
        OnlyFor = Evidence.Modelled,
    };
}

internal sealed record GroupOnLine(Line Line, MemberGroup Group);
