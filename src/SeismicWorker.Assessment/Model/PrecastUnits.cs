namespace SeismicWorker.Assessment.Model;

/// <summary>The precast units of a floor and how they are supported.</summary>
public sealed record PrecastUnits
{
    /// <summary>Without the topping. Hollow-core of 200, 300 or 400 has standard properties.</summary>
    public required double DepthMm { get; init; }

    public required double SpanMm { get; init; }

    /// <summary>The ledge length on the drawings, or the contact length if it was measured.</summary>
    public required double SeatingMm { get; init; }

    public bool? SeatingMeasured { get; init; }

    /// <summary>Total spalling of unit and ledge, used as given at every drift.</summary>
    public double? SpallingMm { get; init; }

    public double? BearingLengthMm { get; init; }

    /// <summary>Superimposed dead load and the live load present in an earthquake (ψE·Q), for each unit of plan area.</summary>
    public double? SuperimposedMpa { get; init; }

    /// <summary>Both the ledge and the end of the unit are armoured.</summary>
    public bool? Armoured { get; init; }

    /// <summary>The units sit on a low-friction bearing strip.</summary>
    public bool? BearingStrip { get; init; }

    /// <summary>Two cells hold one anchored R16 each, to NZS 3101:2006 clause 18.6.7.</summary>
    public bool? CellBars { get; init; }

    /// <summary>A link slab, at least 600 mm and six times its thickness wide, parts the first unit from the structure beside it.</summary>
    public bool? LinkSlab { get; init; }

    public SpacedBars? Starters { get; init; }

    /// <summary>How far the starters run into the span from the end of the unit.</summary>
    public double? StarterLengthMm { get; init; }

    /// <summary>From the top of the topping to the centre of the starters: d′ in C5E.4.</summary>
    public double? StarterCoverMm { get; init; }

    /// <summary>Developed bars heavier than D12@600 cross the interior support beams, and so restrain R2 hinges.</summary>
    public bool? ContinuityBars { get; init; }

    /// <summary>The units were inspected and show no crack at the end of the starters.</summary>
    public bool? InspectedUncracked { get; init; }

    /// <summary>
    /// The two ends of a unit twist against each other, as on a cantilever. Default: yes on a coupling beam, or between a wall and a frame.
    /// </summary>
    public bool? Torsion { get; init; }

    /// <summary>From the column centreline to the face of the ledge: s in C5E.4.</summary>
    public double? LedgeOffsetMm { get; init; }

    public UnitDetails? Details { get; init; }

    public HollowCoreDetails? HollowCore { get; init; }

    /// <summary>Stated in place of what the building implies, as are the four that follow.</summary>
    public bool? InElongationZone { get; init; }

    /// <summary>The number of reversing hinges whose elongation goes to one end of a unit.</summary>
    public int? Hinges { get; init; }

    public HingeRestraint? HingeRestraint { get; init; }

    public double? YieldDrift { get; init; }

    public UnitPosition? Position { get; init; }

    /// <summary>Read only in a supplied building.</summary>
    public StructureBeside? Beside { get; init; }
}

/// <summary>The beam hinge types of Figure C5E.3.</summary>
public enum HingeRestraint
{
    U,
    R1,
    R2,
}

/// <summary>Where a unit lies, for the categories of C5E.5.4.</summary>
public enum UnitPosition
{
    Other,
    Beta,
    Alpha,

    /// <summary>An alpha unit that spans past a column or wall.</summary>
    AlphaPastColumn,
}
