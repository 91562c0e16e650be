using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>Buildings against failure modes. No cell is left blank, since a blank reads as a pass.</summary>
internal static class ModeMatrixSheet
{
    public static void Write(Sheet sheet, IReadOnlyList<RankedBuilding> rows)
    {
        // A stored result may name a mode that this version does not list.
        string[] found = [.. rows.SelectMany(row => row.Result.Modes).Select(check => check.Mode).Distinct()];
        var modes = FailureModes.All.Select(mode => mode.Name).Intersect(found).Union(found);
        string[] absent = [.. FailureModes.All.Where(mode => !found.Contains(mode.Name)).Select(mode => mode.Title)];
        Column<RankedBuilding>[] columns =
        [
            new("Rank", 7, row => row.Rank),
            new("Building", 12, row => row.Result.Id),
            new("Rating", 17, row => RankingSheet.Rating(row.Result)),
            .. modes.Select(mode => new Column<RankedBuilding>($"{FailureModes.Describe(mode).Title} (%NBS)", 10.5, row => Score(row.Result, mode))),
        ];

        sheet.Title("The lowest score in each failure mode");
        sheet.Note("\"≥\" marks a lower bound: the pushover ended before that limit was reached. \"no check\" is not a pass: the mode does not "
            + "arise in this building, the guideline exempts it, or it is listed as not assessed on the Buildings sheet. "
            + "The engineer's own scores were not calculated here. Supplementary checks do not count, and are only in each building's workbook.");
        if (absent.Length > 0)
        {
            sheet.Note("No building has a score in these modes, so their columns are left out. That is not a pass either: "
                + $"{string.Join("; ", absent)}.");
        }

        sheet.MainTable(rows, columns, frozenColumns: 2);
    }

    private static Cell Score(BuildingResult building, string mode)
    {
        if (building.Governing is null)
        {
            return Cell.Text("not assessed", Tone.Alarm);
        }

        return building.Modes.FirstOrDefault(check => check.Mode == mode) is { } worst ? Cell.Score(worst)
            : Cell.Text(mode == FailureModes.EngineerScore ? "not given" : "no check", Tone.Muted);
    }
}
