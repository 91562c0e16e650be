using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using SeismicWorker.Reports.BuildingSheets;

namespace SeismicWorker.Reports.Charts;

/// <summary>A chart as SVG to put in a page. It has no style attribute, which a page's security policy would refuse.</summary>
internal static class ScatterSvg
{
    private const double Width = 360, Left = 58, Right = 14, Top = 30, PlotHeight = 200, LegendRow = 18;
    private const string Ink = "#1B2430";

    public static string Of(ScatterChart chart)
    {
        Series[] drawn = [.. chart.Series.Where(series => !series.IsEmpty)];
        ChartPoint[] points = [.. drawn.SelectMany(series => series.Points).Where(point => !point.IsGap)];
        var x = Scale.Of(chart.X, points.Select(point => point.X), Width - Left - Right);
        var y = Scale.Of(chart.Y, points.Select(point => point.Y), PlotHeight);
        if (chart.EqualScales)
        {
            double pixelsPerUnit = Math.Min(x.Pixels / x.Span, y.Pixels / y.Span);
            (x, y) = (x with { Pixels = pixelsPerUnit * x.Span }, y with { Pixels = pixelsPerUnit * y.Span });
        }

        Series[] listed = [.. drawn.Where(series => chart.Legend && series.InLegend)];
        double legendTop = Top + y.Pixels + 54;

        // An inner svg clips what lies beyond the axes. A drawing lies within them, but its labels may not.
        var plot = Element("svg", ("x", Left), ("y", Top), ("width", x.Pixels), ("height", y.Pixels));
        plot.SetAttributeValue("overflow", chart.EqualScales ? "visible" : "hidden");
        plot.Add(drawn.Select(series =>
            Draw(series, [.. series.Points.Select(point => point with { X = x.At(point.X), Y = y.Pixels - y.At(point.Y) })])));

        var svg = Element(
            "svg", ("viewBox", $"0 0 {N(Width)} {N(legendTop + (LegendRow * ((listed.Length + 1) / 2)))}"), ("role", "img"),
            ("aria-label", Plain($"{chart.Title}: {chart.Y.Title} against {chart.X.Title}")), ("font-size", 12), ("fill", Ink));
        var title = Text(chart.Title, 0, 16, "start");
        title.SetAttributeValue("font-weight", "bold");
        svg.Add(title, Axes(chart, x, y), plot);
        svg.Add(listed.Select((series, index) => Key(series, 12 + (index % 2 * 175), legendTop + (index / 2 * LegendRow))));
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static IEnumerable<XElement> Axes(ScatterChart chart, Scale x, Scale y)
    {
        double bottom = Top + y.Pixels;
        foreach (double tick in x.Ticks(leastGap: 32))
        {
            double at = Left + x.At(tick);
            yield return Rule($"M{N(at)} {N(bottom + 4)}V{N(chart.X.Gridlines ? Top : bottom)}", "#DDE1E6");
            yield return Text(Tick(tick), at, bottom + 17, "middle");
        }

        foreach (double tick in y.Ticks(leastGap: 16))
        {
            double at = bottom - y.At(tick);
            yield return Rule($"M{N(Left - 4)} {N(at)}H{N(chart.Y.Gridlines ? Left + x.Pixels : Left)}", "#DDE1E6");
            yield return Text(Tick(tick), Left - 6, at + 4, "end");
        }

        yield return Rule($"M{N(Left)} {N(Top)}V{N(bottom)}h{N(x.Pixels)}", Colour(Hue.Grey));
        yield return Text(chart.X.Title, Left + (x.Pixels / 2), bottom + 34, "middle");
        var upright = Text(chart.Y.Title, -(Top + (y.Pixels / 2)), 11, "middle");
        upright.SetAttributeValue("transform", "rotate(-90)");
        yield return upright;
    }

    private static XElement Key(Series series, double x, double y) => new(
        "g",
        Draw(series, series.Stroke == Stroke.None ? [new(x + 12, y)] : [new(x, y), new(x + 24, y)]),
        Text(series.Name, x + 30, y + 4, "start"));

    /// <param name="points">In pixels.</param>
    private static XElement Draw(Series series, ChartPoint[] points)
    {
        var group = Element("g", ("stroke", Colour(series.Hue)), ("fill", "none"));
        if (series.Stroke != Stroke.None)
        {
            string path = string.Concat(points.Select((point, index) =>
                point.IsGap ? "" : $"{(index == 0 || points[index - 1].IsGap ? 'M' : 'L')}{N(point.X)} {N(point.Y)}"));
            string dashes = series.Stroke switch { Stroke.Dashed => "7 4", Stroke.Dotted => "2 3", Stroke.DashDot => "7 3 2 3", _ => "none" };
            group.Add(Element("path", ("d", path), ("stroke-width", series.WeightPoints), ("stroke-dasharray", dashes)));
        }

        foreach (var point in points.Where(point => !point.IsGap))
        {
            if (series.Marker != Marker.None)
            {
                group.Add(Element(
                    "path", ("d", $"M{N(point.X)} {N(point.Y)}{Shape(series.Marker, series.MarkerPoints * 0.55)}"), ("stroke-width", 1.5),
                    ("fill", series.Hollow ? "none" : Colour(series.Hue))));
            }

            if (point.Label is { Length: > 0 } label)
            {
                var text = series.LabelSide switch
                {
                    LabelSide.Left => Text(label, point.X - 6, point.Y + 4, "end"),
                    LabelSide.Above => Text(label, point.X, point.Y - 6, "middle"),
                    LabelSide.Below => Text(label, point.X, point.Y + 14, "middle"),
                    _ => Text(label, point.X + 6, point.Y + 4, "start"),
                };
                text.Add(new XAttribute("stroke", "none"), new XAttribute("fill", Ink), new XAttribute("font-size", 10));
                group.Add(text);
            }
        }

        return group;
    }

    /// <summary>A path that starts from the marker's centre.</summary>
    private static string Shape(Marker marker, double radius)
    {
        var (r, d) = (N(radius), N(2 * radius));
        return marker switch
        {
            Marker.Circle => $"m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0",
            Marker.Square => $"m-{r} -{r}h{d}v{d}h-{d}z",
            Marker.Diamond => $"m0 -{r}l{r} {r}l-{r} {r}l-{r} -{r}z",
            Marker.Triangle => $"m0 -{r}l{r} {d}h-{d}z",
            Marker.Cross => $"m-{r} -{r}l{d} {d}m0 -{d}l-{d} {d}",
            _ => $"m-{r} 0h{d}m-{r} -{r}v{d}",
        };
    }

    private static XElement Rule(string path, string colour) => Element("path", ("d", path), ("stroke", colour), ("fill", "none"));

    private static XElement Text(string text, double x, double y, string anchor)
    {
        var element = Element("text", ("x", x), ("y", y), ("text-anchor", anchor));
        element.Value = Plain(text);
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(each => new XAttribute(each.Name, each.Value is double number ? N(number) : each.Value)));

    // A label may be the user's, with characters that XML cannot hold.
    private static string Plain(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));

    private static string Colour(Hue hue) => $"#{ChartMarkup.Colour(hue)}";

    private static string Tick(double value) => value.ToString("#,##0.####", CultureInfo.InvariantCulture);

    private static string N(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private sealed record Scale(double Min, double Span, double Step, double Pixels)
    {
        public static Scale Of(ChartAxis axis, IEnumerable<double> values, double pixels)
        {
            double min = axis.Min ?? values.DefaultIfEmpty().Min();
            double span = (axis.Max ?? values.DefaultIfEmpty().Max()) - min is > 0 and var size ? size : 1;
            return new(min, span, axis.Step ?? AxisScale.RoundStep(span / 6), pixels);
        }

        public double At(double value) => (value - Min) / Span * Pixels;

        /// <summary>Multiples of the step, thinned until their labels have room.</summary>
        public IEnumerable<double> Ticks(double leastGap)
        {
            double step = Step * Math.Ceiling(leastGap / (Step / Span * Pixels));
            int first = (int)Math.Ceiling((Min / step) - 1e-9), last = (int)Math.Floor(((Min + Span) / step) + 1e-9);
            return Enumerable.Range(first, last - first + 1).Select(index => index * step);
        }
    }
}
