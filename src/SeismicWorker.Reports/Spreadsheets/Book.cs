using ClosedXML.Excel;
using SeismicWorker.Assessment;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>A workbook being written, one sheet after another, on one thread.</summary>
internal sealed class Book : IDisposable
{
    private readonly XLWorkbook workbook = new();
    private readonly CellStyles styles = new();

    public void Add(string name, Action<Sheet> fill)
    {
        var sheet = new Sheet(workbook.AddWorksheet(name), styles);
        fill(sheet);
        sheet.Finish();
    }

    public void Save(Stream stream)
    {
        workbook.Properties.Author = $"SeismicWorker {Basis.ProductVersion}";

        // The package format reads and seeks as it writes, which the caller's stream may not allow.
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(stream);
    }

    public void Dispose() => workbook.Dispose();
}
