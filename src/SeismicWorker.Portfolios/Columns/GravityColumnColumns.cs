using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class GravityColumnColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Selection?> Storeys = Column.Of(
        "storeys", "The storeys that it stands in with this load.", SelectionType.Storeys("all"), "1-2", "all")
        .From<SuppliedColumn>(column => column.Storeys);
    public static readonly Column<string?> SectionId = Column.Text("section_id", "A section's id.", "C1")
        .From<SuppliedColumn>(column => column.SectionId);
    public static readonly Column<double?> Axial = MemberColumns.Axial.As("The whole gravity load in it.", 1800)
        .From<SuppliedColumn>(column => column.AxialN);
    public static readonly Column<double?> ClearHeight = MemberColumns.ClearHeight.As("The height that is free to bend.", 2.9)
        .From<SuppliedColumn>(column => column.ClearHeightMm);
    public static readonly Column<string?> Name = Column.Text("name", "What the reports call it.", "B2", "Its section's id")
        .From<SuppliedColumn>(column => column.Name);
    public static readonly Column<bool?> Rotated = Column.Flag("rotated", "The section's width, not its depth, lies along X.")
        .From<SuppliedColumn>(column => column.Rotated);
    public static readonly Column<int?> BeamSides = Column.Of(
        "beam_sides", "How many of the four sides of its joints have beams. A lightly tied joint with 1 to 3 meets the third condition of C5.3.2.",
        new WholeType(0, 4), "2", "Its joints are not assessed")
        .From<SuppliedColumn>(column => column.BeamSides);
    public static readonly Column<bool?> StaysElastic = MemberColumns.StaysElastic.From<SuppliedColumn>(column => column.StaysElastic);
    public static readonly Column<bool?> GravityRedistributes = MemberColumns.GravityRedistributes
        .From<SuppliedColumn>(column => column.GravityRedistributes);

    public static readonly Table Table = new(
        "gravity_columns",
        "One row is a column of a supplied building that only follows the drifts. It is checked each way. "
        + "A modelled building has its gravity columns in the members table instead.",
        BuildingId, Storeys, SectionId, Axial, ClearHeight, Name, Rotated, BeamSides, StaysElastic, GravityRedistributes)
    {
        Records = building => building.Supplied?.GravityColumns ?? [],
        Key = [Name, SectionId],
        OnlyFor = Evidence.Supplied,
    };
}
