using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Sections;

/// <summary>One bar, placed from the top left corner. <paramref name="Face"/> is +1 for the bottom bars, −1 for the top and 0 for the rest.</summary>
internal readonly record struct PlacedBar(double Across, double Down, double Diameter, BarType Type, int Face)
{
    public double Area => Steel.BarArea(Diameter);
}

/// <summary>Places a section's bars inside its ties, and refuses those that do not fit.</summary>
internal static class BarLayout
{
    private const double LeastGapBetweenLayers = 25;

    /// <param name="inset">From the face to the inside of the ties.</param>
    /// <returns>Null, with the error noted, when the bars cannot be placed.</returns>
    public static List<PlacedBar>? Place(Section section, double inset, Notes notes) =>
        section.Shape == SectionShape.Circular ? Ring(section, inset, notes) : Rectangle(section, inset, notes);

    private static List<PlacedBar>? Ring(Section section, double inset, Notes notes)
    {
        var bars = Singles(section.RingBars);
        double radius = section.DepthMm / 2;
        if (bars.Count < 3)
        {
            notes.Error(section.Source, "ring_bars", $"Circular section {section.Id} has fewer than three bars.", "Give its bars, such as 8-D20.");
            return null;
        }

        double largest = bars[0].DiameterMm;
        if (2 * (radius - inset - (largest / 2)) * Math.Sin(Math.PI / bars.Count) < largest)
        {
            notes.Error(section.Source, "ring_bars", $"The bars of section {section.Id} do not fit inside its ties.",
                "Check the diameter, the cover and the bars.");
            return null;
        }

        // Half a pitch from the extreme fibre: the bars' orientation is unknown, and this is the weaker for a lightly loaded column.
        return
        [
            .. bars.Select((bar, i) =>
            {
                var (sin, cos) = Math.SinCos(2 * Math.PI * (i + 0.5) / bars.Count);
                double ring = radius - inset - (bar.DiameterMm / 2);
                return new PlacedBar(radius + (ring * sin), radius + (ring * cos), bar.DiameterMm, bar.Type, Math.Sign(Math.Round(cos, 9)));
            }),
        ];
    }

    private static List<PlacedBar>? Rectangle(Section section, double inset, Notes notes)
    {
        List<PlacedBar> placed = [];
        bool fits = true;
        double top = Face(section.TopBars, section.TopInnerBars, "top", -1);
        double bottom = Face(section.BottomBars, section.BottomInnerBars, "bottom", 1);
        if (!fits)
        {
            return null;
        }

        var sides = Singles(section.SideBars);
        if (top + bottom + sides.Sum(bar => bar.DiameterMm) > section.DepthMm)
        {
            notes.Error(section.Source, sides.Count > 0 ? "side_bars" : "depth_mm", $"The bars of section {section.Id} do not fit in its depth.",
                "Check the depth, the cover and the bars. Side bars are counted on one face.");
            return null;
        }

        double first = placed.Where(bar => bar.Face < 0).Max(bar => bar.Down), last = placed.Where(bar => bar.Face > 0).Min(bar => bar.Down);
        foreach (var (bar, i) in Symmetric(sides).Select((bar, i) => (bar, i)))
        {
            double down = first + ((last - first) * (i + 1) / (sides.Count + 1)), edge = inset + (bar.DiameterMm / 2);
            placed.Add(new(edge, down, bar.DiameterMm, bar.Type, 0));
            placed.Add(new(section.WidthMm - edge, down, bar.DiameterMm, bar.Type, 0));
        }

        return placed;

        // Returns the depth that the face's layers take up.
        double Face(IReadOnlyList<BarGroup> outer, IReadOnlyList<BarGroup> inner, string name, int face)
        {
            if (outer.Sum(group => group.Count) == 0)
            {
                notes.Error(section.Source, $"{name}_bars", $"Section {section.Id} has no {name} bars.", "Give them, such as 3-D20.");
                fits = false;
                return 0;
            }

            double used = inset + Row(Singles(outer), $"{name}_bars", inset, face);
            double gap = Math.Max(LeastGapBetweenLayers, used - inset);
            return inner.Count == 0 ? used : used + gap + Row(Singles(inner), $"{name}_inner_bars", used + gap, face);
        }

        double Row(List<BarGroup> bars, string column, double fromFace, int face)
        {
            double room = section.WidthMm - (2 * inset), needed = bars.Sum(bar => bar.DiameterMm);
            if (needed > room)
            {
                notes.Error(section.Source, column,
                    Invariant($"The bars of section {section.Id} need {needed:0} mm side by side, and there is {room:0} mm inside the ties."),
                    "Check the width, the cover and the bars. A second layer goes in top_inner_bars or bottom_inner_bars.");
                fits = false;
            }

            double edge = inset + (bars[0].DiameterMm / 2);
            foreach (var (bar, i) in Symmetric(bars).Select((bar, i) => (bar, i)))
            {
                double across = bars.Count == 1 ? section.WidthMm / 2 : edge + ((section.WidthMm - (2 * edge)) * i / (bars.Count - 1));
                double centre = fromFace + (bar.DiameterMm / 2);
                placed.Add(new(across, face < 0 ? centre : section.DepthMm - centre, bar.DiameterMm, bar.Type, face));
            }

            return bars[0].DiameterMm;
        }
    }

    /// <summary>One entry a bar, largest first.</summary>
    private static List<BarGroup> Singles(IReadOnlyList<BarGroup> groups) =>
        [.. groups.OrderByDescending(group => group.DiameterMm).ThenBy(group => group.Type).SelectMany(group => Enumerable.Repeat(group, group.Count))];

    /// <summary>The largest bars go to the two ends of the row, as they are fixed on site.</summary>
    private static IEnumerable<BarGroup> Symmetric(List<BarGroup> largestFirst) =>
        largestFirst.Where((_, i) => i % 2 == 0).Concat(largestFirst.Where((_, i) => i % 2 == 1).Reverse());
}
