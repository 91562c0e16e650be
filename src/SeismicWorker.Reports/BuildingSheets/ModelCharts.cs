using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Charts;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The plan and elevations, drawn to scale as scatter charts.</summary>
internal static class ModelCharts
{
    private const int LongestLabel = 12;
    private const int LongestIdInTitle = 16;
    private const double LabelClearance = 0.025;

    public static ScatterChart Plan(PlanDiagram plan, IReadOnlyList<Line> lines)
    {
        var (low, high) = (plan.Floor.From, plan.Floor.To);
        PointMm[] outline = [low, new(high.X, low.Y), high, new(low.X, high.Y), low];
        PointMm[] all = [.. outline, .. plan.Lines.SelectMany(line => new[] { line.Extent.From, line.Extent.To })];
        double clear = LabelClearance * Math.Max(Math.Abs(high.X - low.X), Math.Abs(high.Y - low.Y));
        var (right, top) = (all.Max(point => point.X) + clear, all.Max(point => point.Y) + clear);
        var (x, y) = AxisScale.Around([.. all, new(right, top)], "X (m)", "Y (m)", grounded: false);
        var framed = OfKind(LineKind.Frame).SelectMany(line => line.Columns).Distinct().ToList();
        var gravity = OfKind(LineKind.Gravity).SelectMany(line => line.Columns).Except(framed);
        Series[] series =
        [
            new("Floor edge", [.. outline.Select(Point)], Stroke.Dashed) { Hue = Hue.Grey, WeightPoints = 1 },
            new("Gravity line", Segments(OfKind(LineKind.Gravity).Select(line => line.Extent)), Stroke.Dotted) { Hue = Hue.Green, WeightPoints = 1 },
            new("Frame", Segments(OfKind(LineKind.Frame).Select(line => line.Extent))),
            new("Wall", Segments(plan.Lines.SelectMany(line => line.Walls))) { Hue = Hue.Blue, WeightPoints = 5 },
            new("Frame column", [.. framed.Select(Point)], Stroke.None, Marker.Square),
            new("Gravity column", [.. gravity.Select(Point)], Stroke.None, Marker.Circle) { Hue = Hue.Green },
            new("Centre of mass", [Point(plan.Mass)], Stroke.None, Marker.Cross) { Hue = Hue.Red, MarkerPoints = 12 },
            Labels(Axis.X, LabelSide.Right, line => new(right, line.PositionMm)),
            Labels(Axis.Y, LabelSide.Above, line => new(line.PositionMm, top)),
        ];
        return new("Plan of the ground storey", x, y, series) { EqualScales = true };

        IEnumerable<PlanLineDiagram> OfKind(LineKind kind) => plan.Lines.Where(line => line.Kind == kind);

        // Lines that share a position share a label.
        Series Labels(Axis direction, LabelSide side, Func<Line, PointMm> at)
        {
            var labels = lines.Where(line => line.Direction == direction).GroupBy(at)
                .Select(group => (At: group.Key, Text: string.Join(", ", group.Select(line => line.Id))))
                .Select(label => Point(label.At) with { Label = CellText.Shortened(label.Text, LongestLabel) });
            return new($"Names of lines along {direction}", [.. labels], Stroke.None) { InLegend = false, LabelSide = side };
        }
    }

    public static ScatterChart Elevation(Axis direction, Elevation elevation)
    {
        var (x, y) = AxisScale.Around(
            [.. elevation.Members.SelectMany(member => new[] { member.From, member.To })], $"{direction} (m)", "Height (m)", grounded: true);
        Series[] series =
        [
            new("Members", Segments(elevation.Members)) { Hue = Hue.Grey, WeightPoints = 1, InLegend = false },
            new("Hinge yielded", Hinges(shear: false, failed: false), Stroke.None, Marker.Circle) { MarkerPoints = 5 },
            new("Shear yielded", Hinges(shear: true, failed: false), Stroke.None, Marker.Triangle) { Hue = Hue.Amber },
            new("Hinge failed", Hinges(shear: false, failed: true), Stroke.None, Marker.Cross) { Hue = Hue.Red, MarkerPoints = 9 },
            new("Shear failed", Hinges(shear: true, failed: true), Stroke.None, Marker.Diamond) { Hue = Hue.Red, MarkerPoints = 9 },
        ];
        string line = $"Line {CellText.Shortened(elevation.LineId, LongestIdInTitle)}";
        string title = elevation.Hinges.Count == 0 ? $"{line}: no hinge formed" : $"{line} and its hinges";
        return new(title, x, y, series) { EqualScales = true, Legend = elevation.Hinges.Count > 0 };

        ChartPoint[] Hinges(bool shear, bool failed) =>
            [.. elevation.Hinges.Where(hinge => (hinge.Kind != MarkKind.Flexure, hinge.Failed) == (shear, failed)).Select(hinge => Point(hinge.At))];
    }

    private static ChartPoint Point(PointMm point) => new(Units.ToMetres(point.X), Units.ToMetres(point.Y));

    /// <summary>Level or upright segments, joined where they meet: LibreOffice drops a line that starts where the last one ended.</summary>
    private static List<ChartPoint> Segments(IEnumerable<SegmentMm> segments)
    {
        List<SegmentMm> strokes = [];
        foreach (var segment in segments)
        {
            int before = strokes.FindLastIndex(stroke => stroke.To == segment.From && Heading(stroke) == Heading(segment));
            if (before < 0)
            {
                strokes.Add(segment);
            }
            else
            {
                strokes[before] = strokes[before] with { To = segment.To };
            }
        }

        List<ChartPoint> points = [];
        foreach (var (from, to) in strokes.Select(stroke => (Point(stroke.From), Point(stroke.To))))
        {
            points.AddRange(points.Count == 0 ? [from, to] : points[^1] == from ? [to] : (ChartPoint[])[ChartPoint.Gap, from, to]);
        }

        return points;
    }

    private static (int, int) Heading(SegmentMm segment) => (Math.Sign(segment.To.X - segment.From.X), Math.Sign(segment.To.Y - segment.From.Y));
}
