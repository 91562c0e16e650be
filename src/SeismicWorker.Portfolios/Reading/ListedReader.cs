using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>One row of a list to a building that can be screened.</summary>
internal static class ListedReader
{
    /// <summary>Before this year a "flat slab" is far more likely to be cast in situ than to be of precast planks.</summary>
    private const int FirstYearOfPlanks = 1965;

    /// <summary>For a band with no ends. It is never used as a value.</summary>
    private const int SomeYear = 1970, SomeStoreys = 1;

    public static bool IsKnown(Row row, Column column) => !ListWords.IsUnknown(row.Text(column));

    public static ListedBuilding Read(BuildingRows rows, Row row, SettingRows sharedSettings)
    {
        var (system, material) = (IfKnown(row, ListColumns.System) ?? Construction.Unknown, IfKnown(row, ListColumns.Material) ?? Construction.Unknown);
        var systems = system.Systems.Length > 0 ? system.Systems : material.Systems;
        var years = BandOf(row, ListColumns.Years, system.Years ?? material.Years);
        var storeys = BandOf(row, ListColumns.Storeys, system.Storeys ?? material.Storeys);
        var floor = FloorOf(row, years);
        SecondOpinions.Note(row);
        List<string> readAs = [.. Assumptions(row, system, material, systems.Length > 0), .. floor?.ReadAs is { } taken ? [taken] : Array.Empty<string>(), .. row.Mapped];
        return new()
        {
            Id = rows.Id,
            Name = row.Get(BuildingColumns.Name) ?? "",
            Location = SiteCells.Text(row, BuildingColumns.Location),
            Address = SiteCells.Text(row, BuildingColumns.Address),
            Latitude = SiteCells.Coordinate(row, BuildingColumns.Latitude),
            Longitude = SiteCells.Coordinate(row, BuildingColumns.Longitude),
            Easting = SiteCells.Coordinate(row, BuildingColumns.Easting),
            Northing = SiteCells.Coordinate(row, BuildingColumns.Northing),
            Z = IfKnown(row, BuildingColumns.Z),
            FaultDistanceKm = IfKnown(row, BuildingColumns.FaultDistance),
            SoilClass = IfKnown(row, BuildingColumns.SoilClass),
            ImportanceLevel = IfKnown(row, BuildingColumns.ImportanceLevel),
            YearDesigned = years.First ?? years.Last ?? SomeYear,
            YearBand = IsOne(years) ? null : years,
            Storeys = storeys.First ?? storeys.Last ?? SomeStoreys,
            StoreysBand = IsOne(storeys) ? null : storeys,
            System = systems.FirstOrDefault(),
            Systems = systems.Length == 1 ? null : systems.Length == 0 ? Enum.GetValues<StructuralSystem>() : systems,
            FloorType = floor?.Type ?? system.Floor ?? material.Floor,
            FloorAreaMm2 = IfKnown(row, BuildingColumns.FloorArea) is { } area ? Units.FromSquareMetres(area) : null,
            ReadAs = readAs.Count > 0 ? readAs : null,
            Settings = SettingsReader.Merge(SettingsReader.Read(rows[SettingColumns.Table]), sharedSettings, rows.Inherited),
            Source = row.Source,
        };
    }

    private static T? IfKnown<T>(Row row, Column<T> column) => IsKnown(row, column) ? row.Get(column) : default;

    private static bool IsOne(Band band) => band.First is not null && band.First == band.Last;

    /// <summary>A blank cell is a mix. A column that is missing altogether is more likely to be there under another heading.</summary>
    /// <param name="coded">What the building's construction code says.</param>
    private static Band BandOf(Row row, Column<Band?> column, Band? coded)
    {
        if (coded is null && !row.HasColumn(column))
        {
            row.Require(column, "screening");
        }

        // A date is a fault in any other cell.
        return column == ListColumns.Years && Bands.YearOfDate(row.Text(column)) is { } year ? new(year, year) : IfKnown(row, column) ?? coded ?? Bands.Unknown;
    }

    private static ListedFloor? FloorOf(Row row, Band years)
    {
        var (floor, text) = (IfKnown(row, ListColumns.Floor), row.Text(ListColumns.Floor));
        if (floor is { IsAnyPrecast: true } && !(years.First >= FirstYearOfPlanks))
        {
            return new(FloorType.Rib, "a precast floor of no stated kind, which may be older than hollow-core, is taken as ribs");
        }

        bool isEarly = years.Last < FirstYearOfPlanks;
        if (floor is not { HasTwoMeanings: true } || !(isEarly || FloorWords.IsUnclear(text)))
        {
            return floor;
        }

        bool inSitu = isEarly && FloorWords.IsUnclear(text);
        row.Doubt(ListColumns.Floor,
            $"{Words.Quote(text)} may mean an in-situ slab on columns, or precast planks. It is taken as {(inSitu ? "the first, for its age" : "the second")}.",
            "Write flat-plate for the first, or precast flat slab for the second.");
        return inSitu ? new(FloorType.FlatPlate) : floor;
    }

    private static IEnumerable<string> Assumptions(Row row, Construction system, Construction material, bool hasSystem)
    {
        // Our own columns are documented as concrete unless stated. A list's own say nothing of the kind.
        bool inDoubt = !hasSystem || row.Has(BuildingColumns.Material) || row.IsRenamed(BuildingColumns.Material) || row.IsRenamed(BuildingColumns.System)
            || !BuildingColumns.System.Type.Choices.Contains(row.Text(BuildingColumns.System), StringComparer.OrdinalIgnoreCase);
        (bool Applies, string Text)[] assumptions =
        [
            (inDoubt && system.Material != Material.Concrete && material.Material != Material.Concrete, "the material is not known, and is taken as concrete"),
            (system.IsTiltUp || material.IsTiltUp,
                "tilt-up panels are screened as concrete walls, without their light roof or their face load, either of which may govern"),
            (system.HasLightRoof || material.HasLightRoof, "its light roof is screened as a concrete one"),
            (system.HasSoftStorey || material.HasSoftStorey, "it has a soft storey, which few of the samples have, so it may well be below the range"),
            (system.HasInfill || material.HasInfill, "its masonry infill is left out, and may govern"),
        ];
        return assumptions.Where(each => each.Applies).Select(each => each.Text);
    }
}
