using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>A beam between two walls, in double curvature with no flange or gravity load (C5.5.3.3.4).</summary>
internal sealed class CouplingBeam
{
    private const double LongestDoubledSpan = 2500;

    /// <summary>A failed anchorage leaves this share of the strength, so that the beam keeps an elastic range.</summary>
    private const double LeastShare = 0.01;

    /// <param name="developed">The shear with every bar developed and yielding.</param>
    private CouplingBeam(CrossSection section, double clearSpan, double fy, double developed, double shear, Trail? trail)
    {
        double shearSpan = clearSpan / 2, curvature = Members.YieldDrift.Curvature(fy, section.Depth);
        double factor = Members.YieldDrift.ShearFactor(shearSpan, Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth), 0, trail);
        Shear = Math.Max(shear, LeastShare * developed);
        EndMoment = Shear * shearSpan;
        YieldDrift = Members.YieldDrift.Ratio(factor, curvature, shearSpan, Shear / developed, trail);
        Stiffness = developed * shearSpan / (factor * curvature);
    }

    /// <summary>The shear that it carries at its strength.</summary>
    public double Shear { get; private set; }

    public double EndMoment { get; private set; }

    /// <summary>Δy/Lc.</summary>
    public double YieldDrift { get; private set; }

    /// <summary>θp.</summary>
    public double Rotation { get; private set; }

    /// <summary>EI, which includes shear deformation and bar slip.</summary>
    public double Stiffness { get; }

    public bool ControlledByShear { get; private init; }

    /// <returns>Null, with the error noted, when it is impossible.</returns>
    public static CouplingBeam? Of(CrossSection section, double clearSpan, int year, Notes notes, Trail? trail = null)
    {
        var input = section.Input;
        if (section.IsCircular || !(clearSpan > 0))
        {
            notes.Error(input.Source, null, $"Coupling beam {input.Id} needs a rectangular section and a clear span.",
                "Check its shape, and that the walls leave a gap.");
            return null;
        }

        return input.DiagonalBars.Count > 0 ? Diagonal(section, clearSpan, year, notes, trail) : Conventional(section, clearSpan, year, notes, trail);
    }

    /// <summary>Δcap/Lc by Table C5.9 for flexure or C5.10 for shear, before any doubling.</summary>
    /// <param name="stressRatio">V/(bw·d·√f′c), with the lesser of Vy and Vp,cb.</param>
    /// <param name="wellTied">s ≤ d/3 and Vs ≥ 0.75 Vy.</param>
    public static double TabledDrift(bool controlledByShear, bool wellTied, double stressRatio)
    {
        var (low, high) = (controlledByShear, wellTied) switch
        {
            (false, true) => (0.025, 0.020),
            (false, false) => (0.020, 0.010),
            (true, true) => (0.020, 0.016),
            (true, false) => (0.012, 0.008),
        };
        return Interpolate.Between(stressRatio, 0.25, low, 0.5, high);
    }

    /// <summary>C5.5.3.3.4.1. The diagonals carry all the shear, and the bars that hold the stirrups are ignored.</summary>
    private static CouplingBeam? Diagonal(CrossSection section, double clearSpan, int year, Notes notes, Trail? trail)
    {
        var input = section.Input;
        var materials = new SectionMaterials(input, year, notes);
        double centres = input.DiagonalCentresMm ?? notes.Default(materials.Subject, "diagonal_centres_mm", 0.7 * section.Depth, "0.7 of the depth");
        if (!(centres > 0 && centres < section.Depth - (2 * section.Cover)))
        {
            notes.Error(input.Source, "diagonal_centres_mm", $"The diagonals of section {input.Id} do not lie inside its cover.",
                "Give the height between their centres at the face of the wall, in mm.");
            return null;
        }

        if (input.Interface is not null)
        {
            notes.Warn(input.Source, "interface", $"Section {input.Id} has diagonal bars, and shear friction with inclined bars is not calculated.",
                "Check the construction joint separately.");
        }

        double area = 0, yieldForce = 0, force = 0, limit = double.PositiveInfinity;
        foreach (var group in input.DiagonalBars)
        {
            var steel = materials.Longitudinal(group.Type);
            var bars = BarConditions.Corroded(
                new BarLayer(0, group.Count * Steel.BarArea(group.DiameterMm), group.DiameterMm, steel, Steel.IsPlain(group.Type)), input);
            double anchored = BeamEnd.EmbeddedStress(section, bars, notes, trail), lapped = Laps.Stress(section, bars, topBar: false, trail);
            var spliced = BarConditions.Coupled(bars with { TensionLimit = Math.Min(anchored, lapped) }, input);
            (area, yieldForce, force) = (area + bars.Area, yieldForce + (bars.Area * steel.YieldMpa), force + (spliced.Area * spliced.TensionLimit));
            limit = lapped < steel.YieldMpa || BarConditions.IsBrittle(input, steel) ? 0
                : anchored < steel.YieldMpa ? Math.Min(limit, BeamRotation.ControlledByEmbedment)
                : limit;
        }

        double sine = centres / double.Hypot(centres, clearSpan), shear = 2 * force * sine;
        trail?.Add("C5.5.3.3.4.1", "Shear carried by the diagonals", "2 As fs sin α", Term.Force("V", shear), Term.Force("As fs", force),
            Term.Number("sin α", sine));
        if (input.Detailing is null)
        {
            notes.Default(materials.Subject, "detailing", "none", "Cautious for diagonal bars");
        }

        var beam = new CouplingBeam(section, clearSpan, yieldForce / area, 2 * yieldForce * sine, shear, trail);
        double direct = beam.Inelastic(input.Detailing == Detailing.Ductile ? 0.035 : 0.03, "C5.5.3.3.4.1", trail);
        beam.Rotation = Math.Min(RotationRule.Of(input, null, false)?.Apply(direct, trail) ?? direct, limit);
        return beam;
    }

    /// <summary>C5.5.3.3.4.2.</summary>
    private static CouplingBeam Conventional(CrossSection section, double clearSpan, int year, Notes notes, Trail? trail)
    {
        var (input, end) = (section.Input, BeamEnd.Of(section, null, notes));
        var detailing = BeamDetailing.Resolve(section, year, notes);
        double gamma = section.Settings[SettingCatalogue.BeamShearFactor], d = Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth);
        double capacity = Math.Min(BeamShear.Capacity(section, clearSpan / 2, gamma, trail), end.InterfaceShear);
        double atYield = (end.Sagging.Developed + end.Hogging.Developed) / clearSpan;
        trail?.Add("C5.5.3.3.4.2", "Shear with hinges at both ends", "(Mp+ + Mp−) / L", Term.Force("Vy", atYield),
            Term.Moment("Mp+", end.Sagging.Developed), Term.Moment("Mp−", end.Hogging.Developed), Term.Length("L", clearSpan));
        var beam = new CouplingBeam(section, clearSpan, section.Fy, atYield,
            Math.Min((end.Sagging.Moment + end.Hogging.Moment) / clearSpan, capacity), trail)
        {
            ControlledByShear = atYield >= capacity,
        };

        var ties = section.Ties;
        bool wellTied = !section.Plain && ties.Spacing <= d / 3 && ties.Area * ties.Steel.YieldMpa * d / ties.Spacing >= 0.75 * atYield;
        bool doubled = clearSpan <= LongestDoubledSpan
            && (input.BarsContinuous ?? notes.Default($"Section {input.Id}", "bars_continuous", false, "Cautious"));
        double drift = TabledDrift(beam.ControlledByShear, wellTied, Math.Min(atYield, capacity) / (section.Width * d * Math.Sqrt(section.Fc)));
        drift *= doubled ? 2 : 1;
        double direct = beam.Inelastic(drift, beam.ControlledByShear ? "C5.5.3.3.4.2, Table C5.10" : "C5.5.3.3.4.2, Table C5.9", trail);

        var frameBeam = new BeamCapacity(section, end, end, clearSpan, 0, detailing, gamma);
        double detailed = beam.ControlledByShear || section.Plain
            ? 0
            : BeamRotation.Detailed(detailing, section.Fy, section.Depth, frameBeam.HingeLength);
        if (detailed > direct)
        {
            trail?.Add("C5.5.3.3.4.2, Eq. C5.29", "Inelastic rotation capacity from its detailing", "(Kd − 1) φy Lp", Term.Rotation("θp", detailed),
                Term.Length("Lp", frameBeam.HingeLength));
        }

        direct = Math.Min(Math.Max(direct, detailed), Math.Min(end.Sagging.RotationLimit, end.Hogging.RotationLimit));
        double? byCurvature = new[] { frameBeam.Forward.Sagging, frameBeam.Forward.Hogging }.Min(hinge => hinge.ByCurvature?.Rotation);
        if (byCurvature is { } other && CurvatureMethod.DifferGrossly(direct, other))
        {
            CurvatureMethod.WarnOfDifference(input, notes);
        }

        var rule = RotationRule.Of(input, byCurvature, !section.Plain && CurvatureMethod.IsChosen(section.Settings));
        beam.Rotation = Math.Min(rule?.Apply(direct, trail) ?? direct, Math.Min(end.Sagging.LimitBesideCurvature, end.Hogging.LimitBesideCurvature));
        if (beam.Rotation == 0 && drift < beam.YieldDrift)
        {
            beam.StopShortOfYield(drift, trail);
        }

        return beam;
    }

    /// <summary>The tables limit the whole chord rotation, so a flexible beam can reach its limit while it is still elastic.</summary>
    private void StopShortOfYield(double driftCapacity, Trail? trail)
    {
        double share = driftCapacity / YieldDrift;
        trail?.Add("C5.5.3.3.4.2", "Shear at the deformation capacity, which comes before yield", "V (Δcap/Lc) / (Δy/Lc)",
            Term.Force("Vcap", share * Shear), Term.Force("V", Shear).Derived("the lesser of its strengths in flexure and in shear"),
            Term.Percent("Δcap/Lc", driftCapacity), Term.Percent("Δy/Lc", YieldDrift));
        (Shear, EndMoment, YieldDrift) = (share * Shear, share * EndMoment, driftCapacity);
    }

    private double Inelastic(double driftCapacity, string clause, Trail? trail)
    {
        double rotation = Math.Max(driftCapacity - YieldDrift, 0);
        trail?.Add(clause, "Inelastic rotation capacity of a coupling beam", "Δcap/Lc − Δy/Lc ≥ 0", Term.Rotation("θp", rotation),
            Term.Percent("Δcap/Lc", driftCapacity), Term.Percent("Δy/Lc", YieldDrift));
        return rotation;
    }
}
