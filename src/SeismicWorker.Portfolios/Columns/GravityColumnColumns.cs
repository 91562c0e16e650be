using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class GravityColumnColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = new(
        "storeys", "The storeys that it stands in with this load.", new SelectionType(Limits.Storeys, "all"), "1-2", "all");
    public static readonly Column<string?> SectionId = Column.Text("section_id", "A section's id.", "C1");
    public static readonly Column<double?> Axial = Column.Number("axial_kn", "The whole gravity load in it.", 0, 100_000, 1800);
    public static readonly Column<double?> ClearHeight = Column.Number("clear_height_m", "The height that is free to bend.", 0.2, 30, 2.9);
    public static readonly Column<string?> Name = Column.Text("name", "What the reports call it.", "B2", "Its section's id");
    public static readonly Column<bool?> Rotated = Column.Flag("rotated", "The section's width, not its depth, lies along X.");
    public static readonly Column<int?> BeamSides = new(
        "beam_sides", "How many of the four sides of its joints have beams. A lightly tied joint with 1 to 3 meets the third condition of C5.3.2.",
        new WholeType(0, 4), "2", "Its joints are not assessed");
    public static readonly Column<bool?> StaysElastic = MemberColumns.StaysElastic;
    public static readonly Column<bool?> GravityRedistributes = MemberColumns.GravityRedistributes;

    public static readonly Table Table = new(
        "gravity_columns",
        "One row is a column of a supplied building that only follows the drifts. It is checked each way. "
        + "A modelled building has its gravity columns in the members table instead.",
        BuildingId, Storeys, SectionId, Axial, ClearHeight, Name, Rotated, BeamSides, StaysElastic, GravityRedistributes);
}
