namespace SeismicWorker.Assessment.Desk;

/// <summary>The sliding end of a stair in a new building (NZS 3101:2006 Amendment 3, clause 18.7.6).</summary>
internal sealed record StairLedgeInput
{
    /// <summary>The design displacement of one floor past the next, at the ultimate limit state.</summary>
    public required double StoreyDisplacementMm { get; init; }

    /// <summary>The overlap on the drawings. If it is not given, only the required length is reported.</summary>
    public double? LedgeMm { get; init; }

    /// <summary>The structural performance factor, from 0.7 to 1; 0.7 by default.</summary>
    public double? Sp { get; init; }

    /// <summary>The beam hinges whose elongation opens the sliding end; 2 by default.</summary>
    public int? Hinges { get; init; }

    /// <summary>Of the beams that run beside the flight. Needed unless there are no hinges.</summary>
    public double? BeamDepthMm { get; init; }

    /// <summary>d − d′ of those beams. By default 100 mm less than their depth.</summary>
    public double? BarCentresMm { get; init; }

    /// <summary>
    /// Of each hinge at the ultimate limit state. By default each hinge elongates by the most allowed for, 0.036 of the beam's depth.
    /// </summary>
    public double? PlasticRotationRad { get; init; }

    /// <summary>Both the ledge and the end of the flight are armoured, so neither spalls. No by default.</summary>
    public bool? Armoured { get; init; }

    /// <summary>Of the ledge and the flight together; 60 mm by default, or none if armoured.</summary>
    public double? SpallingMm { get; init; }

    /// <summary>The bearing length from clause 16.3; 10 mm by default, and never less.</summary>
    public double? BearingLengthMm { get; init; }

    /// <summary>The construction tolerance; 20 mm by default.</summary>
    public double? ToleranceMm { get; init; }
}

internal sealed record StairLedgeOutput
{
    /// <summary>The movement, with bearing and spalling.</summary>
    public required double RequiredMm { get; init; }

    /// <summary>Null when no ledge was given.</summary>
    public required bool? Meets { get; init; }

    /// <summary>2/Sp times the storey's displacement.</summary>
    public required double SlidingMm { get; init; }

    /// <summary>Of all the hinges, at the peak of the maximum considered earthquake.</summary>
    public required double ElongationMm { get; init; }

    /// <summary>Sliding, elongation and tolerance.</summary>
    public required double MovementMm { get; init; }
}
