namespace SeismicWorker.Reports.Charts;

/// <summary>A line, markers or both. No two series of a chart may have the same stroke, weight and marker, since colour may not print.</summary>
/// <param name="Points">A <see cref="ChartPoint.Gap"/> lifts the pen.</param>
internal sealed record Series(string Name, IReadOnlyList<ChartPoint> Points, Stroke Stroke = Stroke.Solid, Marker Marker = Marker.None)
{
    public Hue Hue { get; init; }

    public double WeightPoints { get; init; } = 1.75;

    public int MarkerPoints { get; init; } = 7;

    /// <summary>Markers are outlines.</summary>
    public bool Hollow { get; init; }

    public bool InLegend { get; init; } = true;

    public LabelSide LabelSide { get; init; }

    /// <summary>An empty series is left out of its chart and legend.</summary>
    public bool IsEmpty => Points.All(point => point.IsGap);
}

internal readonly record struct ChartPoint(double X, double Y, string? Label = null)
{
    public static ChartPoint Gap => new(double.NaN, double.NaN);

    public bool IsGap => !double.IsFinite(X) || !double.IsFinite(Y);
}

internal enum Stroke
{
    None,
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

internal enum Marker
{
    None,
    Circle,
    Square,
    Diamond,
    Triangle,
    Cross,
    Plus,
}

internal enum LabelSide
{
    Right,
    Left,
    Above,
    Below,
}
