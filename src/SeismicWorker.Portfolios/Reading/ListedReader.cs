using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>One row of a list to a building that can be screened.</summary>
internal static class ListedReader
{
    private const string NeededBy = "screening";

    private static readonly string[] Unknowns = ["", "?", "unknown", "notknown", "n/a", "na", "tbc"];

    /// <summary>Lists often say "unknown" where they might leave a blank.</summary>
    public static bool IsKnown(Row row, Column column) => !Unknowns.Contains(Words.Key(row.Text(column)));

    public static ListedBuilding Read(BuildingRows rows, Row row, SettingRows sharedSettings)
    {
        row.Require(BuildingColumns.Storeys, NeededBy);
        row.Require(BuildingColumns.System, NeededBy);
        return new()
        {
            Id = rows.Id,
            Name = row.Get(BuildingColumns.Name) ?? "",
            Location = row.Get(BuildingColumns.Location),
            Address = row.Get(BuildingColumns.Address),
            Latitude = row.Get(BuildingColumns.Latitude),
            Longitude = row.Get(BuildingColumns.Longitude),
            Easting = row.Get(BuildingColumns.Easting),
            Northing = row.Get(BuildingColumns.Northing),
            Z = row.Get(BuildingColumns.Z),
            FaultDistanceKm = IfKnown(row, BuildingColumns.FaultDistance),
            SoilClass = IfKnown(row, BuildingColumns.SoilClass),
            ImportanceLevel = IfKnown(row, BuildingColumns.ImportanceLevel),
            YearDesigned = row.Get(BuildingColumns.YearDesigned).GetValueOrDefault(),
            Storeys = row.Get(BuildingColumns.Storeys).GetValueOrDefault(),
            System = row.Get(BuildingColumns.System).GetValueOrDefault(),
            FloorType = IfKnown(row, BuildingColumns.FloorType),
            FloorAreaMm2 = IfKnown(row, BuildingColumns.FloorArea) is { } area ? Units.FromSquareMetres(area) : null,
            Settings = SettingsReader.Merge(SettingsReader.Read(rows[SettingColumns.Table]), sharedSettings, rows.Inherited),
            Source = row.Source,
        };
    }

    private static T? IfKnown<T>(Row row, Column<T> column) => IsKnown(row, column) ? row.Get(column) : default;
}
