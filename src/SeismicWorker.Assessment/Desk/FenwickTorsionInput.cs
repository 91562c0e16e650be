namespace SeismicWorker.Assessment.Desk;

/// <summary>The twist that a hollow-core unit can take between its supports (Fenwick, Bull and Gardiner 2010, section 6.9).</summary>
internal sealed record FenwickTorsionInput
{
    /// <summary>Without the topping.</summary>
    public required double UnitDepthMm { get; init; }

    public required double ToppingMm { get; init; }

    public required double SpanMm { get; init; }

    /// <summary>The force in all the strands of a unit after losses. Default: 384 kN, from four 12.9 mm strands.</summary>
    public double? PrestressN { get; init; }

    /// <summary>The specified strength of the unit's concrete. Default: 42.</summary>
    public double? UnitFcMpa { get; init; }

    /// <summary>The specified strength of the topping. Default: 25.</summary>
    public double? InSituFcMpa { get; init; }
}

internal sealed record FenwickTorsionOutput
{
    /// <summary>The limit, in radians: the greater of the two that follow.</summary>
    public required double Twist { get; init; }

    /// <summary>In radians: 2.5 / 1.25 times the twist that cracks the unit as a box.</summary>
    public required double BoxTwist { get; init; }

    /// <summary>In radians: the twist that the slab above the voids can take alone.</summary>
    public required double SlabTwist { get; init; }

    /// <summary>Across the width of the unit, at the limit.</summary>
    public required double LevelDifferenceMm { get; init; }

    /// <summary>The nominal torque that cracks the box (Equation 6-7).</summary>
    public required double CrackingTorqueNmm { get; init; }

    /// <summary>The same at the lower characteristic tensile strength (section 3.7).</summary>
    public required double LowerCrackingTorqueNmm { get; init; }

    /// <summary>The same at the upper characteristic tensile strength.</summary>
    public required double UpperCrackingTorqueNmm { get; init; }
}
