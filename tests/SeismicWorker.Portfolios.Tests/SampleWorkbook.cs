using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace SeismicWorker.Portfolios.Tests;

/// <summary>The <see cref="Sample"/> as a workbook of text cells, for a test to alter and read.</summary>
internal static class SampleWorkbook
{
    /// <param name="patches">Changes to the saved XML, for what other programs write and ClosedXML does not.</param>
    public static Portfolio Read(Action<XLWorkbook> edit, params (string Pattern, string With)[] patches)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, text) in new Sample().Files)
        {
            workbook.AddWorksheet(Path.GetFileNameWithoutExtension(name)).Cell("A1").InsertData(text.Split('\n').Select(line => line.Split(',')));
        }

        edit(workbook);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        foreach (var (pattern, with) in patches)
        {
            Patch(saved, pattern, with);
        }

        saved.Position = 0;
        return PortfolioReader.Read(saved, "sample.xlsx");
    }

    private static void Patch(MemoryStream saved, string pattern, string with)
    {
        using var archive = new ZipArchive(saved, ZipArchiveMode.Update, leaveOpen: true);
        var parts = archive.Entries.Select(entry => (Entry: entry, Xml: Text(entry))).Where(part => Regex.IsMatch(part.Xml, pattern)).ToList();
        Assert.NotEmpty(parts);
        foreach (var (entry, xml) in parts)
        {
            using var writer = new StreamWriter(entry.Open());
            writer.BaseStream.SetLength(0);
            writer.Write(Regex.Replace(xml, pattern, with));
        }
    }

    private static string Text(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }
}
