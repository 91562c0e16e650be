using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.CommonSheets;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>What a reader must know before trusting a list of ratings.</summary>
internal static class PortfolioAlerts
{
    public static void Write(Sheet sheet, PortfolioReport report, IReadOnlyList<RankedBuilding> rows)
    {
        if (rows.Count(row => row.Rank is null) is > 0 and int unscored)
        {
            sheet.Alert($"Not assessed: {unscored} of {report.Buildings.Count}. Those have no rank, and may be worse than any that has one. "
                + "The Problems sheet says why.");
        }

        DoubtColumn.Alert(sheet, rows, "ratings");
        if (rows.Count(row => row.Result.IsIncomplete) is > 0 and int incomplete)
        {
            sheet.Alert($"Incomplete, and so marked \"at most\": {incomplete} of the ratings. {RatingWords.Meaning} "
                + $"The {IncompleteSheet.Name} sheet says what would complete each.");
        }

        if (rows.Count(row => row.Result.RestsOn.Count > 0) is > 0 and int resting)
        {
            sheet.Note($"Grades that may rest on a default: {resting}. The {AssumedSheet.Name} sheet names the inputs to find out.");
        }

        if (report.Problems.Any(problem => problem.Severity == Severity.Error))
        {
            sheet.Alert("The file has errors that belong to no one building, so some rows were not used. See the Problems sheet.");
        }

        if (ProblemsSheet.OfFileAlone(report).Any(Doubts.IsDoubt))
        {
            sheet.Alert("The file has warnings that belong to no one building, and may change a result. See the Problems sheet.");
        }

        if (rows.Count(row => row.Rank is not null && row.Result.Evidence == Evidence.Supplied) is > 0 and int supplied)
        {
            sheet.Alert($"Rated from supplied drifts: {supplied}. Their frames, walls and diaphragms were not calculated, and may be weaker. "
                + "The Evidence column of the Buildings sheet says which.");
        }

        if (rows.Count(row => row.Result.Governing is { IsEngineers: true }) is > 0 and int theirs)
        {
            sheet.Alert($"The engineer's own score governs {theirs} of the ratings. SeismicWorker did not calculate or check those scores.");
        }
    }
}
