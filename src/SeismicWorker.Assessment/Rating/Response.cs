using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>How a building answers the earthquake as that is scaled. A check gives a place and a limit, and learns when the limit is reached.</summary>
internal interface IResponse
{
    /// <summary>Storey drift. The outcome is not known where the response has no drift at the place.</summary>
    /// <param name="pastCapacity">
    /// Look for the limit after the building's strength is spent, too. There it counts as reached only if the design earthquake passes it.
    /// </param>
    Outcome Drift(DriftGauge gauge, double limit, bool pastCapacity = false);
}

/// <summary>The response of a building whose members are modelled, in one load case.</summary>
internal interface IStructureResponse : IResponse
{
    LoadCase Case { get; }

    /// <summary>The members' capacities under this case's axial loads.</summary>
    PushStrengths Strengths { get; }

    /// <summary>The end of the building's lateral strength (condition A of C5.7), in effective displacement.</summary>
    Outcome LateralCapacity { get; }

    /// <summary>The greatest base shear.</summary>
    double PeakShear { get; }

    /// <summary>The share of the earthquake at which the strength drops by a fifth, where what is left carries on. Otherwise infinite.</summary>
    double FirstDrop { get; }

    /// <summary>What brings about <see cref="LateralCapacity"/>.</summary>
    Collapse DescribeCollapse();

    /// <summary>Whether a hinge reaches its strength before the building's own is spent.</summary>
    bool Yields(HingeName hinge);

    /// <summary>The share of the earthquake at which the first of some hinges yields. Infinite if none does.</summary>
    double FirstYield(ReadOnlySpan<HingeName> hinges);

    /// <summary>The first of some hinges to run out of rotation, with the share of the earthquake there. Null if none does.</summary>
    (HingeName Hinge, double Share)? FirstFailure(IEnumerable<HingeName> hinges);

    /// <summary>The greatest share of its strength that a hinge which does not yield carries up to that point.</summary>
    double Usage(HingeName hinge);

    /// <summary>Chord rotation. At a beam's end that is the plastic rotation alone, and in a joint it is the shear strain.</summary>
    Outcome Rotation(HingeName hinge, double limit);

    /// <summary>The same against the hinge's own capacity, which is also reached when it runs out of rotation.</summary>
    Outcome Failure(HingeName hinge, double capacity);

    /// <summary>The shear force in a wall storey, against its strength.</summary>
    Outcome Shear(HingeName hinge, double strength);

    /// <summary>A force that grows with the base shear, to <paramref name="atMechanism"/> at its peak.</summary>
    Outcome SwayLoad(double atMechanism, double limit);

    /// <summary>For a limit that depends on the shaking: the building under a share of the earthquake, which may lie past its capacity.</summary>
    EarthquakeShare Under(double share);
}

/// <summary>The largest drift on any of some lines, in up to <paramref name="Storeys"/> storeys from one up.</summary>
/// <param name="Storey">From 0.</param>
internal sealed record DriftGauge(PlanLine[] Lines, int Storey, int Storeys = 1)
{
    /// <summary>A floor takes the larger drift of the storeys below and above it.</summary>
    public static DriftGauge AtFloor(int floor, params PlanLine[] lines) => new(lines, floor, 2);
}

/// <param name="Line">Among the frames and then the wall lines.</param>
/// <param name="Member">Among the line's columns or wall storeys, its beams, or its joints, as the part says.</param>
internal readonly record struct HingeName(int Line, HingePart Part, int Member)
{
    /// <summary>Its place among the solver's hinges of its line.</summary>
    public int IndexIn(ElasticFrame frame) => Part switch
    {
        HingePart.Foot => 2 * Member,
        HingePart.Head => (2 * Member) + 1,
        HingePart.BeamStart => frame.ColumnHinges + (2 * Member),
        HingePart.BeamEnd => frame.ColumnHinges + (2 * Member) + 1,
        _ => frame.SlipHinge(Member),
    };
}

internal enum HingePart
{
    Foot,
    Head,
    BeamStart,
    BeamEnd,

    /// <summary>Of a joint, or of a wall storey.</summary>
    Shear,
}

/// <param name="Account">The mechanism and the ending, in words.</param>
internal sealed record Collapse(string Account, double PeakShear, double LastShear);
