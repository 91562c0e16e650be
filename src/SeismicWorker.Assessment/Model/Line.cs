namespace SeismicWorker.Assessment.Model;

/// <summary>A row of columns or walls in plan. Columns of two lines that stand at one point are one column.</summary>
public sealed record Line
{
    public required string Id { get; init; }

    public required LineKind Kind { get; init; }

    /// <summary>The axis that the line runs along.</summary>
    public required Axis Direction { get; init; }

    /// <summary>Its coordinate on the other axis.</summary>
    public required double PositionMm { get; init; }

    /// <summary>The coordinate of the centre of column or wall 1 along the line.</summary>
    public double StartMm { get; init; }

    /// <summary>Between column or wall centres. Empty for a single one.</summary>
    public required IReadOnlyList<double> BaysMm { get; init; }

    /// <summary>Whether the columns are pinned at the foundation. They are fixed by default.</summary>
    public bool? PinnedBase { get; init; }

    /// <summary>
    /// A member exists where a group covers it. Where groups of one role overlap, the one that lies wholly inside the other wins,
    /// so their order never matters.
    /// </summary>
    public required IReadOnlyList<MemberGroup> Members { get; init; }

    public SourceRow? Source { get; init; }
}

public enum LineKind
{
    /// <summary>A moment frame, which resists sway along its own direction.</summary>
    Frame,

    /// <summary>Columns that carry weight and follow the drift, and add no lateral strength.</summary>
    Gravity,

    /// <summary>Walls that resist sway along the line, with any coupling beams between them.</summary>
    Wall,
}
