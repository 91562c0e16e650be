using System.Globalization;

namespace SeismicWorker.Assessment.Model;

/// <summary>Like bars, as in "4-D24".</summary>
public sealed record BarGroup(int Count, BarType Type, double DiameterMm)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Count}-{Type}{DiameterMm:0.###}");
}

/// <summary>Bars or ties at a spacing, as in "R10@250".</summary>
public sealed record SpacedBars(BarType Type, double DiameterMm, double SpacingMm)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Type}{DiameterMm:0.###}@{SpacingMm:0.###}");
}

/// <summary>The prefix on New Zealand drawings. With the year, it gives the grade.</summary>
public enum BarType
{
    /// <summary>Plain round, mild steel.</summary>
    R,

    /// <summary>Deformed, mild steel.</summary>
    D,

    /// <summary>Plain round, high yield.</summary>
    HR,

    /// <summary>Deformed, high yield.</summary>
    HD,
}

/// <summary>The bar grades of Table C5.4.</summary>
public enum SteelGrade
{
    Pre1945,
    Grade33,
    Grade40,
    Grade275,
    Grade300,
    HY60,
    Grade380,
    Grade430,
    Grade500N,
    Grade500E,
}
