using SeismicWorker.Assessment.Screening;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>What the screening samples are drawn from.</summary>
internal static class TypicalRangesSheet
{
    private static readonly Column<TypicalRange>[] Columns =
    [
        new("Quantity", 32, range => range.Quantity),
        new("From year", 8, range => range.FromYear),
        new("To year", 8, range => range.ToYear),
        new("Low", 9, range => range.Low),
        new("High", 9, range => range.High),
        new("Unit", 14, range => range.Unit),
        new("Basis", 70, range => range.Basis),
    ];

    public static void Write(Sheet sheet)
    {
        sheet.Title("What the screening samples are drawn from");
        sheet.Alert(TypicalRanges.Caveat);
        sheet.MainTable(TypicalRanges.All, Columns);
    }
}
