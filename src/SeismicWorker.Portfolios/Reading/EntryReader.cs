using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Decides whether a building is set aside, screened or described in full, and has it read.</summary>
internal static class EntryReader
{
    /// <summary>These move the rating of a described building, so a slip in their heading holds it back.</summary>
    private static readonly Column[] Rating =
        [BuildingColumns.Z, BuildingColumns.FaultDistance, BuildingColumns.Location, BuildingColumns.Material, BuildingColumns.Evidence];

    private static readonly Column<Construction?>[] Materials = [ListColumns.Material, ListColumns.System];

    /// <param name="isList">No other table describes any building, so even a row that says little is meant to be screened.</param>
    public static PortfolioEntry Read(BuildingRows rows, SectionLibrary sharedSections, SettingRows sharedSettings, bool isList = false)
    {
        var row = rows[BuildingColumns.Table][0];
        if (row.Has(BuildingColumns.BuildingId))
        {
            row.Get(BuildingColumns.BuildingId);
        }

        string[] describing =
        [
            .. PortfolioTables.All.Where(table => table != BuildingColumns.Table && table != SettingColumns.Table && rows[table].Count > 0)
                .Select(table => table.Name),
        ];
        var other = Array.Find(Materials, column => row.GetIfReadable(column)?.Material == Material.Other);

        // Its own tables say more than a column whose heading was only recognised.
        var entry = other is not null && !(describing.Length > 0 && row.IsGuessed(other))
            ? SetAside(rows, row, other)
            : Concrete(rows, row, describing, isList, sharedSections, sharedSettings);
        return entry with { Extras = row.Extras };
    }

    private static PortfolioEntry SetAside(BuildingRows rows, Row row, Column cell)
    {
        row.Warn(cell, $"{Words.Quote(row.Text(cell))} is not reinforced concrete, so the building is set aside.",
            "Assess it another way. If concrete resists its sway, correct the cell.");
        return new(rows.Id, row.Text(BuildingColumns.Name), null, rows.OwnProblems()) { SetAside = rows.HasErrors ? null : row.Text(cell) };
    }

    private static PortfolioEntry Concrete(
        BuildingRows rows, Row row, string[] describing, bool isList, SectionLibrary sharedSections, SettingRows sharedSettings)
    {
        if (!SiteCells.IsPlaced(row))
        {
            row.Add(row.Suspects.FirstOrDefault(suspect => BuildingColumns.Placing.Contains(suspect.Column)) is { } near ? row.Unread(near)
                : Problem.Error(row.Source, BuildingColumns.Location.Name, "The building has neither a location nor a z.",
                    "Give a place such as Wellington, an address, coordinates, or its hazard factor."));
        }

        var stated = row.Get(BuildingColumns.Evidence);
        bool listed = describing.Length == 0 && (isList || row.Has(BuildingColumns.Storeys) || row.Has(BuildingColumns.System));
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

        CheckDescribed(row);
        bool hasInfill = Array.Exists(Materials, column => row.GetIfReadable(column) is { HasInfill: true });
        var entry = BuildingReader.Read(rows, sharedSections, sharedSettings);
        return hasInfill ? entry with { NotAssessed = [.. entry.NotAssessed, Subjects.Infill] } : entry;
    }

    private static void CheckDescribed(Row row)
    {
        row.Require(BuildingColumns.SoilClass, "a rating");
        row.Require(BuildingColumns.ImportanceLevel, "a rating");
        foreach (var suspect in row.Suspects.Where(suspect => Rating.Contains(suspect.Column)))
        {
            row.Add(suspect.IsSlip ? row.Unread(suspect) : AsDoubt(row.Unread(suspect)));
        }

        if (!row.IsGuessed(ListColumns.Material) && ListedReader.IsKnown(row, ListColumns.Material))
        {
            row.Get(ListColumns.Material);
        }

        foreach (var cell in Materials.Where(column => row.GetIfReadable(column)?.Material == Material.Other))
        {
            row.Doubt(cell, $"{Words.Quote(row.Text(cell))} is not reinforced concrete, but the building is rated from its own tables.",
                "Check that concrete resists its sway.");
        }
    }

    private static PortfolioEntry Listed(BuildingRows rows, Row row, string[] describing, SettingRows sharedSettings)
    {
        if (describing.Length > 0)
        {
            row.Warn(BuildingColumns.Evidence, $"The building is screened, so its rows in {string.Join(", ", describing)} are not used.",
                "Clear the cell to have it rated from those rows.");
        }

        var building = ListedReader.Read(rows, row, sharedSettings);
        foreach (var unread in row.Suspects.Where(suspect => suspect.Column != BuildingColumns.Name && suspect.Column != BuildingColumns.BuildingId)
            .Select(row.Unread).Except(row.Problems).ToList())
        {
            row.Add(AsDoubt(unread));
        }

        return new(rows.Id, building.Name, null, rows.OwnProblems())
        {
            Evidence = Evidence.Screening,
            Listed = rows.HasErrors ? null : building,
            ListedDraft = building,
        };
    }

    private static Problem AsDoubt(Problem error) => error with { Severity = Severity.Warning, MayChangeResult = true };
}
