using System.Globalization;
using CsvHelper;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>A synthetic national list of buildings with one row each, for trying screening and measuring it.</summary>
public static class CouncilList
{
    private static readonly string[] Cities =
        ["Auckland", "Auckland", "Wellington", "Wellington", "Christchurch", "Hamilton", "Dunedin", "Tauranga", "Lower Hutt", "Palmerston North"];

    /// <summary>A seed always gives the same rows in one release, and a longer list begins with them.</summary>
    public static IReadOnlyList<ListedBuilding> Draw(int buildings, int seed)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(buildings);
        var random = new Random(seed);
        return [.. Enumerable.Range(1, buildings).Select(number => Draw(number, random))];
    }

    /// <summary>Writes the rows as buildings.csv.</summary>
    public static void Write(int buildings, int seed, string directory)
    {
        Directory.CreateDirectory(directory);
        using var file = new StreamWriter(Path.Combine(directory, "buildings.csv"));
        using var csv = CsvWriter.Create(file, new() { NewLine = "\n" }, leaveOpen: true);
        csv.WriteRecord(
            "building_id,name,location,soil_class,importance_level,year_designed,storeys,system,floor_type,floor_area_m2".Split(','));
        foreach (var row in Draw(buildings, seed))
        {
            object?[] cells =
            [
                row.Id, row.Name, row.Location, row.SoilClass, row.ImportanceLevel, row.YearDesigned, row.Storeys, Choice.NameOf(row.System),
                row.FloorType is { } floor ? Choice.NameOf(floor) : null, row.FloorAreaMm2 is { } area ? Units.ToSquareMetres(area) : null,
            ];
            csv.WriteRecord(Array.ConvertAll(cells, cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? ""));
        }
    }

    private static ListedBuilding Draw(int number, Random random)
    {
        int year = random.Next(1920, 2021);
        int storeys = random.NextDouble() switch
        {
            < 0.2 => 1,
            < 0.47 => 2,
            < 0.63 => 3,
            < 0.85 => random.Next(4, 7),
            _ when year < 1955 => random.Next(4, 9),
            < 0.98 => random.Next(7, 13),
            _ => year < 1965 ? 12 : random.Next(13, 21),
        };
        var system = random.NextDouble() switch { < 0.5 => StructuralSystem.Frame, < 0.82 => StructuralSystem.Wall, _ => StructuralSystem.Dual };
        return new()
        {
            Id = FormattableString.Invariant($"L{number:0000}"),
            Name = FormattableString.Invariant($"Synthetic {storeys}-storey {Choice.NameOf(system)} building"),
            Location = random.Chance(storeys > 6 ? 0.9 : 0.5) ? random.OneOf<string>(Cities) : Places.Names[random.Next(Places.Names.Count)],
            SoilClass = random.Chance(0.4) ? null : DesignBrief.DrawSoil(random),
            ImportanceLevel = random.Chance(0.3) ? null : random.Chance(0.8) ? 2 : random.OneOf(1, 3, 3, 3, 4),
            YearDesigned = year,
            Storeys = storeys,
            System = system,
            FloorType = random.Chance(0.4) ? null : DrawFloor(year, random),
            FloorAreaMm2 = random.Chance(0.5) ? null : Units.FromSquareMetres(random.Stepped(120, 1500, 10)),
        };
    }

    private static FloorType DrawFloor(int year, Random random) => year >= 1965 && random.Chance(year < 1980 ? 0.35 : 0.8)
        ? random.OneOf(FloorType.HollowCore, FloorType.HollowCore, FloorType.DoubleTee, FloorType.Rib, FloorType.FlatSlab)
        : year >= 1950 && random.Chance(0.2) ? FloorType.FlatPlate : FloorType.InSitu;
}
