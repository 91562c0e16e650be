using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Charts;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>The screened buildings on the summary page. They are counted by their samples, and never under a grade.</summary>
internal static class ScreeningSummary
{
    private const int FirstListed = 10;

    private static readonly (string Name, double From, double Under, Hue Hue)[] Bands =
        [("Half or more", 0.5, 2, Hue.Red), ("A tenth to a half", 0.1, 0.5, Hue.Amber), ("Under a tenth", 0, 0.1, Hue.Grey)];

    /// <param name="withPriorities">The page has room for the first buildings.</param>
    public static void Write(Sheet sheet, IReadOnlyList<RankedBuilding> rows, bool withPriorities, int chartColumn)
    {
        sheet.Heading($"Screened, with no rating: {rows.Count}");
        sheet.Note($"{ScreeningSheet.Caution} The {ScreeningSheet.Name} sheet lists every one.");
        DoubtColumn.Alert(sheet, rows, "ranges");
        if (rows.Count(row => row.Result.Listed is { ImportanceLevel: null }) is > 0 and int assumed)
        {
            sheet.Note($"With no importance level given, and so taken as level 2: {assumed}. A school, hall or emergency building may need assessing much sooner than its rank says.");
        }

        double[] shares = [.. rows.Select(row => Math.Round(row.Result.Range!.ShareBelow34, 6))];
        Bar[] bars = [.. Bands.Select(band => new Bar(band.Name, shares.Count(share => share >= band.From && share < band.Under), band.Hue))];
        int top = sheet.Row;
        sheet.Table(bars, [new("Samples below 34%NBS", 0, bar => bar.Label), new("Buildings", 0, bar => (int)bar.Value)]);
        sheet.ChartBeside(new BarChart("Buildings by their share of samples below 34%NBS", "Buildings", bars), top, chartColumn);
        if (withPriorities)
        {
            sheet.Heading("To assess first");
            sheet.Table(
                rows.Take(FirstListed),
                [
                    new("Building", 0, row => Cell.Text(
                        Doubts.Marked(CellText.Shortened(row.Result.Id, PortfolioSummarySheet.LongestName), row.Result),
                        row.Result.IsInDoubt ? Tone.Caution : Tone.Plain)),
                    ScreeningSheet.RangeColumns[0] with { Width = 0 },
                    ScreeningSheet.RangeColumns[2] with { Width = 0 },
                    new("Name", 0, row => CellText.Shortened(row.Result.Name, PortfolioSummarySheet.LongestName)),
                    new("Likeliest weakness", 0, row => row.Result.Range!.Weaknesses is [var first, ..] ? FailureModes.Describe(first.Mode).Title : null),
                ]);
        }
    }
}
