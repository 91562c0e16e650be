using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A wall, parallel to a unit, that lifts one of the unit's two supports as it sways (C5E.3.2).</summary>
/// <param name="OffsetMm">From the middle of the wall to that support, towards the span.</param>
internal sealed record WallLift(double LengthMm, double NeutralAxisMm, double OffsetMm)
{
    /// <summary>At the wall's centroid: NZS 3101 Equation 7-15(c), which holds while the neutral axis is within half the length.</summary>
    public static double Elongation(double rotation, double lengthMm, double neutralAxisMm, Trail? trail = null)
    {
        double elongation = rotation * Math.Max(0, (lengthMm / 2) - neutralAxisMm);
        trail?.Add("C5E.3.2, NZS 3101 Eq. 7-15(c)", "Elongation of the wall", "θm (0.5 Lw − c) ≥ 0", Term.Length("δel,w", elongation),
            Term.Rotation("θm", rotation), trail.Known(Term.Length("Lw", lengthMm), "depth_mm of the wall that supports the unit"),
            trail.Known(Term.Length("c", neutralAxisMm), "the wall's neutral axis depth at its base, under gravity load"));
        return elongation;
    }

    /// <summary>
    /// The support turns through the drift, and the lift tilts the unit the other way. The wall's hinge is taken to give all the drift.
    /// </summary>
    public double SupportRotation(double drift, double spanMm, Trail? trail = null)
    {
        double elongation = Elongation(drift, LengthMm, NeutralAxisMm, trail);
        double rotation = drift + (Math.Max(0, elongation + (drift * OffsetMm)) / spanMm);
        trail?.Add("C5E.3.2", "Rotation between the unit and its support", "δ + max(δel,w + δ e, 0) / L", Term.Rotation("θ", rotation),
            Term.Percent("δ", drift), Term.Length("δel,w", elongation),
            Term.Length("e", OffsetMm).Derived("from the middle of the wall to the unit's end, towards the span"), Term.Length("L", spanMm));
        return rotation;
    }
}
