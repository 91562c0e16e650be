namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The allowances that add up to the seating of a precast unit (clauses 18.7.4.3 and 18.8.1).</summary>
internal sealed record RequiredSeating(
    double Span, bool SolidSlab, double Bearing, double LedgeSpalling, double UnitSpalling, double Shortening, double Tolerance)
{
    public const double LeastBearing = 10, UsualSpalling = 30, UsualTolerance = 17, UsualLedgeBar = 16;

    public double Elongation { get; init; }

    public double Rotation { get; init; }

    public double Sum => Bearing + LedgeSpalling + UnitSpalling + Shortening + Tolerance + Elongation + Rotation;

    public double Least => Math.Max(Span / 180, SolidSlab ? 50 : 75);

    public double Length => Math.Max(Sum, Least);

    public static double BearingLength(double? calculated) => Math.Max(calculated ?? 0, LeastBearing);

    /// <summary>0.5 mm a metre, shared by the two ends.</summary>
    public static double UsualShortening(double span) => 0.5 * Units.ToMetres(span) / 2;

    /// <summary>A ledge loses its cover or, in a ductile structure, everything outside the centre of its longitudinal bar.</summary>
    public static double SpallingOfLedge(bool ductile, double cover, double stirrup, double bar) => ductile ? cover + stirrup + (bar / 2) : cover;

    /// <summary>Clause 18.8.1(d). A seat below the centre of the beam moves as far as one above it, in the other half of the cycle.</summary>
    public static double LossByRotation(double supportRotation, double seatHeight, double sp) =>
        PeakMovement.AtMce(supportRotation, sp) * Math.Abs(seatHeight);
}
