using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>One row for each rated building whose hazard was found from something other than a listed place's name.</summary>
internal static class PlacesSheet
{
    public const string Name = "Places";

    private static readonly Column<RankedBuilding>[] Columns =
    [
        new("Rank", 7, row => row.Rank),
        new("Building", 12, row => row.Result.Id),
        new("Place", 22, row => row.Result.Place!.Name),
        new("Listed place used", 22, row => row.Result.Place!.ListedPlace),
        new("Assumption", 80, row => row.Result.Place!.Assumption),
    ];

    public static bool Lists(RankedBuilding row) => row is { Rank: not null, Result.Place.Assumption: not null };

    public static void Write(Sheet sheet, IReadOnlyList<RankedBuilding> rows)
    {
        sheet.Title("The places that were assumed");
        sheet.Note($"To settle a building's hazard, give a place that NZS 1170.5 Table 3.3 lists, or its z. {PlaceUsed.Credit}");
        sheet.MainTable(rows.Where(Lists), Columns, frozenColumns: 2);
    }
}
