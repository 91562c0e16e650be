using MathNet.Numerics.RootFinding;
using SeismicWorker.Assessment.Materials;

namespace SeismicWorker.Assessment.Sections;

/// <summary>A section in equilibrium at one curvature. Strains are positive in compression.</summary>
internal readonly record struct BentState(double Curvature, double TopStrain, double Moment)
{
    public double StrainAt(double depth) => TopStrain - (Curvature * depth);
}

/// <summary>Plane sections with cover that spalls, a confined core and hardening bars, under one axial load (C5.5.3.4.1).</summary>
internal sealed class FibreSection
{
    private const int SlicesOfCurvedOutline = 24;

    /// <summary>Far beyond every strain limit, so a section that needs more has no equilibrium.</summary>
    private const double GreatestStrain = 0.25;

    private readonly Band[] bands;
    private readonly Layer[] layers;
    private readonly double axis, depth, axial, forceScale;

    public FibreSection(FlexuralSection section, ConfinedCore? core, double axial)
    {
        (axis, depth, this.axial, forceScale) = (section.Axis, section.Outline.Depth, axial, section.Fc * section.Outline.Area);
        var cover = ConcreteCurve.Unconfined(section.Fc);
        var confined = core is null ? cover : ConcreteCurve.Confined(section.Fc, core.Strength(section.Fc), core.StrainLimit(section.Fc));
        var inCore = core is null ? [] : Bands(core.Outline, core.Top, confined);
        bands = [.. Bands(section.Outline, 0, cover), .. inCore, .. inCore.Select(band => band with { Width = -band.Width, Concrete = cover })];
        layers = [.. section.Layers.Select(bars => new Layer(bars, bars.Depth <= core?.Top + core?.Outline.Depth ? confined : cover))];
    }

    /// <summary>Null when the section cannot carry its axial load at this curvature, which must be above zero.</summary>
    /// <param name="nearStrain">The top strain of a nearby state on the way here.</param>
    public BentState? At(double curvature, double nearStrain = 0)
    {
        // Brent's method asks again for the ends of its bracket, and the answer is nearly always its last trial.
        (double Top, (double Axial, double Moment) Forces) last = (double.NaN, default), before = last;
        double near = nearStrain, excess = Excess(near);
        for (double step = -Math.CopySign(1e-5 + (0.01 * curvature * depth), excess); Math.Abs(near) < GreatestStrain; step *= 1.5)
        {
            double far = near + step;
            if (Excess(far) * excess <= 0)
            {
                // A force that jumps across the load, as when concrete spalls round a bar, leaves no root and so no equilibrium.
                bool found = Brent.TryFindRoot(Excess, Math.Min(near, far), Math.Max(near, far), 1e-10, 200, out double top);
                return found ? new(curvature, top, Trial(top).Moment) : null;
            }

            near = far;
        }

        return null;

        double Excess(double top) => (Trial(top).Axial - axial) / forceScale * 1e-3;

        (double Axial, double Moment) Trial(double top)
        {
            if (top != last.Top && top != before.Top)
            {
                (before, last) = (last, (top, Forces(top, curvature)));
            }

            return top == last.Top ? last.Forces : before.Forces;
        }
    }

    /// <summary>Equal steps of curvature up to <paramref name="last"/>, ending early if equilibrium is lost.</summary>
    public List<BentState> Curve(double last, int steps)
    {
        List<BentState> curve = new(steps);
        double near = 0;
        for (int i = 1; i <= steps && At(last * i / steps, near) is { } state; i++)
        {
            curve.Add(state);
            near = state.TopStrain;
        }

        return curve;
    }

    /// <summary>Where the outer bars yield, or the concrete reaches 0.002 if that is sooner. Null if the axial load alone does either.</summary>
    public BentState? FirstYield(BarLayer bars)
    {
        double least = 1e-6 / depth, most = (0.002 + bars.Steel.YieldStrain) / bars.Depth * 1.01;
        BentState? elastic = null;
        while (most - least > 1e-6 * most)
        {
            double middle = (least + most) / 2;
            var state = At(middle);
            bool yielded = state is not { TopStrain: < 0.002 } found || -found.StrainAt(bars.Depth) >= bars.Steel.YieldStrain;
            (least, most, elastic) = yielded ? (least, middle, elastic) : (middle, most, state);
        }

        return elastic;
    }

    private static List<Band> Bands(Outline outline, double top, ConcreteCurve concrete)
    {
        var thicknesses = outline is StackedOutline stacked
            ? stacked.Strips.Select(strip => strip.Thickness)
            : Enumerable.Range(0, SlicesOfCurvedOutline).Select(i => Edge(i + 1) - Edge(i));
        List<Band> bands = [];
        double from = 0;
        foreach (double thickness in thicknesses.Where(thickness => thickness > 0))
        {
            bands.Add(new(top + from, top + from + thickness, (outline.Above(from + thickness).Area - outline.Above(from).Area) / thickness,
                concrete));
            from += thickness;
        }

        return bands;

        // Thinner towards the faces, where the width changes fastest.
        double Edge(int i) => outline.Depth * (1 - Math.Cos(Math.PI * i / SlicesOfCurvedOutline)) / 2;
    }

    private (double Axial, double Moment) Forces(double top, double curvature)
    {
        double force = 0, moment = 0, radius = 1 / curvature, atAxis = top - (curvature * axis);
        foreach (var band in bands)
        {
            var upper = band.Concrete.Integrals(top - (curvature * band.Top));
            var lower = band.Concrete.Integrals(top - (curvature * band.Bottom));
            force += band.Width * radius * (upper.Force - lower.Force);
            moment += band.Width * radius * radius * (upper.Moment - lower.Moment - (atAxis * (upper.Force - lower.Force)));
        }

        foreach (var bars in layers)
        {
            double strain = top - (curvature * bars.Depth), stress = bars.Steel.Stress(Math.Abs(strain));
            stress = strain > 0 ? stress - bars.Displaced.Stress(strain) : stress < bars.MostTension ? -stress : -bars.MostTension;
            force += bars.Area * stress;
            moment += bars.Area * stress * (axis - bars.Depth);
        }

        return (force, moment);
    }

    private sealed record Band(double Top, double Bottom, double Width, ConcreteCurve Concrete);

    private sealed class Layer(BarLayer bars, ConcreteCurve displaced)
    {
        public readonly double Depth = bars.Depth, Area = bars.Area;
        public readonly Steel Steel = bars.Steel;
        public readonly ConcreteCurve Displaced = displaced;

        /// <summary>Bars that can yield go on to harden.</summary>
        public readonly double MostTension = bars.TensionLimit < bars.Steel.YieldMpa ? bars.TensionLimit : double.PositiveInfinity;
    }
}
