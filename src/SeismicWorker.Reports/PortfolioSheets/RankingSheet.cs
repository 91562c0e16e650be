using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>One row for each building, worst first.</summary>
internal static class RankingSheet
{
    private const int AfterScore = 6;

    private static readonly Column<RankedBuilding>[] Columns =
    [
        new("Rank", 7, row => row.Rank),
        new("Building", 12, row => row.Result.Id),
        new("Name", 21, row => row.Result.Name),
        new("Rating", 17, row => Rating(row.Result)),
        new("Grade", 10, row => row.Rank is null ? default : Grade(row.Result)),
        new("Score (%NBS)", 9.5, row => row.Rank is null ? default : Cell.Overall(row.Result)),
        new("%NBSa", 8.5, row => row.Result.Governing is { } check ? Cell.NbsA(check) : default),
        new("%NBSb", 8.5, row => row.Result.Governing is { } check ? Cell.NbsB(check) : default),
        new("Governing weakness", 16, row => Weakness(row.Result.Governing)),
        new("Where", 22, row => row.Result.Governing?.Element),
        new("Clause", 11, row => row.Result.Governing?.Clause),
        new("Incomplete without", 16, row => string.Join("; ", row.Result.Omissions.Select(omission => omission.Subject).Distinct())),
        new("Grade may rest on", 22, row => string.Join("; ", row.Result.RestsOn.Take(RatingWords.MostDefaults).Select(each => each.Input))),
        new("Not assessed", 36, row => NotAssessed(row.Result)),
        new("Problems", 10.5, row => row.Result.Problems.Count),
        new("Evidence", 11, row => row.Rank is null ? null : row.Result.Evidence.ToName()),
    ];

    private static readonly Column<RankedBuilding> EngineerScores = new("Engineer's own scores", 16, row => row.Rank is null
        ? null
        : string.Join("; ", row.Result.EngineerScores.OrderBy(own => own.Score).Select(own => $"{own.Subject}: {Scores.ToText(own.Score)}%NBS")));

    public static void Write(Sheet sheet, PortfolioReport report, IReadOnlyList<RankedBuilding> rows)
    {
        int unscored = rows.Count(row => row.Rank is null);
        sheet.Title($"Seismic assessment of {report.SourceName}");
        sheet.Note($"Assessed: {rows.Count - unscored} of {rows.Count}, worst first. Guideline: {Basis.Guideline}. "
            + string.Join(' ', Basis.Limits));
        PortfolioAlerts.Write(sheet, report, rows);
        if (report.Buildings.Count - rows.Count is > 0 and int elsewhere)
        {
            sheet.Note($"Screened or set aside, and listed on their own sheets: {elsewhere}.");
        }

        if (rows.Count(PlacesSheet.Lists) is > 0 and int placed)
        {
            sheet.Note($"Hazard assumed from a suburb, council, address or coordinates, as the {PlacesSheet.Name} sheet says: {placed}.");
        }

        Column<RankedBuilding>[] own = rows.Any(row => row.Result.EngineerScores.Count > 0) ? [EngineerScores] : [];
        sheet.MainTable(rows, [.. Columns[..AfterScore], .. DoubtColumn.Of(rows), .. Columns[AfterScore..], .. own, .. ExtraColumns.Of(rows)],
            frozenColumns: 2);
    }

    public static Cell Rating(BuildingResult building) => building.Governing is null
        ? Cell.Text($"NOT ASSESSED ({building.Status.ToName()})", Tone.Alarm)
        : Cell.Rated(building);

    public static Cell Grade(BuildingResult rated) => Cell.Rated(rated.Rating!.Grade, rated.IsIncomplete, Tone.Plain);

    private static Cell Weakness(Check? check) => Cell.Text(check?.FailureMode.Title, check is { IsEngineers: true } ? Tone.Strong : Tone.Plain);

    private static Cell NotAssessed(BuildingResult building) => building.Governing is null
        ? Cell.Text($"The whole building. {building.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error)?.Message}", Tone.Alarm)
        : string.Join("; ", building.Exclusions);
}
