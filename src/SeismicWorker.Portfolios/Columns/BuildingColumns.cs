using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class BuildingColumns
{
    /// <summary>Also the first column of the tables whose rows each belong to one building.</summary>
    public static readonly Column<string?> BuildingId = Column.Text("building_id", "The building's id, the same in every table.", "B1");
    public static readonly Column<string?> Name = Column.Text("name", "What the reports call it.", "Harbour House", "No name");
    public static readonly Column<string?> Location = new(
        "location", "A place in NZS 1170.5 Table 3.3. Case and macrons do not matter.", new TextType(Places.Names), "Wellington", "z is needed");
    public static readonly Column<double?> Z = Column.Number(
        "z", "The hazard factor. It overrides the location's.", 0.05, 1.5, 0.4, "The location's");
    public static readonly Column<double?> FaultDistance = Column.Number(
        "fault_distance_km", "The distance to the nearest major fault. It overrides the location's.",
        0, 1000, 2, "The location's; with no location, 0");
    public static readonly Column<SoilClass?> SoilClass = new(
        "soil_class", "The site subsoil class of NZS 1170.5.", Choice.Symbols<SoilClass>(), "C");
    public static readonly Column<int?> ImportanceLevel = new("importance_level", "The importance level of AS/NZS 1170.0.", new WholeType(1, 4), "2");
    public static readonly Column<int?> YearDesigned = new(
        "year_designed", "The year of the design. It sets the default materials and detailing.", new WholeType(1880, 2100), "1984");

    public static readonly Table Table = new(
        "buildings", "One row is a building. It needs a location, a z, or both.",
        BuildingId, Name, Location, Z, FaultDistance, SoilClass, ImportanceLevel, YearDesigned);
}
