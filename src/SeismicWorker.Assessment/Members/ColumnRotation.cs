using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>
/// Inelastic rotations, in radians, at which a member loses its lateral strength (θp) and starts to lose its gravity capacity (θa).
/// </summary>
internal readonly record struct RotationCapacity(double Plastic, double Axial);

/// <summary>The direct rotation method for columns (C5.5.3.3.2, C5.5.4). Throughout, n is N*/(Ag·f′c) with the seismic axial load.</summary>
internal static class ColumnRotation
{
    /// <summary>Equations C5.33 and C5.59 are not valid below this ρt, so no inelastic rotation is allowed there.</summary>
    public const double LeastTieRatio = 0.0005;

    /// <summary>C5.5.3.3.2.1 and C5.5.4.1.</summary>
    /// <param name="shearRatio">Vy / Vp,col0.</param>
    public static RotationCapacity Deformed(CrossSection section, double n, double shearRatio, Trail? trail = null, RotationRule? rule = null)
    {
        double tieRatio = Math.Min(section.TieRatio, section.Ties.Anchored ? 0.0175 : 0.0075);
        if (tieRatio < LeastTieRatio)
        {
            trail?.Add("C5.5.3.3.2.1, C5.5.4.1", "Inelastic rotations", "0, since Eq. C5.33 and C5.59 are not valid for ρt < 0.0005",
                Term.Rotation("θp = θa", 0), trail.Known(Term.Number("ρt", tieRatio), "ρt, at most 0.0175 with 135° hooks and 0.0075 without"));
            trail?.Cite(Term.Rotation("θp", 0).From(trail.LastStep), Term.Rotation("θa", 0).From(trail.LastStep));
            return default;
        }

        double bounded = Math.Clamp(n, 0.1, 0.5);
        shearRatio = Math.Max(shearRatio, 0.2);
        double plasticToHalf = Math.Max(0.031 - (0.032 * bounded) + (0.47 * tieRatio) - (0.017 * shearRatio), 0);
        double plastic = n > 0.5 ? 0 : plasticToHalf;
        trail?.Add("C5.5.3.3.2.1, Eq. C5.33", "Inelastic rotation capacity",
            "0.031 − 0.032 n + 0.47 ρt − 0.017 Vy/Vp,col0 ≥ 0, with n ≥ 0.1 and Vy/Vp,col0 ≥ 0.2; 0 for n > 0.5", Term.Rotation("θp", plastic),
            Term.Number("n", n), trail.Known(Term.Number("ρt", tieRatio), "ρt, at most 0.0175 with 135° hooks and 0.0075 without"),
            Term.Number("Vy/Vp,col0", shearRatio).Derived("Vy over Vp,col0, or over any lesser interface shear capacity; at least 0.2"));

        (plastic, plasticToHalf) = rule is null ? (plastic, plasticToHalf) : (rule.Apply(plastic, trail), rule.Apply(plasticToHalf));
        double fyt = section.Ties.Steel.YieldMpa;
        double axial = Math.Max((0.35 / (5 + (bounded / 0.8 / tieRatio * section.Fc / fyt))) - 0.007, plasticToHalf) * HighAxialLoadFactor(n);
        trail?.Add("C5.5.4.1, Eq. C5.59", "Inelastic rotation at loss of gravity capacity",
            "0.35 / (5 + (n/0.8)(1/ρt)(f′c/fyt)) − 0.007 ≥ θp, with n ≥ 0.1; above n = 0.5, its value at 0.5 × (0.7 − n)/0.2",
            Term.Rotation("θa", axial), Term.Number("n", n),
            trail.Known(Term.Number("ρt", tieRatio), "ρt, at most 0.0175 with 135° hooks and 0.0075 without"), Term.Stress("f′c", section.Fc),
            Term.Stress("fyt", fyt));
        return new(Math.Min(plastic, axial), axial);
    }

    /// <summary>C5.5.3.3.2.2 and C5.5.4.2.</summary>
    /// <param name="unspliced">The same column with no lap, which neither rotation may exceed.</param>
    public static RotationCapacity Spliced(
        CrossSection section, double n, double lap, double spliceStress, RotationCapacity unspliced, Trail? trail = null, RotationRule? rule = null)
    {
        double axialFactor = Math.Clamp(2 - (5 * n), 0, 1);
        double fyt = section.Ties.Steel.YieldMpa;
        double plastic = section.LapIsTied && spliceStress > 0
            ? Math.Min(0.1 * axialFactor * section.TieRatio * fyt * (lap / section.Depth) / (section.SteelRatio * spliceStress), 0.02)
            : 0;
        plastic = Math.Min(plastic, unspliced.Plastic);
        trail?.Add("C5.5.3.3.2.2, Eq. C5.35", "Inelastic rotation capacity with an inadequate lap",
            "0.1 λs ρt fyt (ls/hc) / (ρl fsplice) ≤ 0.02 and ≤ θp with no lap, with 0 ≤ λs = 2 − 5n ≤ 1; 0 if ls < 2s", Term.Rotation("θp", plastic),
            Term.Number("λs", axialFactor).Derived("2 − 5n, kept from 0 to 1"),
            trail.Known(Term.Number("ρt", section.TieRatio), "ρt, at most 0.0175 with 135° hooks and 0.0075 without"), Term.Stress("fyt", fyt),
            Term.Length("ls", lap), Term.Length("hc", section.Depth), Term.Number("ρl", section.SteelRatio), Term.Stress("fsplice", spliceStress),
            Term.Length("s", section.Ties.Spacing));

        return AtFailedSplice(n, rule is null ? plastic : Math.Min(rule.Apply(plastic, trail), unspliced.Plastic), unspliced, trail);
    }

    /// <summary>C5.4.5.1. Gravity capacity is then taken as for an inadequate lap.</summary>
    public static RotationCapacity BrittleSplice(double n, RotationCapacity unspliced, Trail? trail = null)
    {
        trail?.Add("C5.4.5.1", "Inelastic rotation capacity with a brittle coupler or weld", "0", Term.Rotation("θp", 0));
        return AtFailedSplice(n, 0, unspliced, trail);
    }

    /// <summary>C5.5.4.2.</summary>
    private static RotationCapacity AtFailedSplice(double n, double plastic, RotationCapacity unspliced, Trail? trail)
    {
        double axial = Math.Min(Math.Max(0.07 - (0.175 * Math.Max(n, 0.1)), plastic), unspliced.Axial);
        trail?.Add("C5.5.4.2, Eq. C5.60", "Inelastic rotation at loss of gravity capacity with an inadequate lap",
            "0.07 − 0.175 n ≥ θp, with n ≥ 0.1, and ≤ θa with no lap", Term.Rotation("θa", axial), Term.Number("n", n));
        return new(plastic, axial);
    }

    /// <summary>C5.5.3.3.2.3 and C5.5.4.3, for a plain-bar column that does not fail in shear first.</summary>
    /// <param name="neutralAxis">At the probable strength, with no less than zero axial load.</param>
    public static RotationCapacity Rocking(
        double depth, double effectiveDepth, double neutralAxis, double shearSpan, double n, Trail? trail = null, RotationRule? rule = null)
    {
        double strutAngle = Math.Max(depth - neutralAxis, 0) / (2 * shearSpan);
        double spanFactor = Interpolate.Between(shearSpan / effectiveDepth, 1, 0.1, 5, 2);
        double plastic = 0.2 * spanFactor * strutAngle * Interpolate.Between(n, 0.3, 1, 0.5, 0);
        trail?.Add("C5.5.3.3.2.3, Eq. C5.36, C5.37", "Rocking capacity with plain bars",
            "0.2 kr (hc − c) / 2Lc, with kr from 0.1 at Lc/d = 1 to 2 at 5; falling to 0 from n = 0.3 to 0.5", Term.Rotation("θp", plastic),
            Term.Number("kr", spanFactor).Derived("linear in Lc/d"), Term.Length("hc", depth),
            trail.Known(Term.Length("c", neutralAxis), "the neutral axis depth with no axial load"), Term.Length("Lc", shearSpan),
            Term.Length("d", effectiveDepth), Term.Number("n", n));

        plastic = rule?.Apply(plastic, trail) ?? plastic;
        double axial = Math.Clamp(3 - (5 * n), 1, 2) * plastic;
        trail?.Add("C5.5.4.3, Eq. C5.61", "Inelastic rotation at loss of gravity capacity with plain bars", "θp ≤ (3 − 5n) θp ≤ 2θp",
            Term.Rotation("θa", axial), Term.Number("n", n), Term.Rotation("θp", plastic));
        return new(plastic, axial);
    }

    private static double HighAxialLoadFactor(double n) => Interpolate.Between(n, 0.5, 1, 0.7, 0);
}
