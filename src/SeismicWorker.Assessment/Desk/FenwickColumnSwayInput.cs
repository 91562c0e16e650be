namespace SeismicWorker.Assessment.Desk;

/// <summary>
/// The drift at which beams, strengthened by the floor, force one storey's columns to hinge (Fenwick, Bull and Gardiner 2010, 6.3).
/// </summary>
internal sealed record FenwickColumnSwayInput
{
    /// <summary>The storey shear with the beams' hinges at 1.1 times their nominal strength.</summary>
    public required double BeamSwayN { get; init; }

    /// <summary>The storey drift at which the beams yield.</summary>
    public required double YieldDrift { get; init; }

    /// <summary>The storey shear with the beams' hinges at overstrength, the floor included.</summary>
    public required double OverstrengthSwayN { get; init; }

    /// <summary>The storey drift at 1.5 times the hinges' limiting curvature.</summary>
    public required double OverstrengthDrift { get; init; }

    /// <summary>The sum of the column shears with nominal strengths at both ends, before the factor of 0.9.</summary>
    public required double ColumnSwayN { get; init; }
}

internal sealed record FenwickColumnSwayOutput
{
    /// <summary>The limiting storey drift. Null if the columns outlast the beams' overstrength.</summary>
    public required double? ColumnSwayDrift { get; init; }

    /// <summary>0.9 of the column sway shear over the beam sway shear at overstrength.</summary>
    public required double StrengthRatio { get; init; }
}
