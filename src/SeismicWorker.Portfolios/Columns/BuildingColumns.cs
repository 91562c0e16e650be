using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class BuildingColumns
{
    /// <summary>Also the first column of the tables whose rows each belong to one building.</summary>
    public static readonly Column<string?> BuildingId = Column.Text("building_id", "The building's id, the same in every table. A list that stands alone needs none.", "B1");
    public static readonly Column<string?> Name = Column.Text("name", "What the reports call it.", "Harbour House", "No name")
        .From<Building>(building => building.Name);
    public static readonly Column<string?> Location = Column.Of(
        "location", "A place in NZS 1170.5 Table 3.3, another town or suburb, a council, or an address.", new TextType(Places.Names), "Wellington",
        "An address, coordinates or z is needed")
        .From<Building>(building => building.Site.Location);
    public static readonly Column<string?> Address = Column.Text(
        "address", "The street address. Its suburb or town can stand for the location.", "12 Main Street Upper Hutt", "Not used")
        .From<Building>(building => building.Site.Address);
    public static readonly Column<double?> Latitude = Column.Number(
        "latitude", "In degrees, negative to the south. With the longitude it can stand for the location.", -53, -29, -41.29, "Not used")
        .From<Building>(building => building.Site.Latitude);
    public static readonly Column<double?> Longitude = Column.Number("longitude", "In degrees east.", -180, 185, 174.78, "Not used")
        .From<Building>(building => building.Site.Longitude);
    public static readonly Column<double?> Easting = Column.Number(
        "easting", "NZTM, in metres. With the northing it can stand for the location.", 1_000_000, 2_200_000, 1_748_700, "Not used")
        .From<Building>(building => building.Site.Easting);
    public static readonly Column<double?> Northing = Column.Number("northing", "NZTM, in metres.", 4_700_000, 6_300_000, 5_427_900, "Not used")
        .From<Building>(building => building.Site.Northing);
    public static readonly Column<double?> Z = Column.Number(
        "z", "The hazard factor. It overrides the location's.", 0.05, 1.5, 0.4, "The location's")
        .From<Building>(building => building.Site.Z);
    public static readonly Column<double?> FaultDistance = Column.Number(
        "fault_distance_km", "The distance to the nearest major fault. It overrides the location's.",
        0, 1000, 2, "The location's; with no location, 0")
        .From<Building>(building => building.Site.FaultDistanceKm);
    public static readonly Column<SoilClass?> SoilClass = Column.Of(
        "soil_class", "The site subsoil class of NZS 1170.5.", Choice.Symbols<SoilClass>(), "C", "Required, but for screening, where it varies")
        .From<Building>(building => building.Site.SoilClass);
    public static readonly Column<int?> ImportanceLevel = Column.Of(
        "importance_level", "The importance level of AS/NZS 1170.0.", new WholeType(1, 4), "2", "Required, but for screening, where it is 2")
        .From<Building>(building => building.Site.ImportanceLevel);
    public static readonly Column<int?> YearDesigned = Column.Of(
        "year_designed", "The year of the design. It sets the default materials and detailing. Screening also takes a band such as 1960s, or a blank.", new WholeType(1880, 2100), "1984")
        .From<Building>(building => building.YearDesigned);
    public static readonly Column<Evidence?> Evidence = new(
        "evidence", "What the result is to rest on: our model, your own analysis, or this row alone.",
        Choice.Names<Evidence>(), "modelled", "By the tables that have rows for it; with none, screening");
    public static readonly Column<string?> Material = Column.Text(
        "material", "What resists sway. A building of timber, steel or masonry is set aside.", "concrete", "Concrete");
    public static readonly Column<int?> Storeys = new(
        "storeys", "Screening: the number of storeys above the ground. Over 30 is not screened. A band such as 3-5 is read too.", new WholeType(1, Limits.Storeys), "4",
        "A mix");
    public static readonly Column<StructuralSystem?> System = new(
        "system", "Screening: whether frames, walls or both resist sway. A description or a GEM code is read too.", Choice.Names<StructuralSystem>(), "frame", "A mix");
    public static readonly Column<FloorType?> FloorType = new(
        "floor_type", "Screening: the kind of floor.", Choice.Names<FloorType>(), "hollow-core", "It varies, by the era");
    public static readonly Column<double?> FloorArea = Column.Number(
        "floor_area_m2", "Screening: the area of one floor.", 10, 100_000, 600, "It varies");

    public static readonly Table Table = new(
        "buildings", "One row is a building. It needs a location, an address, coordinates or a z. A building with no rows in the other tables is screened.",
        BuildingId, Name, Location, Z, FaultDistance, SoilClass, ImportanceLevel, YearDesigned, Evidence, Material, Storeys, System, FloorType, FloorArea,
        Address, Latitude, Longitude, Easting, Northing)
    {
        Records = building => [building],
    };

    public static readonly Column[] Coordinates = [Latitude, Longitude, Easting, Northing];

    /// <summary>A building needs at least one of these.</summary>
    public static readonly Column[] Placing = [Location, Z, Address, .. Coordinates];
}
