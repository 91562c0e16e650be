using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Charts;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>Axes that end on round numbers.</summary>
internal static class AxisScale
{
    /// <summary>With a little room past the largest value.</summary>
    public static ChartAxis FromZero(string title, double largest)
    {
        if (!double.IsFinite(largest) || largest <= 0)
        {
            return new(title, 0);
        }

        double step = RoundStep(largest / 6);
        return new(title, 0, Math.Ceiling(largest * 1.03 / step) * step) { Step = step };
    }

    /// <summary>For a drawing in metres. The shorter axis is lengthened, so that a slender building does not give a sliver of a plot.</summary>
    /// <param name="grounded">The upright axis is a height, and starts at the ground.</param>
    public static (ChartAxis X, ChartAxis Y) Around(IReadOnlyList<PointMm> points, string acrossTitle, string upTitle, bool grounded)
    {
        var (left, right) = (Units.ToMetres(points.Min(point => point.X)), Units.ToMetres(points.Max(point => point.X)));
        var (bottom, top) = (Units.ToMetres(points.Min(point => point.Y)), Units.ToMetres(points.Max(point => point.Y)));
        double size = Math.Max(Math.Max(right - left, top - bottom), 1);
        double step = RoundStep(size / 8);
        return (Axis(acrossTitle, left, right), grounded ? Axis(upTitle, bottom, top) with { Min = 0 } : Axis(upTitle, bottom, top));

        ChartAxis Axis(string title, double least, double greatest)
        {
            double margin = Math.Max(0.04 * size, ((0.4 * size) - (greatest - least)) / 2);
            var (min, max) = (Math.Floor((least - margin) / step) * step, Math.Ceiling((greatest + margin) / step) * step);
            return new(title, min, max) { Step = step, Gridlines = false };
        }
    }

    /// <summary>The next of 1, 2 or 5 times a power of ten.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * ((least / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }
}
