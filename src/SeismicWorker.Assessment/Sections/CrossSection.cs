using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;

namespace SeismicWorker.Assessment.Sections;

/// <summary>Transverse steel for shear in one direction.</summary>
/// <param name="Anchored">The hooks turn into the core.</param>
internal sealed record Ties(double Diameter, double Spacing, double Legs, Steel Steel, bool Anchored)
{
    /// <summary>What corrosion leaves of the area.</summary>
    public double AreaShare { get; init; } = 1;

    public double LegArea => AreaShare * Steel.BarArea(Diameter);

    /// <summary>Av: the area of one set.</summary>
    public double Area => Legs * LegArea;
}

/// <summary>A section with its defaults applied, turned so that its depth lies along the shear.</summary>
internal sealed class CrossSection
{
    public CrossSection(Section input, double width, double cover, Ties ties, FlexuralSection bending)
    {
        (Input, Width, Cover, Ties, Bending) = (input, width, cover, ties, bending);
        Reversed = bending.Flipped();
        Depth = bending.Outline.Depth;
        GrossArea = bending.Outline.Area;
        SteelArea = bending.Layers.Sum(layer => layer.Area);
        Fy = bending.Layers.Sum(layer => layer.Area * layer.Steel.YieldMpa) / SteelArea;
        Plain = bending.Layers.Where(layer => layer.Plain).Sum(layer => layer.Area) > SteelArea / 2;
        LargestBar = bending.Layers.Max(layer => layer.Diameter);
        IsSymmetric = bending.Layers.All(layer => Reversed.Layers.Any(twin =>
            Math.Abs(twin.Depth - layer.Depth) < 1e-3 && Math.Abs(twin.Area - layer.Area) < 1e-3 && twin.Steel == layer.Steel));
    }

    public Section Input { get; }

    public double Width { get; }

    public double Depth { get; }

    public double Cover { get; }

    public Ties Ties { get; }

    /// <summary>With the bottom bars in tension.</summary>
    public FlexuralSection Bending { get; }

    /// <summary>With the top bars in tension.</summary>
    public FlexuralSection Reversed { get; }

    /// <summary>The depth to the bottom bars.</summary>
    public required double EffectiveDepth { get; init; }

    /// <summary>The depth to the top bars, from the bottom face.</summary>
    public required double ReversedEffectiveDepth { get; init; }

    public required bool LapHooked { get; init; }

    /// <summary>Those of the assessment that the section belongs to.</summary>
    public required SettingValues Settings { get; init; }

    public int Year { get; init; }

    /// <summary>The width that was typed lies along the shear.</summary>
    public bool Rotated { get; init; }

    public bool IsCircular => Input.Shape == SectionShape.Circular;

    /// <summary>It is equally strong both ways.</summary>
    public bool IsSymmetric { get; }

    public double Fc => Bending.Fc;

    /// <summary>The mean over all longitudinal bars, by area.</summary>
    public double Fy { get; }

    public double GrossArea { get; }

    public double SteelArea { get; }

    /// <summary>Most of the longitudinal steel is plain round bar.</summary>
    public bool Plain { get; }

    public double LargestBar { get; }

    /// <summary>ρl.</summary>
    public double SteelRatio => SteelArea / GrossArea;

    /// <summary>ρt by Equation C5.34. A circular hoop counts as two legs.</summary>
    public double TieRatio => Ties.Area / (Width * Ties.Spacing);

    /// <summary>Whether at least two tie sets cross the lap, wherever they happen to fall.</summary>
    public bool LapIsTied => Input.LapMm >= 2 * Ties.Spacing;

    /// <summary>Null if it is unconfined. Of the legs across the depth, only the outer one is sure to cross the compression block.</summary>
    public ConfinedCore? Core()
    {
        double d = Math.Min(EffectiveDepth, ReversedEffectiveDepth), inset = Cover + (Ties.Diameter / 2);
        double bar = Math.Min(Bending.OuterBars.Diameter, Reversed.OuterBars.Diameter);
        return !ConfinedCore.IsEffective(!IsCircular && Ties.Legs <= 2, Ties.Anchored, Ties.Spacing, d, bar) ? null
            : IsCircular ? ConfinedCore.Circular(Depth - (2 * inset), inset, Ties.LegArea, Ties.Spacing, Ties.Steel)
            : ConfinedCore.Rectangular(Width - (2 * inset), Depth - (2 * inset), inset, Ties.Area, Ties.LegArea, Ties.Spacing, Ties.Steel);
    }
}
