namespace SeismicWorker.Assessment.Desk;

/// <summary>One end of a precast floor unit in a new building (NZS 3101:2006 Amendment 3, clauses 18.7.4.3 and 18.8.1).</summary>
internal sealed record SeatingInput
{
    /// <summary>The length of the unit, also taken as its clear span.</summary>
    public required double SpanMm { get; init; }

    /// <summary>The seating on the drawings. If it is not given, only the required length is reported.</summary>
    public double? SeatingMm { get; init; }

    /// <summary>The structure has limited ductile or ductile hinges. Yes by default; no leaves out elongation and rotation.</summary>
    public bool? Ductile { get; init; }

    /// <summary>A solid slab, whose least seating is 50 mm instead of 75. No by default.</summary>
    public bool? SolidSlab { get; init; }

    /// <summary>Both the ledge and the end of the unit are armoured, so neither spalls. No by default.</summary>
    public bool? Armoured { get; init; }

    /// <summary>Of the beams that run beside the unit. Needed in a ductile structure unless there are no hinges.</summary>
    public double? BeamDepthMm { get; init; }

    /// <summary>d − d′ of those beams. By default 100 mm less than their depth.</summary>
    public double? BarCentresMm { get; init; }

    /// <summary>The reversing hinges whose elongation goes to this end; 1 by default.</summary>
    public int? Hinges { get; init; }

    /// <summary>Of each beam hinge at the ultimate limit state. Needed in a ductile structure.</summary>
    public double? PlasticRotationRad { get; init; }

    /// <summary>
    /// Of the support beam at the ultimate limit state, which is the column's plastic drift. By default the hinges' plastic rotation.
    /// </summary>
    public double? SupportRotationRad { get; init; }

    /// <summary>From the centre of the support beam to the seat. Needed in a ductile structure.</summary>
    public double? SeatHeightMm { get; init; }

    /// <summary>The structural performance factor, from 0.7 to 1; 0.7 by default.</summary>
    public double? Sp { get; init; }

    /// <summary>To the stirrups of the ledge; 30 mm by default.</summary>
    public double? CoverMm { get; init; }

    /// <summary>The diameter of the ledge's stirrups; 16 mm by default.</summary>
    public double? StirrupMm { get; init; }

    /// <summary>The diameter of the bar along the ledge; 16 mm by default.</summary>
    public double? LedgeBarMm { get; init; }

    /// <summary>The bearing length from clause 16.3; 10 mm by default, and never less.</summary>
    public double? BearingLengthMm { get; init; }

    /// <summary>From the end of the unit; 30 mm by default, or none if armoured.</summary>
    public double? UnitSpallingMm { get; init; }

    /// <summary>Creep, shrinkage and thermal movement at this end. By default half of 0.5 mm for each metre of span.</summary>
    public double? ShorteningMm { get; init; }

    /// <summary>The construction tolerance; 17 mm by default.</summary>
    public double? ToleranceMm { get; init; }
}

internal sealed record SeatingOutput
{
    /// <summary>The sum of the allowances, and at least span/180 and 75 mm (50 mm for a solid slab).</summary>
    public required double RequiredMm { get; init; }

    /// <summary>Null when no seating was given.</summary>
    public required bool? Meets { get; init; }

    /// <summary>Of all the hinges, at the peak of the maximum considered earthquake.</summary>
    public required double ElongationMm { get; init; }

    /// <summary>The seating lost as the support beam turns, at the same peak.</summary>
    public required double RotationMm { get; init; }

    public required double LedgeSpallingMm { get; init; }

    public required double UnitSpallingMm { get; init; }

    public required double ShorteningMm { get; init; }
}
