using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Desk;

/// <summary>One end of one precast unit. Names are as in <see cref="PrecastUnits"/>. A null flag is no, unless it says otherwise.</summary>
internal sealed record FloorInput
{
    public required PrecastType Type { get; init; }

    public required double UnitDepthMm { get; init; }

    public required double ToppingMm { get; init; }

    public required double SpanMm { get; init; }

    public required double SeatingMm { get; init; }

    public bool? SeatingMeasured { get; init; }

    public double? SpallingMm { get; init; }

    public double? BearingLengthMm { get; init; }

    public required double YieldDrift { get; init; }

    public required double LedgeOffsetMm { get; init; }

    public required double StarterCoverMm { get; init; }

    /// <summary>When true, the six inputs that follow are needed.</summary>
    public required bool InElongationZone { get; init; }

    public double? BeamDepthMm { get; init; }

    /// <summary>d − d′.</summary>
    public double? BeamBarCentresMm { get; init; }

    public double? BayMm { get; init; }

    public double? HingeSpacingMm { get; init; }

    public int? Hinges { get; init; }

    public HingeRestraint? HingeRestraint { get; init; }

    /// <summary>R2 hinges are restrained unless this is false, or the starters are D12@600 or lighter.</summary>
    public bool? ContinuityBars { get; init; }

    public bool? Armoured { get; init; }

    public bool? CellBars { get; init; }

    public double? SuperimposedMpa { get; init; }

    /// <summary>Positive moment failure of hollow-core is assessed only when this is given.</summary>
    public UnitPosition? Position { get; init; }

    public bool? BearingStrip { get; init; }

    public bool? LinkSlab { get; init; }

    public bool? Torsion { get; init; }

    /// <summary>Negative moment failure is assessed only with the starters, their length, the year, and the mesh or slab bars.</summary>
    public SpacedBars? Starters { get; init; }

    public double? StarterLengthMm { get; init; }

    public int? YearDesigned { get; init; }

    public string? Mesh { get; init; }

    public SpacedBars? SlabBars { get; init; }

    public bool? InspectedUncracked { get; init; }

    /// <summary>The probable strength of the topping, for negative moment. Default: by the year, from Table C5.3.</summary>
    public double? FcProbableMpa { get; init; }

    /// <summary>Flange bars and hanger bars also need <see cref="YearDesigned"/>, for their grade.</summary>
    public UnitDetails? Details { get; init; }

    /// <summary>The length of a wall in line with the unit, whose end carries this support and lifts it (C5E.3.2). Default: no wall.</summary>
    public double? WallLengthMm { get; init; }

    /// <summary>The depth of that wall's neutral axis. Default: 0, which lifts the support most.</summary>
    public double? WallNeutralAxisMm { get; init; }
}

/// <summary>The precast floors of Appendix C5E.</summary>
internal enum PrecastType
{
    HollowCore,
    DoubleTee,
    Rib,
    FlatSlab,
}

/// <summary>Drift capacities before X. One is null if its mode is exempt, does not occur or was not assessed; the note says which.</summary>
internal sealed record FloorOutput(double? LossOfSupportDrift, double? PositiveMomentDrift, double? NegativeMomentDrift, string Note)
{
    /// <summary>Flange-hung double tees only (C5E.6.3).</summary>
    public double? FlangeFailureDrift { get; init; }

    /// <summary>X of C5E.1.1, by which a capacity is divided before it is compared with the demand.</summary>
    public double XFactor { get; init; }
}
