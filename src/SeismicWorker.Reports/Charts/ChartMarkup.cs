using System.Xml.Linq;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.Charts;

/// <summary>The pieces of DrawingML (ECMA-376 Part 1, 21.2) that every kind of chart shares. The order of elements is fixed by its schema.</summary>
internal static class ChartMarkup
{
    public const int EmuPerPoint = 12_700;
    public const string Rule = "D0D5DB";

    public static readonly XNamespace ChartNamespace = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    public static readonly XNamespace DrawingNamespace = "http://schemas.openxmlformats.org/drawingml/2006/main";

    // Excel refuses longer text in a title or label.
    private const int LongestText = 250;

    public static XElement C(string name, params object?[] content) => new(ChartNamespace + name, content);

    public static XElement A(string name, params object?[] content) => new(DrawingNamespace + name, content);

    public static XElement Val(string name, object value) => C(name, new XAttribute("val", value));

    public static XElement Space(string title, XElement plotArea, XElement? legend) => C(
        "chartSpace",
        new XAttribute(XNamespace.Xmlns + "c", ChartNamespace),
        new XAttribute(XNamespace.Xmlns + "a", DrawingNamespace),
        Val("roundedCorners", 0),
        C("chart", Title(title, 11, bold: true), Val("autoTitleDeleted", 0), plotArea, legend, Val("plotVisOnly", 0), Val("dispBlanksAs", "gap")),
        C("spPr", Fill("FFFFFF"), Line(Rule, 0.75)),
        C("txPr", A("bodyPr"), A("lstStyle"), A("p", A("pPr", Font("defRPr", 9, bold: false)))));

    public static XElement Title(string text, int points, bool bold = false, bool upright = false) =>
        C("title", RichText(text, points, bold, upright), Val("overlay", 0));

    public static XElement RichText(string text, int points, bool bold = false, bool upright = false) => C(
        "tx",
        C(
            "rich",
            A("bodyPr", upright ? new XAttribute("rot", -5_400_000) : null),
            A("lstStyle"),
            A("p", A("pPr", Font("defRPr", points, bold)), A("r", Font("rPr", points, bold), A("t", Plain(text))))));

    public static string Plain(string text) => CellText.Shown(CellText.Shortened(text, LongestText));

    /// <summary>Cells and their values, so that a reader that does not calculate still shows them.</summary>
    public static XElement Texts(char column, int firstRow, IReadOnlyList<string> texts) => C(
        "strRef",
        C("f", ChartDataSheet.Range(column, firstRow, texts.Count)),
        C("strCache", Val("ptCount", texts.Count), texts.Select((text, index) => Point(index, Plain(text)))));

    public static XElement Numbers(char column, int firstRow, IReadOnlyList<double?> numbers) => C(
        "numRef",
        C("f", ChartDataSheet.Range(column, firstRow, numbers.Count)),
        C(
            "numCache",
            C("formatCode", "General"),
            Val("ptCount", numbers.Count),
            numbers.Select((number, index) => number is { } value && double.IsFinite(value) ? Point(index, value) : null)));

    public static XElement NumberFormat(string format) => C("numFmt", new XAttribute("formatCode", format), new XAttribute("sourceLinked", 0));

    public static XElement[] LabelParts(bool value) =>
    [
        Val("showLegendKey", 0), Val("showVal", value ? 1 : 0), Val("showCatName", 0), Val("showSerName", 0), Val("showPercent", 0),
        Val("showBubbleSize", 0),
    ];

    public static XElement Fill(string? colour) => colour is null ? A("noFill") : A("solidFill", A("srgbClr", new XAttribute("val", colour)));

    public static XElement Line(string? colour, double points, string dash = "solid") =>
        A("ln", new XAttribute("w", (int)(points * EmuPerPoint)), Fill(colour), A("prstDash", new XAttribute("val", dash)));

    public static string Colour(Hue hue) => hue switch
    {
        Hue.Red => "B3261E",
        Hue.Amber => "D98E04",
        Hue.Green => "2E7D5B",
        Hue.Blue => "3B82C4",
        Hue.Grey => "8A9099",
        Hue.Black => "000000",
        _ => "1F3A5F",
    };

    private static XElement Point(int index, object value) => C("pt", new XAttribute("idx", index), C("v", value));

    private static XElement Font(string name, int points, bool bold) =>
        A(name, new XAttribute("sz", points * 100), new XAttribute("b", bold ? 1 : 0), Fill("262626"));
}
