using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Decides whether a building is set aside, screened or described in full, and has it read.</summary>
internal static class EntryReader
{
    private static readonly Column[] Placing =
    [
        BuildingColumns.Location, BuildingColumns.Z, BuildingColumns.Address, BuildingColumns.Latitude, BuildingColumns.Longitude,
        BuildingColumns.Easting, BuildingColumns.Northing,
    ];

    public static PortfolioEntry Read(BuildingRows rows, SectionLibrary sharedSections, SettingRows sharedSettings)
    {
        var row = rows[BuildingColumns.Table][0];
        row.Get(BuildingColumns.BuildingId);
        foreach (var twin in rows[BuildingColumns.Table].Skip(1))
        {
            twin.Error(BuildingColumns.BuildingId, $"Row {row.Source.Row} already has the id {Words.Quote(rows.Id)}, so neither is assessed.",
                "Give each building its own id.");
        }

        var entry = Materials.NotConcrete(row) is { } cell ? SetAside(rows, row, cell) : Concrete(rows, row, sharedSections, sharedSettings);
        return entry with { Extras = row.Extras };
    }

    private static PortfolioEntry SetAside(BuildingRows rows, Row row, Column cell)
    {
        row.Warn(cell, $"{Words.Quote(row.Text(cell))} is not concrete, so the building is set aside.",
            "Assess it another way. If concrete resists its sway, correct the cell.");
        return new(rows.Id, row.Text(BuildingColumns.Name), null, rows.OwnProblems()) { SetAside = rows.HasErrors ? null : row.Text(cell) };
    }

    private static PortfolioEntry Concrete(BuildingRows rows, Row row, SectionLibrary sharedSections, SettingRows sharedSettings)
    {
        if (!Array.Exists(Placing, row.Has))
        {
            row.Error(BuildingColumns.Location, "The building has neither a location nor a z.",
                "Give a place such as Wellington, an address, coordinates, or its hazard factor.");
        }

        string[] describing =
        [
            .. PortfolioTables.All.Where(table => table != BuildingColumns.Table && table != SettingColumns.Table && rows[table].Count > 0)
                .Select(table => table.Name),
        ];
        var stated = row.Get(BuildingColumns.Evidence);
        bool listed = describing.Length == 0 && (row.Has(BuildingColumns.Storeys) || row.Has(BuildingColumns.System));
        if (stated is null ? listed : stated == Evidence.Screening)
        {
            return Listed(rows, row, describing, sharedSettings);
        }

        if (stated is null && describing.Length == 0)
        {
            row.Error(BuildingColumns.BuildingId, "The building has no rows in the storeys table or any other, and nothing to be screened by.",
                "To rate it, add its storeys, lines and members tables, and give all the tables together. To screen it, fill in storeys and system.");
            return new(rows.Id, row.Text(BuildingColumns.Name), null, rows.OwnProblems());
        }

        row.Require(BuildingColumns.SoilClass, "a rating");
        row.Require(BuildingColumns.ImportanceLevel, "a rating");
        return BuildingReader.Read(rows, sharedSections, sharedSettings);
    }

    private static PortfolioEntry Listed(BuildingRows rows, Row row, string[] describing, SettingRows sharedSettings)
    {
        if (describing.Length > 0)
        {
            row.Warn(BuildingColumns.Evidence, $"The building is screened, so its rows in {string.Join(", ", describing)} are not used.",
                "Clear the cell to have it rated from those rows.");
        }

        var building = ListedReader.Read(rows, row, sharedSettings);
        return new(rows.Id, building.Name, null, rows.OwnProblems()) { Evidence = Evidence.Screening, Listed = rows.HasErrors ? null : building };
    }
}
