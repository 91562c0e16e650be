using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>Why results are in doubt. A table with none has no such column.</summary>
internal static class DoubtColumn
{
    public const string Heading = "In doubt because";

    public static Column<RankedBuilding>[] Of(IEnumerable<RankedBuilding> rows) => rows.Any(row => row.Result.IsInDoubt)
        ? [new(Heading, 40, row => Doubts.Reason(row.Result) is { } reason ? Cell.Text(reason, Tone.Caution) : default)]
        : [];

    public static void Alert(Sheet sheet, IEnumerable<RankedBuilding> rows, string results)
    {
        if (rows.Count(row => row.Result.IsInDoubt) is > 0 and int count)
        {
            sheet.Alert($"In doubt: {count} of the {results}. {Doubts.Meaning} The Problems sheet says what to check.");
        }
    }
}
