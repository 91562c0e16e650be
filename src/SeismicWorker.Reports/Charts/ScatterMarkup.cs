using System.Xml.Linq;
using static SeismicWorker.Reports.Charts.ChartMarkup;

namespace SeismicWorker.Reports.Charts;

internal static class ScatterMarkup
{
    public static XElement Of(ScatterChart chart, int firstRow, double widthPoints, double heightPoints)
    {
        List<(Series Series, int Row)> drawn = [];
        foreach (var series in chart.Series)
        {
            if (!series.IsEmpty)
            {
                drawn.Add((series, firstRow));
            }

            firstRow += series.Points.Count;
        }

        var plot = C(
            "scatterChart", Val("scatterStyle", "lineMarker"), Val("varyColors", 0), drawn.Select((each, index) => Of(each.Series, index, each.Row)),
            Val("axId", 1), Val("axId", 2));
        var unlisted = drawn.Select((each, index) => each.Series.InLegend ? null : C("legendEntry", Val("idx", index), Val("delete", 1)));
        XElement[] axes = [Axis(chart.X, upright: false), Axis(chart.Y, upright: true)];
        return Space(
            chart.Title,
            C("plotArea", Layout(chart, widthPoints, heightPoints), plot, axes, C("spPr", Fill(null))),
            chart.Legend ? C("legend", Val("legendPos", "b"), unlisted, Val("overlay", 0)) : null);
    }

    private static XElement Of(Series series, int index, int row) => C(
        "ser",
        Val("idx", index),
        Val("order", index),
        C("tx", Texts(ChartDataSheet.NameColumn, row, [series.Name])),
        C("spPr", Line(series.Stroke == Stroke.None ? null : Colour(series.Hue), series.WeightPoints, Dash(series.Stroke))),
        C(
            "marker",
            Val("symbol", Symbol(series.Marker)),
            Val("size", series.MarkerPoints),
            C("spPr", Fill(IsOutline(series) ? null : Colour(series.Hue)), Line(Colour(series.Hue), 1.25))),
        Labels(series),
        C("xVal", Numbers(ChartDataSheet.XColumn, row, [.. series.Points.Select(point => point.IsGap ? (double?)null : point.X)])),
        C("yVal", Numbers(ChartDataSheet.YColumn, row, [.. series.Points.Select(point => point.IsGap ? (double?)null : point.Y)])),
        Val("smooth", 0));

    // Excel draws a filled cross as a square.
    private static bool IsOutline(Series series) => series.Hollow || series.Marker is Marker.Cross or Marker.Plus;

    private static XElement? Labels(Series series)
    {
        string side = series.LabelSide switch { LabelSide.Left => "l", LabelSide.Above => "t", LabelSide.Below => "b", _ => "r" };
        List<XElement> labels =
        [
            .. series.Points.Index().Where(each => each.Item is { IsGap: false, Label.Length: > 0 })
                .Select(each => C("dLbl", Val("idx", each.Index), RichText(each.Item.Label!, 8), Val("dLblPos", side), LabelParts(value: true))),
        ];
        return labels.Count == 0 ? null : C("dLbls", labels, LabelParts(value: false));
    }

    private static XElement Axis(ChartAxis axis, bool upright) => C(
        "valAx",
        Val("axId", upright ? 2 : 1),
        C("scaling", Val("orientation", "minMax"), axis.Max is { } max ? Val("max", max) : null, axis.Min is { } min ? Val("min", min) : null),
        Val("delete", 0),
        Val("axPos", upright ? "l" : "b"),
        axis.Gridlines ? C("majorGridlines", C("spPr", Line("E6E9ED", 0.5))) : null,
        Title(axis.Title, 9, upright: upright),
        NumberFormat(axis.Format),
        Val("majorTickMark", "out"),
        Val("minorTickMark", "none"),
        Val("tickLblPos", "low"),
        C("spPr", Line(Colour(Hue.Grey), 0.75)),
        Val("crossAx", upright ? 1 : 2),
        Val("crosses", "min"),
        Val("crossBetween", "midCat"),
        axis.Step is { } step ? Val("majorUnit", step) : null);

    /// <summary>To scale, the plot is the largest of the right shape that leaves room for the titles, ticks and legend.</summary>
    private static XElement Layout(ScatterChart chart, double width, double height)
    {
        if (!chart.EqualScales || chart.X.Max - chart.X.Min is not ({ } across and > 0) || chart.Y.Max - chart.Y.Min is not ({ } up and > 0))
        {
            return C("layout");
        }

        const double Left = 50, Right = 15, Top = 34;
        double roomAcross = width - Left - Right;
        double roomUp = height - Top - (chart.Legend ? 76 : 44);
        double scale = Math.Min(roomAcross / across, roomUp / up);
        return C(
            "layout",
            C(
                "manualLayout", Val("layoutTarget", "inner"), Val("xMode", "edge"), Val("yMode", "edge"),
                Val("x", (Left + ((roomAcross - (across * scale)) / 2)) / width), Val("y", (Top + ((roomUp - (up * scale)) / 2)) / height),
                Val("w", across * scale / width), Val("h", up * scale / height)));
    }

    private static string Dash(Stroke stroke) => stroke switch
    {
        Stroke.Dashed => "dash",
        Stroke.Dotted => "sysDot",
        Stroke.DashDot => "dashDot",
        _ => "solid",
    };

    private static string Symbol(Marker marker) => marker switch
    {
        Marker.Circle => "circle",
        Marker.Square => "square",
        Marker.Diamond => "diamond",
        Marker.Triangle => "triangle",
        Marker.Cross => "x",
        Marker.Plus => "plus",
        _ => "none",
    };
}
