namespace SeismicWorker.Assessment.Model;

/// <summary>Like beams, columns or walls of one line.</summary>
public sealed record MemberGroup
{
    public required MemberRole Role { get; init; }

    /// <summary>From 1. A beam belongs to the storey below it.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    /// <summary>From 1 at the start of the line: bay numbers for beams, column or wall numbers otherwise.</summary>
    public required IReadOnlyList<int> Positions { get; init; }

    /// <summary>Null leaves these members out, as at a setback.</summary>
    public required string? SectionId { get; init; }

    /// <summary>Columns: the section's width, not its depth, lies along the line. Walls: it is turned end for end.</summary>
    public bool Rotated { get; init; }

    /// <summary>Columns and walls: the floor area that each carries at each of these storeys. By default, the part of the floor nearest to it.</summary>
    public double? TributaryAreaMm2 { get; init; }

    /// <summary>Columns and walls: the whole gravity load in each. It overrides the sum of the floors above.</summary>
    public double? AxialN { get; init; }

    /// <summary>Columns: by default the storey height less the depth of the beams or, where there are none, of the floor.</summary>
    public double? ClearHeightMm { get; init; }

    /// <summary>Columns: the floor stands if one is lost, so the fourth condition of C5.3.2 does not hold. False by default.</summary>
    public bool? GravityRedistributes { get; init; }

    /// <summary>Gravity columns: shown to stay elastic, so the first condition of C5.3.2 does not hold. False by default.</summary>
    public bool? StaysElastic { get; init; }

    /// <summary>Frame columns: tied into each floor at right angles to the frame, as C5.5.3.2.1 asks.</summary>
    public bool? TiedToFloor { get; init; }

    /// <summary>Beams: uniform gravity load (N/mm is also kN/m). By default it follows from the floor's weight and span.</summary>
    public double? LoadNPerMm { get; init; }

    public SourceRow? Source { get; init; }
}

public enum MemberRole
{
    Beam,
    Column,
    Wall,
}
