namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The allowances that add up to the ledge under the sliding end of a stair (clause 18.7.6).</summary>
internal sealed record RequiredLedge(double Sliding, double Elongation, double Spalling)
{
    public const double UsualTolerance = 20;

    /// <summary>A flight that is fixed at one end takes the elongation of both hinges in its bay.</summary>
    public const int UsualHinges = 2;

    public double Tolerance { get; init; } = UsualTolerance;

    public double Bearing { get; init; } = RequiredSeating.LeastBearing;

    public double Movement => Sliding + Elongation + Tolerance;

    public double Length => Movement + Bearing + Spalling;

    /// <summary>Elongation only opens the joint, so it gives no help in closing.</summary>
    public double Gap => Sliding + Tolerance;

    /// <summary>The clause gives no figure, so the ledge and the flight each lose what clause 18.7.4.3 takes from a floor's.</summary>
    public static double UsualSpalling(bool armoured) => armoured ? 0 : 2 * RequiredSeating.UsualSpalling;
}
