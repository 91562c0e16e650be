using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>The rows that are not concrete buildings, by name.</summary>
internal static class SetAsideSheet
{
    public const string Name = "Set aside";

    private static readonly Column<RankedBuilding>[] Columns =
    [
        new("Building", 14, row => row.Result.Id),
        new("Name", 40, row => row.Result.Name),
        new("Built of", 24, row => row.Result.SetAside),
    ];

    public static void Write(Sheet sheet, IReadOnlyList<RankedBuilding> rows)
    {
        sheet.Title("Set aside: not concrete buildings");
        sheet.Alert("These were not assessed or screened. They may be weaker than any that was.");
        sheet.MainTable(rows, [.. Columns, .. ExtraColumns.Of(rows)], frozenColumns: 1);
    }
}
