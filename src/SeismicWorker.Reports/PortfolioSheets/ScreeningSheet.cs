using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>The screened buildings, in order of priority. They stand apart so that no range is read as a rating.</summary>
internal static class ScreeningSheet
{
    public const string Name = "Screening";

    public const string Caution = $"A range is that of sampled buildings typical of the era, and the real one may lie outside it. {TypicalRanges.Caveat}";

    private const int WeaknessesListed = 3;

    public static Column<RankedBuilding>[] RangeColumns { get; } =
    [
        new("Samples below 34%NBS (%)", 10, row => Cell.Number(Math.Round(100 * row.Result.Range!.ShareBelow34, 6), "0")),
        new("10th percentile (%NBS)", 11, row => Whole(row.Result.Range!.Low)),
        new("Median (%NBS)", 9, row => Whole(row.Result.Range!.Median)),
        new("90th percentile (%NBS)", 11, row => Whole(row.Result.Range!.High)),
    ];

    private static readonly Column<RankedBuilding>[] Columns =
    [
        new("Priority", 9, row => row.Rank),
        new("Building", 12, row => row.Result.Id),
        new("Name", 24, row => row.Result.Name),
        .. RangeColumns,
        new("Likely weaknesses (share of samples)", 30, row => Weaknesses(row.Result.Range!)),
        new("Place", 15, row => row.Result.Listed?.Location ?? row.Result.Place?.Name),
        new("Year", 13, row => ScreeningBands.Years(row.Result.Listed) is { } band ? (Cell)band : row.Result.YearDesigned),
        new("Storeys", 10, row => ScreeningBands.Storeys(row.Result.Listed) is { } band ? (Cell)band : row.Result.Storeys),
        new("System", 11, row => ScreeningBands.Systems(row.Result.Listed) ?? row.Result.Listed?.System.ToName()),
        new("Not given, so assumed", 60, row => string.Join(' ', row.Result.Range!.Assumed)),
        new("Problems", 10.5, row => row.Result.Problems.Count),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<RankedBuilding> rows)
    {
        sheet.Title("Screening: which buildings to assess first");
        sheet.Alert(Caution);
        DoubtColumn.Alert(sheet, rows, "ranges");
        sheet.Note("Priority goes by the share of samples below 34%NBS, then by the median. A low priority is not a pass. "
            + "The Typical ranges sheet lists what the samples are drawn from.");
        sheet.Note($"Outside the ranges: {string.Join("; ", rows.SelectMany(row => row.Result.NotAssessed).Distinct())}.");
        int afterRange = Array.IndexOf(Columns, RangeColumns[^1]) + 1;
        sheet.MainTable(rows, [.. Columns[..afterRange], .. DoubtColumn.Of(rows), .. Columns[afterRange..], .. ExtraColumns.Of(rows)],
            frozenColumns: 2);
    }

    /// <summary>Whole numbers, unless rounding would carry one into another grade.</summary>
    private static Cell Whole(double score) => Scores.KeepsGrade(score, 0) ? Cell.Number(Scores.Stored(score), "0") : Cell.Nbs(score);

    private static string Weaknesses(ScreeningRange range) => string.Join("; ", range.Weaknesses.Take(WeaknessesListed)
        .Select(weakness => FormattableString.Invariant($"{FailureModes.Describe(weakness.Mode).Title} {100 * weakness.Share:0}%")));
}
