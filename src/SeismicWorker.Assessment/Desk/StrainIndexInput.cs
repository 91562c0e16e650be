using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>
/// One reversing hinge in a new building (NZS 3101:2006 Amendment 3, clause 2.6.1.3). Give its plastic rotation, or a beam's drifts.
/// </summary>
internal sealed record StrainIndexInput
{
    /// <summary>A beam by default.</summary>
    public HingeMember? Member { get; init; }

    /// <summary>The depth of a beam or column, or the length of a wall.</summary>
    public required double DepthMm { get; init; }

    /// <summary>The specified yield strength of the longitudinal bars.</summary>
    public required double FyMpa { get; init; }

    /// <summary>M/V at the hinge. By default half a beam's clear span.</summary>
    public double? ShearSpanMm { get; init; }

    /// <summary>The effective hinge length. By default 0.25 M/V, between a quarter and a half of the depth.</summary>
    public double? HingeLengthMm { get; init; }

    /// <summary>At the ultimate limit state. By default it follows from the two drifts, the span and the column depth.</summary>
    public double? PlasticRotationRad { get; init; }

    /// <summary>Beams: the storey's design drift, with the drift modification factor.</summary>
    public double? DesignDriftRad { get; init; }

    /// <summary>Beams: the storey's drift at yield.</summary>
    public double? YieldDriftRad { get; init; }

    /// <summary>Beams: between the centres of the columns.</summary>
    public double? SpanMm { get; init; }

    /// <summary>Beams: of the columns, along the span.</summary>
    public double? ColumnDepthMm { get; init; }

    /// <summary>The detailing that the hinge has. By default none, which is nominally ductile.</summary>
    public Detailing? Detailing { get; init; }
}

/// <summary>The rows of Table 2.4.</summary>
internal enum HingeMember
{
    Beam,
    Column,

    /// <summary>With two curtains of bars.</summary>
    Wall,

    /// <summary>With two curtains of bars and confined boundary elements.</summary>
    ConfinedWall,

    /// <summary>With one curtain of bars.</summary>
    SingleLayerWall,
}

internal sealed record StrainIndexOutput
{
    /// <summary>Kd.</summary>
    public required double StrainIndex { get; init; }

    /// <summary>The most that Table 2.4 allows the hinge as it is detailed.</summary>
    public required double Limit { get; init; }

    /// <summary>Null for a singly reinforced wall with no plastic rotation, whose limit is below yield.</summary>
    public required bool? Meets { get; init; }

    /// <summary>In words: nominally ductile, limited ductile, ductile, or beyond every limit.</summary>
    public required string DetailingNeeded { get; init; }

    public required double PlasticRotationRad { get; init; }

    public required double HingeLengthMm { get; init; }

    /// <summary>2εy/h.</summary>
    public required double YieldCurvaturePerMm { get; init; }
}
