namespace SeismicWorker.Reports.Charts;

/// <summary>A native chart, which a sheet places with <see cref="Spreadsheets.Sheet.Charts"/>.</summary>
internal abstract record Chart(string Title)
{
    /// <summary>An empty chart is never drawn.</summary>
    public abstract bool IsEmpty { get; }
}

/// <summary>Level bars from the top down, each labelled with its value.</summary>
/// <param name="ValueTitle">With the unit.</param>
internal sealed record BarChart(string Title, string ValueTitle, IReadOnlyList<Bar> Bars) : Chart(Title)
{
    public string Format { get; init; } = "0";

    public override bool IsEmpty => Bars.All(bar => bar.Value == 0);
}

internal sealed record Bar(string Label, double Value, Hue Hue = Hue.Navy);

internal sealed record ScatterChart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Series> Series) : Chart(Title)
{
    public bool Legend { get; init; } = true;

    /// <summary>For a drawing: the plot is shaped so that a unit is as long on both axes. Each axis needs both its bounds.</summary>
    public bool EqualScales { get; init; }

    public override bool IsEmpty => Series.All(series => series.IsEmpty);
}

/// <param name="Title">With the unit.</param>
internal sealed record ChartAxis(string Title, double? Min = null, double? Max = null)
{
    /// <summary>The distance between ticks.</summary>
    public double? Step { get; init; }

    public bool Gridlines { get; init; } = true;

    /// <summary>Of the ticks.</summary>
    public string Format { get; init; } = "General";
}

internal enum Hue
{
    Navy,
    Red,
    Amber,
    Green,
    Blue,
    Grey,
    Black,
}
