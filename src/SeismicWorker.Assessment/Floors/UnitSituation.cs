using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Where a precast unit lies, and what the structure does to one end of it.</summary>
/// <param name="Hinges">The reversing hinges whose elongation goes to this end (C5E.3.1.1). Ignored outside the elongation zone.</param>
/// <param name="BeamDepthMm">hb in Equation C5E.3a.</param>
/// <param name="YieldDrift">δe in Equation C5E.4.</param>
internal sealed record UnitSituation(
    bool InElongationZone, IReadOnlyList<ElongatingHinge> Hinges, double BeamDepthMm, double YieldDrift, UnitPosition Position)
{
    /// <summary>The unit's two supports twist against each other (C5E.5.4).</summary>
    public bool Torsion { get; init; }

    public WallLift? Wall { get; init; }
}

/// <summary>A plastic hinge in a beam parallel to the units.</summary>
/// <param name="BarCentresMm">d − d′.</param>
/// <param name="HingeSpacingMm">Between the beam's two hinges; no more than the bay.</param>
internal sealed record ElongatingHinge(
    double BeamDepthMm, double BarCentresMm, double BayMm, double HingeSpacingMm, double YieldDrift, HingeRestraint Restraint)
{
    /// <summary>Where it lies in a building, for its trail. The bay counts from 0, and the end is 0 at its start.</summary>
    public (string Line, int Bay, int End) Place { get; init; }
}
