using System.Xml.Linq;
using SeismicWorker.Reports.Charts;

namespace SeismicWorker.Reports.Tests.Charts;

public sealed class ScatterSvgTests
{
    private static readonly ScatterChart Chart = new("Title", new("Across", 0, 4) { Step = 1 }, new("Up", 0, 10) { Step = 5 },
        [new("Line", [new(0, 0), new(1, 5), ChartPoint.Gap, new(2, 5), new(4, 10)])]);

    [Fact]
    public void Points_fall_where_the_axes_say_and_a_gap_lifts_the_pen()
    {
        var svg = XElement.Parse(ScatterSvg.Of(Chart));

        // The plot is 288 by 200, and starts 58 from the left.
        Assert.Equal("M0 200L72 100M144 100L288 0", (string?)svg.Element("svg")!.Descendants("path").Single().Attribute("d"));
        Assert.Equal(58 + 72, (double)svg.Elements("text").Single(text => text.Value == "1").Attribute("x")!);
    }

    [Fact]
    public void A_drawing_has_one_scale()
    {
        var plot = XElement.Parse(ScatterSvg.Of(Chart with { EqualScales = true })).Element("svg")!;
        Assert.Equal((80, 200), ((int)plot.Attribute("width")!, (int)plot.Attribute("height")!));
    }

    [Fact]
    public void A_label_stays_text()
    {
        var svg = XElement.Parse(ScatterSvg.Of(Chart with { Series = [new("Line", [new(1, 1, "<b>Tōtara\u0001</b>")])] }));
        Assert.Empty(svg.Descendants("b"));
        Assert.Contains(svg.Descendants("text"), text => text.Value == "<b>Tōtara</b>");
    }
}
