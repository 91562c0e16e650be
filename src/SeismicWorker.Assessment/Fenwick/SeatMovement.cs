using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>How far one end of a unit moves from its support as the building drifts (sections 3.4 and 6.4.2).</summary>
/// <param name="Hinges">Those whose elongation goes to this end; none away from a parallel beam.</param>
/// <param name="LedgeDepthMm">From the top of the floor, which is also the top of the beams, to the ledge.</param>
/// <param name="BeamFyMpa">As specified.</param>
internal sealed record SeatMovement(IReadOnlyList<ElongatingHinge> Hinges, double LedgeDepthMm, double BeamFyMpa)
{
    private const string Clause = "Fenwick 3.4";

    /// <summary>The share of the yield drift that comes from the beams, and so turns the support.</summary>
    public double BeamShare { get; init; } = 1;

    /// <summary>Gravity load dominates the beams, so that their hinges turn one way and ratchet.</summary>
    public bool OneWay { get; init; }

    /// <summary>k of Equation 3-1: a one-way hinge's rotation over that of a reversing hinge.</summary>
    public static double Ratchet(double ductility) => ductility <= 2 ? 1 + (0.63 * Math.Max(ductility - 1, 0)) : 1.63 * Math.Sqrt(ductility - 1);

    /// <summary>Along the span, at the ledge. The rotation reverses, so it counts whether the ledge is above or below the beam's middle.</summary>
    public double AtLedge(double drift, double elongationFactor, double rotationFactor, Trail? trail = null)
    {
        double turn = SupportRotation(drift), aboutTop = rotationFactor * turn * LedgeDepthMm;
        if (Hinges.Count == 0)
        {
            trail?.Add("Fenwick 3.4.3", "Movement on the ledge, from rotation about the top of the floor", "φ θs h", Term.Length("Δ", aboutTop),
                Term.Number("φ", rotationFactor).Standard("Fenwick 6.4.2: 1.25 for loss of support"),
                Term.Rotation("θs", turn).Derived("the drift, less any part that the columns take"), Term.Length("h", LedgeDepthMm));
            return aboutTop;
        }

        double elongation = Elongation(drift, trail), height = Math.Abs(BeamMiddleMm - LedgeDepthMm);
        double movement = Math.Max((elongationFactor * elongation) + (rotationFactor * turn * height), aboutTop);
        trail?.Add("Fenwick 6.4.2", "Movement on the ledge", "max(φe Σδe + φ θs hs, φ θs h)", Term.Length("Δ", movement),
            Term.Percent("δ", drift).Derived("the limiting drift, found by trial"),
            Term.Number("φe", elongationFactor).Standard("Fenwick 6.4.2: 1.25 for loss of support"),
            Term.Length("Σδe", elongation).Derived("the sum over the hinges above"),
            Term.Number("φ", rotationFactor).Standard("Fenwick 6.4.2: 1.25 for loss of support"),
            Term.Rotation("θs", turn).Derived("the drift, less any part that the columns take"),
            Term.Length("hs", height).Derived("from the middle of the beam to the ledge"), Term.Length("h", LedgeDepthMm));
        return movement;
    }

    /// <summary>The same at the top of the floor, where it stretches the starters. It needs a hinge.</summary>
    public double AtTop(double drift) => Elongation(drift, null) + (SupportRotation(drift) * BeamMiddleMm);

    /// <summary>The greater of Equation 3-3 or 3-4, once the hinge has yielded, and Equation 3-2 or 3-5 (section A3.2.1).</summary>
    public double Elongation(double drift, ElongatingHinge hinge, Trail? trail = null)
    {
        double plastic = Math.Max(drift - hinge.YieldDrift, 0) * hinge.BayMm / hinge.HingeSpacingMm;
        double ratchet = OneWay && hinge.YieldDrift > 0 ? Ratchet(drift / hinge.YieldDrift) : 1;
        double rotation = (BeamShare * Math.Min(drift, hinge.YieldDrift)) + (ratchet * plastic), geometric = 0.5 * rotation * hinge.BarCentresMm;

        // φy lp = (2 εy / hb) (hb / 2) = εy.
        double yieldStrain = Math.Min(BeamFyMpa, 415) / Steel.ModulusMpa, strainRatio = plastic > 0 ? 1 + (plastic / yieldStrain) : 0;
        bool restrained = hinge.Restraint == HingeRestraint.R1;
        double reversing = hinge.BeamDepthMm * (restrained ? Math.Min(0.0007 * strainRatio, 0.02) : Math.Min(0.0014 * strainRatio, 0.037));
        trail?.Add(Clause, "Material strain ratio; 0 before yield", "1 + θp / εy, with θp = (δ − δy) Lbay / Lhinges and fy ≤ 415 MPa",
            Term.Number("Msr", strainRatio),
            Term.Rotation("θp", plastic).Derived("by this equation"),
            Term.Percent("εy", yieldStrain).Derived("the specified yield strength of the beam's bars over Es"),
            Term.Percent("δ", drift).Derived("the limiting drift, found by trial"),
            Term.Percent("δy", hinge.YieldDrift).Derived("yield_drift_pct, or that of the parallel frame"),
            Term.Length("Lbay", hinge.BayMm).Derived("the parallel beam's bay"),
            Term.Length("Lhinges", hinge.HingeSpacingMm).Derived("between the parallel beam's hinges"));
        trail?.Add($"{Clause}, Eq. {(restrained ? "3-4" : "3-3")}, 3-5", $"Elongation of a type {hinge.Restraint} hinge",
            $"max(hb min({(restrained ? "0.0007 Msr, 0.02" : "0.0014 Msr, 0.037")}), 0.5 θ (d − d′)), with θ the elastic rotation + k θp",
            Term.Length("δe", Math.Max(reversing, geometric)),
            Term.Length("hb", hinge.BeamDepthMm).Derived("of the parallel beam, from its section"), Term.Number("Msr", strainRatio),
            Term.Rotation("θ", rotation).Derived("by this equation"),
            Term.Number("k", ratchet).Standard("Fenwick Eq. 3-1 for a one-way hinge, and otherwise 1"),
            Term.Length("d − d′", hinge.BarCentresMm).Derived("of the parallel beam, from its section"));
        return Math.Max(reversing, geometric);
    }

    private double BeamMiddleMm { get; } = Hinges.Select(hinge => hinge.BeamDepthMm / 2).DefaultIfEmpty().Max();

    private double YieldDrift { get; } = Hinges.Select(hinge => hinge.YieldDrift).DefaultIfEmpty().Min();

    private double SupportRotation(double drift) => drift - ((1 - BeamShare) * Math.Min(drift, YieldDrift));

    private double Elongation(double drift, Trail? trail)
    {
        double sum = 0;
        for (int i = 0; i < Hinges.Count; i++)
        {
            sum += Elongation(drift, Hinges[i], trail);
        }

        return sum;
    }
}
