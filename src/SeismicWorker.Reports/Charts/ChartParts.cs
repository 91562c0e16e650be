using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using static SeismicWorker.Reports.Charts.ChartMarkup;

namespace SeismicWorker.Reports.Charts;

/// <summary>Adds charts to a saved workbook, since ClosedXML has none. Only the sheets that have charts are read again.</summary>
internal static class ChartParts
{
    private static readonly XNamespace Anchors = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Add(Stream package, IEnumerable<(string Sheet, PlacedChart Placed, int DataRow)> charts)
    {
        using var document = SpreadsheetDocument.Open(package, isEditable: true);
        var workbook = document.WorkbookPart!;
        foreach (var group in charts.GroupBy(chart => chart.Sheet))
        {
            var sheet = (WorksheetPart)workbook.GetPartById(workbook.Workbook!.Descendants<Sheet>().Single(each => each.Name == group.Key).Id!);
            var drawing = sheet.AddNewPart<DrawingsPart>("charts");
            var anchors = X("wsDr", new XAttribute(XNamespace.Xmlns + "xdr", Anchors), new XAttribute(XNamespace.Xmlns + "a", DrawingNamespace));
            foreach (var (index, (_, placed, dataRow)) in group.Index())
            {
                string id = $"chart{index + 1}";
                Save(drawing.AddNewPart<ChartPart>(id), Markup(placed, dataRow));
                anchors.Add(Anchor(placed, index + 1, id));
            }

            Save(drawing, anchors);
            sheet.Worksheet!.AddChild(new Drawing { Id = sheet.GetIdOfPart(drawing) });
        }
    }

    private static XElement Markup(PlacedChart placed, int dataRow) => placed.Chart is BarChart bars
        ? BarMarkup.Of(bars, dataRow)
        : ScatterMarkup.Of((ScatterChart)placed.Chart, dataRow, placed.WidthPoints, placed.HeightPoints);

    private static void Save(OpenXmlPart part, XElement root)
    {
        using var stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
    }

    private static XElement X(string name, params object[] content) => new(Anchors + name, content);

    private static XElement Anchor(PlacedChart placed, int number, string id) => X(
        "twoCellAnchor",
        At("from", placed.From),
        At("to", placed.To),
        X(
            "graphicFrame",
            X(
                "nvGraphicFramePr",
                X(
                    "cNvPr", new XAttribute("id", number + 1), new XAttribute("name", $"Chart {number}"),
                    new XAttribute("descr", Plain(placed.Chart.Title))),
                X("cNvGraphicFramePr")),
            X("xfrm", A("off", new XAttribute("x", 0), new XAttribute("y", 0)), A("ext", new XAttribute("cx", 0), new XAttribute("cy", 0))),
            A(
                "graphic",
                A("graphicData", new XAttribute("uri", ChartNamespace.NamespaceName), C("chart", new XAttribute(Relationships + "id", id))))),
        X("clientData"));

    private static XElement At(string name, Corner corner) =>
        X(name, X("col", corner.Column), X("colOff", (long)(corner.OffsetPoints * EmuPerPoint)), X("row", corner.Row), X("rowOff", 0));
}
