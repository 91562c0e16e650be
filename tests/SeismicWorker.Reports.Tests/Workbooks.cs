using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests;

/// <summary>Writes a workbook, holds it to the file format's schema, and reads it back.</summary>
internal static class Workbooks
{
    public static XLWorkbook Of(PortfolioReport report) => Reopen(stream => PortfolioWorkbook.Write(report, stream));

    public static XLWorkbook Of(BuildingResult building) => Reopen(stream => BuildingWorkbook.Write(building, stream));

    /// <summary>The cells under a header, down to the end of its table.</summary>
    public static List<IXLCell> Under(this IXLWorksheet sheet, string header)
    {
        var top = sheet.Find(header);
        var rows = sheet.Rows(top.Address.RowNumber + 1, sheet.LastRowUsed()!.RowNumber()).TakeWhile(row => !row.IsEmpty());
        return [.. rows.Select(row => row.Cell(top.Address.ColumnNumber))];
    }

    public static IXLCell Beside(this IXLWorksheet sheet, string label) => sheet.Find(label).CellRight();

    public static string[] Shown(this IEnumerable<IXLCell> cells) => [.. cells.Select(cell => cell.GetFormattedString())];

    public static string AllText(this IXLWorksheet sheet) => string.Join('\n', sheet.CellsUsed().Shown());

    private static IXLCell Find(this IXLWorksheet sheet, string text) => sheet.CellsUsed().First(cell => cell.GetString() == text);

    private static XLWorkbook Reopen(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        using (var package = SpreadsheetDocument.Open(stream, isEditable: false))
        {
            Assert.Empty(new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package).Select(error => error.Description));
        }

        return new XLWorkbook(stream);
    }
}
