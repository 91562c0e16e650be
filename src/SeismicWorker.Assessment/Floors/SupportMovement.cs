using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>How far a precast unit moves on its ledge (C5E.3.1). The support beam turns through the storey drift.</summary>
/// <param name="LedgeHeightMm">hL, from the top of the slab to the ledge.</param>
/// <param name="LedgeOffsetMm">s, from the column centreline to the face of the ledge.</param>
/// <param name="StarterCoverMm">d′, to the centre of the starters.</param>
/// <param name="ContinuityBars">Whether bars over the transverse beams restrain R2 hinges.</param>
internal sealed record SupportMovement(double SpanMm, double LedgeHeightMm, double LedgeOffsetMm, double StarterCoverMm, bool ContinuityBars)
{
    private const double ReversalFactor = 2.6;
    private const double GreatestElongation = 0.036;

    /// <summary>Equation C5E.1, halved for a restrained hinge.</summary>
    public static double Elongation(
        double plasticRotation, double totalRotation, double barCentresMm, double beamDepthMm, bool restrained, Trail? trail = null)
    {
        double share = restrained ? 0.5 : 1;
        double free = Math.Max(ReversalFactor * plasticRotation, totalRotation) / 2 * barCentresMm;
        double elongation = share * Math.Min(free, GreatestElongation * beamDepthMm);
        trail?.Add("C5E.3.1, Eq. C5E.1", $"Elongation of {(restrained ? "a restrained" : "an unrestrained")} reversing hinge",
            "k min(max(2.6 θp, θm) (d − d′) / 2, 0.036 hb)", Term.Length("δel", elongation),
            Term.Number("k", share).Standard("C5E.3.1: ½ for a restrained hinge, and otherwise 1"),
            Term.Rotation("θp", plasticRotation).Derived("(δ − δy) Lbay / Lhinges, as in the step above"), Term.Rotation("θm", totalRotation),
            Term.Length("d − d′", barCentresMm), Term.Length("hb", beamDepthMm));
        return elongation;
    }

    /// <summary>The drift at which a hinge reaches the bound of Equation C5E.1.</summary>
    public static double DriftAtGreatestElongation(ElongatingHinge hinge)
    {
        double rotation = 2 * GreatestElongation * hinge.BeamDepthMm / hinge.BarCentresMm;
        double plastic = Math.Min(rotation / ReversalFactor, rotation - hinge.YieldDrift);
        return plastic < 0 ? rotation : hinge.YieldDrift + (plastic * hinge.HingeSpacingMm / hinge.BayMm);
    }

    /// <summary>δtot, Equations C5E.5a and C5E.5b.</summary>
    public double Total(double drift, UnitSituation situation, Trail? trail = null)
    {
        double turn = situation.Wall?.SupportRotation(drift, SpanMm, trail) ?? drift;
        double rotation = RotationOutsideZone(turn, trail);
        double starters = StarterStrain(turn, situation.YieldDrift, trail);
        double total = rotation + starters;
        if (!situation.InElongationZone)
        {
            trail?.Add("C5E.3.1.4, Eq. C5E.5b", "Movement on the ledge, outside the elongation zone", "δr2 + δel,unit", Term.Length("δtot", total),
                Term.Length("δr2", rotation), Term.Length("δel,unit", starters));
            return total;
        }

        double elongation = 0;
        for (int i = 0; i < situation.Hinges.Count; i++)
        {
            elongation += HingeElongation(drift, situation.Hinges[i], trail);
        }

        // A wall's lift is not counted where rotation pushes the unit back on to its ledge.
        double rotationInZone = RotationInZone(situation.BeamDepthMm / 2 > LedgeHeightMm ? turn : drift, situation.BeamDepthMm, trail);
        total = Math.Max(elongation + rotationInZone, total);
        trail?.Add("C5E.3.1.4, Eq. C5E.5a", "Movement on the ledge, in the elongation zone", "max(Σδel + δr1, δr2 + δel,unit)",
            Term.Length("δtot", total), Term.Length("Σδel", elongation).Derived("the sum of the δel above"), Term.Length("δr1", rotationInZone),
            Term.Length("δr2", rotation), Term.Length("δel,unit", starters));
        return total;
    }

    /// <summary>Equation C5E.4, for a unit that its support beam partly restrains.</summary>
    public double StarterStrain(double drift, double yieldDrift, Trail? trail = null)
    {
        double rotation = Math.Max(0, drift - yieldDrift) * SpanMm / (SpanMm - (2 * LedgeOffsetMm));
        double movement = Math.Min(1.3 * rotation / 2 * (LedgeHeightMm - StarterCoverMm), 0.018 * LedgeHeightMm);
        trail?.Add("C5E.3.1.3, Eq. C5E.4", "Movement from plastic strain in the starters",
            "1.3 (θp / 2) (hL − d′) ≤ 0.018 hL, with θp = (δ − δe) L / (L − 2s) ≥ 0", Term.Length("δel,unit", movement), Term.Percent("δ", drift),
            Term.Percent("δe", yieldDrift), Term.Length("L", SpanMm), Term.Length("s", LedgeOffsetMm), Term.Length("hL", LedgeHeightMm),
            Term.Length("d′", StarterCoverMm));
        return movement;
    }

    private double HingeElongation(double drift, ElongatingHinge hinge, Trail? trail)
    {
        double plastic = Math.Max(0, drift - hinge.YieldDrift) * hinge.BayMm / hinge.HingeSpacingMm;
        double total = Math.Min(drift, hinge.YieldDrift) + plastic;
        trail?.Add("C5E.3.1", $"Rotation of a type {hinge.Restraint} hinge", "min(δ, δy) + θp, with θp = (δ − δy) Lbay / Lhinges ≥ 0",
            Term.Rotation("θm", total), Term.Percent("δ", drift), Term.Percent("δy", hinge.YieldDrift), Term.Length("Lbay", hinge.BayMm),
            Term.Length("Lhinges", hinge.HingeSpacingMm));
        bool restrained = hinge.Restraint == HingeRestraint.R1 || (hinge.Restraint == HingeRestraint.R2 && ContinuityBars);
        return Elongation(plastic, total, hinge.BarCentresMm, hinge.BeamDepthMm, restrained, trail);
    }

    /// <summary>Equation C5E.3a. It is negative where the ledge lies below the middle of the beam.</summary>
    private double RotationInZone(double drift, double beamDepthMm, Trail? trail)
    {
        double movement = ((beamDepthMm / 2) - LedgeHeightMm) * drift;
        trail?.Add("C5E.3.1.2, Eq. C5E.3a", "Movement from support rotation about the middle of the beam", "(hb / 2 − hL) θ",
            Term.Length("δr1", movement), Term.Length("hb", beamDepthMm), Term.Length("hL", LedgeHeightMm), Term.Rotation("θ", drift));
        return movement;
    }

    /// <summary>Equation C5E.3b.</summary>
    private double RotationOutsideZone(double drift, Trail? trail)
    {
        double movement = LedgeHeightMm * drift;
        trail?.Add("C5E.3.1.2, Eq. C5E.3b", "Movement from support rotation about the top of the slab", "hL θ", Term.Length("δr2", movement),
            Term.Length("hL", LedgeHeightMm), Term.Rotation("θ", drift));
        return movement;
    }
}
