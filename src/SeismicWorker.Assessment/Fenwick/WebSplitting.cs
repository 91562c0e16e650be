using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>A beam bends past the unit that is cast against it, and splits its webs (sections 6.8 and A7).</summary>
/// <param name="BeamFyMpa">As specified. Table 6-2 does not cap it, as elongation does.</param>
/// <param name="LedgeOffsetMm">From the column centreline to the unit's support; 0 where the unit spans past the column.</param>
internal sealed record WebSplitting(double BayMm, double BeamDepthMm, double ColumnDepthMm, double BeamFyMpa, double LedgeOffsetMm)
{
    private double HalfSpanMm => (BayMm - ColumnDepthMm) / 2;

    /// <summary>From the column face. In a beam stubbier than any in Table 6-2 it stays in the outer quarter of the span.</summary>
    private double CriticalMm => Math.Min(BeamDepthMm * Interpolate.Between(BayMm / BeamDepthMm, 6, 0.7, 8, 0.9), HalfSpanMm / 2);

    /// <summary>Equation 6-5. The failure is brittle, so Sp brings the limit down to match displacements that Sp has reduced.</summary>
    public static double DisplacementLimit(double toppingMm, double sp, Trail? trail = null)
    {
        double limit = sp * 750 / (FenwickRules.DeformationFactor * (25 + toppingMm));
        trail?.Add("Fenwick 6.8.1, Eq. 6-5", "Limit on the beam's movement past the unit", "Sp 750 / (1.25 (25 + t))", Term.Length("δv", limit),
            Term.Number("Sp", sp).Derived("at the ductility that the building has reached"), Term.Length("t", toppingMm));
        return limit;
    }

    /// <summary>
    /// Table 6-2, from the assumptions of section A7.3: curvature falls linearly to mid-span, and plastic curvature over one beam depth.
    /// </summary>
    public double BeamLift(double rotation, Trail? trail = null)
    {
        double half = HalfSpanMm, x = CriticalMm, hinge = Math.Min(BeamDepthMm, half);
        double elastic = Math.Min(2 * BeamFyMpa / (Steel.ModulusMpa * BeamDepthMm), 1.5 * rotation * BayMm / (half * half));
        double plastic = ((rotation * BayMm / 2) - (elastic * half * half / 3)) / (half - (hinge / 3));
        double lift = (rotation * ((ColumnDepthMm / 2) + x)) - (elastic * Droop(half)) - (2 * plastic / hinge * Droop(hinge));
        trail?.Add("Fenwick A7.3, Table 6-2", "Rise of the beam at x from the column face",
            "α (hc / 2 + x) − φ (x² / 2 − x³ / 6a) − (2 θp / hb) (x² / 2 − x³ / 6hb), with a = (L − hc) / 2 and φ ≤ 2 εy / hb",
            Term.Length("Δb", lift),
            Term.Rotation("α", rotation).Derived("the limiting drift, found by trial"),
            Term.Length("x", x).Standard("Fenwick Table 6-2: 0.7 to 0.9 beam depths"), Term.Length("L", BayMm).Derived("the beam's bay"),
            Term.Length("hb", BeamDepthMm).Derived("of the parallel beam, from its section"),
            Term.Length("hc", ColumnDepthMm).Derived("of the column, from its section"),
            Term.Stress("fy", BeamFyMpa).Derived("of the parallel beam, from its section"),
            Term.Rotation("θp", plastic).Derived("the rest of α, once φ is reached"));
        return lift;

        double Droop(double length) => (x * x / 2) - (x * x * x / (6 * length));
    }

    /// <summary>Equation 6-6.</summary>
    public double UnitLift(double rotation, Trail? trail = null)
    {
        double reach = (BayMm / 2) - LedgeOffsetMm, lift = reach > CriticalMm ? rotation * LedgeOffsetMm * (reach - CriticalMm) / reach : 0;
        trail?.Add("Fenwick 6.8.2, Eq. 6-6", "Rise of the unit on its support", "α s (L / 2 − s − x) / (L / 2 − s)", Term.Length("Δu", lift),
            Term.Rotation("α", rotation).Derived("the limiting drift, found by trial"),
            Term.Length("s", LedgeOffsetMm).Derived("ledge_offset_mm or its default; 0 past a column"),
            Term.Length("L", BayMm).Derived("the beam's bay"), Term.Length("x", CriticalMm).Standard("Fenwick Table 6-2: 0.7 to 0.9 beam depths"));
        return lift;
    }

    /// <summary>The column rotation at the limit, which is taken as the drift. Infinite if the unit keeps up with the beam.</summary>
    public double Drift(double toppingMm, double sp, Trail? trail = null)
    {
        double limit = DisplacementLimit(toppingMm, sp, trail);
        double rotation = FenwickRules.DriftAt(limit, each => Math.Abs(BeamLift(each) - UnitLift(each)));
        if (trail is not null && double.IsFinite(rotation))
        {
            trail.Add("Fenwick 6.8", "Limiting drift for web splitting", "the least α at which |Δb − Δu| ≥ δv", Term.Percent("δlim", rotation),
                Term.Length("Δb", BeamLift(rotation, trail)), Term.Length("Δu", UnitLift(rotation, trail)), Term.Length("δv", limit));
        }

        return rotation;
    }
}
