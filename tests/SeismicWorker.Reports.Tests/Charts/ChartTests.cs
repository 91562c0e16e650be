using System.Xml.Linq;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using SeismicWorker.Reports.Charts;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.Tests.Charts;

public class ChartTests
{
    private static readonly XNamespace C = ChartMarkup.ChartNamespace;

    private static readonly ScatterChart Drawing = new(
        "=Plan <A> \a",
        new("x (m)", 0, 20) { Step = 5 },
        new("y (m)", 0, 10) { Gridlines = false },
        [
            new("Nothing", [ChartPoint.Gap]),
            new("=Lines", [new(0, 1, "'A' & \0"), new(20, 1), ChartPoint.Gap, new(0, 9.5), new(20, 9.5)], Stroke.Dashed),
            new("Columns", [new(2.5, 1)], Stroke.None, Marker.Cross) { InLegend = false },
        ])
    { EqualScales = true };

    [Fact]
    public void What_a_chart_caches_is_what_its_cells_hold()
    {
        var (book, charts) = Written(Drawing, new BarChart("Counts", "Buildings", [new("+one", 3), new("Ōtaki", 0, Hue.Red)]));

        var references = charts.Descendants(C + "f").ToList();
        Assert.Equal(9, references.Count);
        Assert.All(references, reference =>
        {
            var cells = book.Range(reference.Value)!.Cells().ToList();
            var cached = reference.Parent!.Descendants(C + "pt").ToDictionary(point => (int)point.Attribute("idx")!, point => point.Value);
            Assert.Equal(
                cells.Select(cell => cell.Value.ToString(System.Globalization.CultureInfo.InvariantCulture)),
                cells.Select((_, index) => cached.GetValueOrDefault(index, "")));
            Assert.DoesNotContain(cells, cell => cell.HasFormula);
        });
    }

    [Fact]
    public void Segments_are_parted_by_a_gap_and_an_empty_series_is_left_out()
    {
        var series = Written(Drawing).Charts.Descendants(C + "ser").ToList();

        Assert.Equal(["=Lines", "Columns"], series.Select(each => each.Element(C + "tx")!.Descendants(C + "v").Single().Value));
        Assert.Equal([0, 1, 3, 4], series[0].Element(C + "yVal")!.Descendants(C + "pt").Select(point => (int)point.Attribute("idx")!));
        Assert.Equal("'A' & \uFFFD", series[0].Descendants(C + "dLbl").Single().Value);
    }

    [Fact]
    public void A_drawing_has_one_scale_on_both_axes()
    {
        var layout = ScatterMarkup.Of(Drawing, 1, widthPoints: 500, heightPoints: 400).Descendants(C + "manualLayout").Single();

        // 20 m by 10 m.
        Assert.Equal(2, Share("w") * 500 / (Share("h") * 400), 9);

        double Share(string name) => (double)layout.Element(C + name)!.Attribute("val")!;
    }

    [Fact]
    public void An_empty_chart_is_not_drawn()
    {
        var (book, charts) = Written(Drawing with { Series = [new("Nothing", [])] }, new BarChart("Counts", "Buildings", [new("A", 0)]));

        Assert.Empty(charts);
        Assert.Single(book.Worksheets);
    }

    private static (XLWorkbook Book, List<XElement> Charts) Written(params Chart[] charts)
    {
        var stream = new MemoryStream();
        using (var book = new Book())
        {
            book.Add("Charts", sheet =>
            {
                sheet.Title("Charts");
                sheet.Charts(15, charts);
                sheet.PageBreak();
                sheet.Note("The end");
            });
            book.Save(stream);
        }

        using var package = SpreadsheetDocument.Open(new MemoryStream(stream.ToArray()), isEditable: false);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package).Select(error => error.Description));
        var parts = package.WorkbookPart!.WorksheetParts.SelectMany(sheet => sheet.DrawingsPart?.ChartParts ?? []);
        return (new XLWorkbook(stream), [.. parts.Select(part => XElement.Parse(part.ChartSpace!.OuterXml))]);
    }
}
