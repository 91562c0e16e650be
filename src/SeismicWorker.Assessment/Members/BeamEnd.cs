using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>The flexural strength of a beam end bent one way.</summary>
/// <param name="Developed">With every bar fully developed.</param>
/// <param name="Moment">With its splices and anchorage.</param>
/// <param name="SteelImbalance">(ρ − ρ′)/ρbal of Table C5.8.</param>
/// <param name="RotationLimit">What an inadequate lap, coupler or anchorage allows; infinite if there is none.</param>
/// <param name="StressRatio">fs/fy of the tension bars.</param>
internal sealed record BeamFlexure(
    double Developed, double Moment, double Overstrength, double EffectiveDepth, double SteelImbalance, double RotationLimit, double StressRatio)
{
    /// <summary>With its tension bars at the bottom, and with its flange, splices and anchorage.</summary>
    public required FlexuralSection Section { get; init; }

    /// <summary>Its deformed bars yield at one crack (C5.5.1.6).</summary>
    public required bool SingleCrack { get; init; }

    /// <summary>The part of <see cref="RotationLimit"/> that the moment-curvature method does not cover.</summary>
    public required double LimitBesideCurvature { get; init; }

    public required bool Sagging { get; init; }
}

/// <summary>One end of a beam with its flange (C5.5.2).</summary>
internal sealed record BeamEnd(BeamFlexure Sagging, BeamFlexure Hogging, bool Flanged)
{
    private const double DepthThatMakesTopBars = 300;

    /// <summary>C5.5.5.3, on the web; infinite with no joint.</summary>
    public double InterfaceShear { get; init; } = double.PositiveInfinity;

    public static BeamEnd Of(CrossSection section, Flange? flange, Notes notes)
    {
        flange = flange is { OverstrengthWidth: > 0 } ? flange : null;
        Laps.WarnIfTooShort(section, notes);
        var lapped = section.Bending.WithLayers(layer => layer with { TensionLimit = LapStress(section, layer) });
        var anchored = lapped.WithLayers(layer => layer with { TensionLimit = Math.Min(layer.TensionLimit, AnchorageStress(section, layer, notes)) });
        var input = section.Input;
        var coupled = input.Splice is null ? anchored : anchored.WithLayers(layer => BarConditions.Coupled(layer, input));
        var developed = WithFlange(section.Bending, false);
        var overstrength = WithFlange(section.Bending, true).AtOverstrength();

        double topSteel = developed.Layers.Where(layer => layer.Depth < section.Depth / 3).Sum(layer => layer.Area);
        double bottomSteel = developed.Layers.Where(layer => layer.Depth > 2 * section.Depth / 3).Sum(layer => layer.Area);
        return new(Bent(sagging: true), Bent(sagging: false), flange is { Width: > 0 })
        {
            InterfaceShear = input.Interface is { } surface ? Members.InterfaceShear.Capacity(surface, coupled, 0) : double.PositiveInfinity,
        };

        FlexuralSection WithFlange(FlexuralSection web, bool atOverstrength) => flange?.AddTo(section, web, atOverstrength) ?? web;

        BeamFlexure Bent(bool sagging)
        {
            double d = sagging ? section.EffectiveDepth : section.ReversedEffectiveDepth;
            double imbalance = (sagging ? 1 : -1) * (bottomSteel - topSteel) / (section.Width * d)
                / BeamRotation.BalancedSteelRatio(section.Fc, section.Fy);
            double lapRatio = StressRatio(lapped), ratio = StressRatio(coupled);
            double lapLimit = lapRatio < 1 ? BeamRotation.ControlledByLap(section) : double.PositiveInfinity;
            double otherLimit = BarConditions.IsBrittle(input, coupled) ? 0
                : ratio < lapRatio ? BeamRotation.ControlledByEmbedment
                : double.PositiveInfinity;

            var whole = Turned(developed);
            var weakened = ratio < 1 || input.Splice is not null ? Turned(WithFlange(coupled, false)) : whole;
            double full = whole.Strength(0).Moment, moment = weakened == whole ? full : Math.Min(weakened.Strength(0).Moment, full);
            double least = Cracking.LeastBeamRatio(section.Fc, section.Fy, input.FcSpecifiedMpa);
            return new(full, moment, Turned(overstrength).Strength(0).Moment, d, imbalance, Math.Min(lapLimit, otherLimit), ratio)
            {
                Section = weakened,
                Sagging = sagging,
                SingleCrack = !section.Plain && (BarConditions.ForcesSingleCrack(input)
                    || !Cracking.IsDistributed(whole, 0, full, (sagging ? bottomSteel : topSteel) / (section.Width * d), least)),

                // A lap that carries nothing has nothing to degrade.
                LimitBesideCurvature = lapRatio == 0 ? Math.Min(lapLimit, otherLimit) : otherLimit,
            };

            FlexuralSection Turned(FlexuralSection bent) => sagging ? bent : bent.Flipped();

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
        return Laps.LetsGo(bars, lap, section.LapHooked, inBeam: true) ? 0 : Laps.Stress(section, bars, topBar);
    }

    private static double AnchorageStress(CrossSection section, BarLayer bars, Notes notes) =>
        bars.Depth < 2 * section.Depth / 3 ? bars.Steel.YieldMpa : EmbeddedStress(section, bars, notes);

    /// <summary>Equation C5.6 for bars with the section's stated anchorage, which is taken as unconfined if it is corroded.</summary>
    public static double EmbeddedStress(CrossSection section, BarLayer bars, Notes notes, Trail? trail = null)
    {
        var input = section.Input;
        if (input.BottomAnchorageMm is not { } length)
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
        double bond = BarConditions.ResidualBond(input, bars.Plain, confined: false);
        return bond == 0 ? 0 : Development.Stress(length, required / bond, shortest, fy, trail);
    }
}
