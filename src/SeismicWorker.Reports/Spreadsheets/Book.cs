using ClosedXML.Excel;
using SeismicWorker.Assessment;
using SeismicWorker.Reports.Charts;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>A workbook being written, one sheet after another, on one thread.</summary>
internal sealed class Book : IDisposable
{
    private readonly XLWorkbook workbook = new();
    private readonly CellStyles styles = new();
    private readonly List<(string Sheet, PlacedChart Placed)> charts = [];

    public void Add(string name, Action<Sheet> fill)
    {
        var sheet = new Sheet(workbook.AddWorksheet(name), styles);
        fill(sheet);
        sheet.Finish();
        charts.AddRange(sheet.PlacedCharts.Select(placed => (name, placed)));
    }

    public void Save(Stream stream)
    {
        var fed = AddChartData();
        workbook.Properties.Author = $"SeismicWorker {Basis.ProductVersion}";

        // The package format reads and seeks as it writes, which the caller's stream may not allow.
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        if (fed.Count > 0)
        {
            ChartParts.Add(buffer, fed);
        }

        buffer.WriteTo(stream);
    }

    public void Dispose() => workbook.Dispose();

    private List<(string Sheet, PlacedChart Placed, int DataRow)> AddChartData()
    {
        List<(string, PlacedChart, int)> fed = [];
        if (charts.Count > 0)
        {
            Add(ChartDataSheet.Name, sheet =>
            {
                sheet.Title("The numbers behind the charts");
                fed.AddRange(charts.Select(each => (each.Sheet, each.Placed, ChartDataSheet.Write(sheet, each.Placed.Chart))));
            });
        }

        return fed;
    }
}
