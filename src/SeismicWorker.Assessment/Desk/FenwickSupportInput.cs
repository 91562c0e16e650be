using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Loss of support and positive moment failure at one end of a hollow-core unit (Fenwick, Bull and Gardiner 2010, 6.4 and 6.5).</summary>
internal sealed record FenwickSupportInput
{
    public required double SpanMm { get; init; }

    /// <summary>The ledge length on the drawings, or the contact length if it was measured.</summary>
    public required double SeatingMm { get; init; }

    /// <summary>Default: no, which takes 20 mm off for tolerance.</summary>
    public bool? SeatingMeasured { get; init; }

    /// <summary>The unit sits on a low-friction bearing strip. Default: no.</summary>
    public bool? BearingStrip { get; init; }

    /// <summary>The dead and seismic live load on one unit, 1200 mm wide.</summary>
    public required double LoadNPerMm { get; init; }

    /// <summary>Fs / W: the vertical seismic force over the seismic weight of the span.</summary>
    public required double VerticalCoefficient { get; init; }

    /// <summary>The specified strength of the ledge. Default: 25.</summary>
    public double? InSituFcMpa { get; init; }

    /// <summary>Of the beam that runs beside the unit.</summary>
    public required double BeamDepthMm { get; init; }

    /// <summary>The specified yield strength of the beam's bars. Default: 300.</summary>
    public double? BeamFyMpa { get; init; }

    /// <summary>d − d′. Default: 0.85 of the beam's depth.</summary>
    public double? BeamBarCentresMm { get; init; }

    /// <summary>The height of the ledge above the middle of that beam; negative if it is below.</summary>
    public required double LedgeHeightMm { get; init; }

    public required double BayMm { get; init; }

    /// <summary>Between the beam's two hinges.</summary>
    public required double HingeSpacingMm { get; init; }

    /// <summary>The storey drift at which the beam yields.</summary>
    public required double YieldDrift { get; init; }

    /// <summary>The share of the yield drift that comes from the beams, from 0 to 1. Default: 1.</summary>
    public double? BeamShare { get; init; }

    /// <summary>The number of hinges whose elongation goes to this end. Default: 1.</summary>
    public int? Hinges { get; init; }

    /// <summary>Default: U. R2 elongates as U does.</summary>
    public HingeRestraint? HingeRestraint { get; init; }

    /// <summary>Default: 12.9.</summary>
    public double? StrandDiameterMm { get; init; }

    /// <summary>Two filled cells hold one anchored Grade 300 R16 each. Default: no.</summary>
    public bool? CellBars { get; init; }

    /// <summary>There is a crack of 0.5 mm or more behind the unit. Default: no.</summary>
    public bool? BackFaceCracked { get; init; }

    /// <summary>
    /// Whether the factor of 1.25 applies to elongation in loss of support. Default: yes, as in the text; example 6.4.3 leaves it off.
    /// </summary>
    public bool? FactorElongation { get; init; }
}

internal sealed record FenwickSupportOutput
{
    /// <summary>The limiting storey drift. Null if the mode does not occur.</summary>
    public required double? LossOfSupportDrift { get; init; }

    /// <summary>The limiting storey drift. Null if the mode does not occur.</summary>
    public required double? PositiveMomentDrift { get; init; }

    /// <summary>Under gravity and vertical shaking.</summary>
    public required double ReactionN { get; init; }

    /// <summary>The contact length that is left for movement, after spalling or shrinkage and the length in bearing.</summary>
    public required double AvailableSeatingMm { get; init; }

    /// <summary>Why a mode does not occur.</summary>
    public required string Note { get; init; }
}
