using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>The flexural strength of a beam end bent one way.</summary>
/// <param name="Developed">With every bar fully developed.</param>
/// <param name="Moment">With its laps and anchorage.</param>
/// <param name="SteelImbalance">(ρ − ρ′)/ρbal of Table C5.8.</param>
/// <param name="RotationLimit">What an inadequate lap or anchorage allows; infinite if there is neither.</param>
/// <param name="StressRatio">fs/fy of the tension bars.</param>
internal sealed record BeamFlexure(
    double Developed, double Moment, double Overstrength, double EffectiveDepth, double SteelImbalance, double RotationLimit, double StressRatio);

/// <summary>One end of a beam with its flange (C5.5.2).</summary>
internal sealed record BeamEnd(BeamFlexure Sagging, BeamFlexure Hogging, bool Flanged)
{
    private const double DepthThatMakesTopBars = 300;

    public static BeamEnd Of(CrossSection section, Flange? flange, Notes notes)
    {
        flange = flange is { OverstrengthWidth: > 0 } ? flange : null;
        Laps.WarnIfTooShort(section, notes);
        var lapped = section.Bending.WithLayers(layer => layer with { TensionLimit = LapStress(section, layer) });
        var anchored = lapped.WithLayers(layer => layer with { TensionLimit = Math.Min(layer.TensionLimit, AnchorageStress(section, layer, notes)) });
        var developed = WithFlange(section.Bending, false);
        var overstrength = WithFlange(section.Bending, true).AtOverstrength();

        double topSteel = developed.Layers.Where(layer => layer.Depth < section.Depth / 3).Sum(layer => layer.Area);
        double bottomSteel = developed.Layers.Where(layer => layer.Depth > 2 * section.Depth / 3).Sum(layer => layer.Area);
        return new(Bent(sagging: true), Bent(sagging: false), flange is { Width: > 0 });

        FlexuralSection WithFlange(FlexuralSection web, bool atOverstrength) => flange?.AddTo(section, web, atOverstrength) ?? web;

        BeamFlexure Bent(bool sagging)
        {
            double d = sagging ? section.EffectiveDepth : section.ReversedEffectiveDepth;
            double imbalance = (sagging ? 1 : -1) * (bottomSteel - topSteel) / (section.Width * d) / BeamRotation.BalancedSteelRatio(section.Fc, section.Fy);
            double lapRatio = StressRatio(lapped), ratio = StressRatio(anchored);
            double limit = Math.Min(
                lapRatio < 1 ? BeamRotation.ControlledByLap(section) : double.PositiveInfinity,
                ratio < lapRatio ? BeamRotation.ControlledByEmbedment : double.PositiveInfinity);
            double full = Strength(developed);
            return new(full, ratio < 1 ? Math.Min(Strength(WithFlange(anchored, false)), full) : full, Strength(overstrength), d, imbalance, limit, ratio);

            double Strength(FlexuralSection bent) => (sagging ? bent : bent.Flipped()).Strength(0).Moment;

            double StressRatio(FlexuralSection bent) => bent.Layers.Where(layer => layer.Depth > section.Depth / 2 == sagging)
                .Select(layer => layer.TensionLimit / layer.Steel.YieldMpa).DefaultIfEmpty(1).Min();
        }
    }

    private static double LapStress(CrossSection section, BarLayer bars)
    {
        if (section.Input.LapMm is not { } lap)
        {
            return bars.TensionLimit;
        }

        bool topBar = section.Depth - bars.Depth > DepthThatMakesTopBars;
        return Laps.LetsGo(bars, lap, section.LapHooked, inBeam: true) ? 0 : Laps.Stress(bars, lap, section.Fc, topBar);
    }

    private static double AnchorageStress(CrossSection section, BarLayer bars, Notes notes)
    {
        var input = section.Input;
        if (input.BottomAnchorageMm is not { } length || bars.Depth < 2 * section.Depth / 3)
        {
            return bars.Steel.YieldMpa;
        }

        bool hooked = input.BottomAnchorageHooked ?? notes.Default($"Section {input.Id}", "bottom_anchorage_hooked", false, "Cautious");
        double fy = bars.Steel.YieldMpa, shortest = Development.ShortestAnchorage(bars.Diameter, hooked);
        if (length < shortest)
        {
            notes.Warn(input.Source, "bottom_anchorage_mm",
                $"The bottom bars of section {input.Id} are too shallowly anchored for Equation C5.6, and are taken to carry no tension.",
                "Check the length, which is in mm.");
        }

        double required = hooked
            ? Development.HookedLength(fy, bars.Diameter, section.Fc, bars.Plain)
            : Development.StraightLength(fy, bars.Diameter, section.Fc, bars.Plain, topBar: false);
        return Development.Stress(length, required, shortest, fy);
    }
}
