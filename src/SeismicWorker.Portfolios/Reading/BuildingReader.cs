using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>
/// One building's rows to its entry. Each table is read to the end whatever the others hold, so that all the problems show at once.
/// A bad cell leaves a stand-in value, which is thrown away with the building.
/// </summary>
internal static class BuildingReader
{
    public static PortfolioEntry Read(BuildingRows rows, SectionLibrary sharedSections, SettingRows sharedSettings)
    {
        var row = rows[BuildingColumns.Table][0];
        bool supplied = SuppliedReader.IsSupplied(rows);
        Table[] needed = supplied
            ? [StoreyColumns.Table, AnalysisColumns.Table, DriftColumns.Table]
            : [StoreyColumns.Table, LineColumns.Table, MemberColumns.Table];
        foreach (var table in needed)
        {
            if (rows[table].Count == 0)
            {
                row.Error(BuildingColumns.BuildingId, $"The building has no rows in the {table.Name} table.",
                    $"Add them with this building_id, in a sheet called {table.Name} or in {table.Name}.csv, and give all the tables together.");
            }
        }

        foreach (var column in rows[GravityColumnColumns.Table].Take(supplied ? 0 : 1))
        {
            column.Error(BuildingColumns.BuildingId, "Only a building with rows in the analyses and drifts tables has its columns here.",
                "Add those rows. For a modelled building, put the columns on a gravity line in the lines and members tables.");
        }

        var storeys = StoreysReader.Read(rows[StoreyColumns.Table], needsWeights: !supplied);
        var sections = new BuildingSections(rows, sharedSections);
        List<string> notAssessed = [];
        var building = new Building
        {
            Id = rows.Id,
            Name = row.Get(BuildingColumns.Name) ?? "",
            Site = ReadSite(row),
            YearDesigned = row.Get(BuildingColumns.YearDesigned).GetValueOrDefault(),
            Storeys = storeys ?? [],
            Lines = supplied ? [] : MembersReader.Read(rows[MemberColumns.Table], new(rows[LineColumns.Table]), storeys?.Length, sections),
            Supplied = supplied ? SuppliedReader.Read(rows, storeys?.Length, sections) : null,
            Sections = sections.Used,
            Floors = FloorsReader.Read(rows[FloorColumns.Table], storeys?.Length, supplied, notAssessed),
            Diaphragms = supplied ? [] : DiaphragmsReader.Read(rows[DiaphragmColumns.Table], storeys?.Length),
            Stairs = supplied ? [] : StairsReader.Read(rows[StairColumns.Table], storeys?.Length),
            EngineerScores = ScoresReader.Read(rows[ScoreColumns.Table]),
            Settings = SettingsReader.Merge(SettingsReader.Read(rows[SettingColumns.Table]), sharedSettings, rows.Inherited),
            Source = row.Source,
        };

        sections.WarnOfIdleCells(building.Lines);
        var evidence = supplied ? Evidence.Supplied : Evidence.Modelled;
        CheckAgainstRow(row, evidence, storeys?.Length);
        return new(rows.Id, building.Name, rows.HasErrors ? null : building, rows.OwnProblems())
        {
            Evidence = evidence,
            Draft = building,
            NotAssessed = [.. notAssessed.Distinct()],
        };
    }

    private static Site ReadSite(Row row) => new()
    {
        Location = SiteCells.Text(row, BuildingColumns.Location),
        Address = SiteCells.Text(row, BuildingColumns.Address),
        Latitude = SiteCells.Coordinate(row, BuildingColumns.Latitude),
        Longitude = SiteCells.Coordinate(row, BuildingColumns.Longitude),
        Easting = SiteCells.Coordinate(row, BuildingColumns.Easting),
        Northing = SiteCells.Coordinate(row, BuildingColumns.Northing),
        Z = row.Get(BuildingColumns.Z),
        FaultDistanceKm = row.Get(BuildingColumns.FaultDistance),
        SoilClass = row.Get(BuildingColumns.SoilClass).GetValueOrDefault(),
        ImportanceLevel = row.Get(BuildingColumns.ImportanceLevel).GetValueOrDefault(),
    };

    private static void CheckAgainstRow(Row row, Evidence evidence, int? storeys)
    {
        if (row.Get(BuildingColumns.Evidence) is { } stated && stated != evidence)
        {
            row.Error(BuildingColumns.Evidence, $"The building has {(evidence == Evidence.Supplied ? "" : "no ")}rows in the analyses or drifts table.",
                "Only a supplied building has those. Correct the cell, or clear it.");
        }

        if (storeys is not null && row.GetIfReadable(ListColumns.Storeys) is { } listed && (storeys < listed.First || storeys > listed.Last))
        {
            row.Doubt(BuildingColumns.Storeys, $"The storeys table describes {storeys} storeys, and those are what is assessed.",
                "Check that none is missing there, or correct this cell.");
        }
    }
}
