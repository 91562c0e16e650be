namespace SeismicWorker.Assessment.Model;

/// <summary>A stair flight that slides on a ledge. It is compared with today's code, and never scored.</summary>
public sealed record Stair
{
    /// <summary>The storeys that it climbs, from 1.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    /// <summary>The axis that the flight runs along.</summary>
    public required Axis Direction { get; init; }

    /// <summary>How far the sliding end overlaps its ledge; 0 for a flight that is fixed at both ends.</summary>
    public required double LedgeMm { get; init; }

    /// <summary>What the report calls it. By default its storeys and direction name it.</summary>
    public string? Name { get; init; }

    /// <summary>Its coordinate across the flight: y for a flight along X. By default the edge of the floor that drifts more.</summary>
    public double? PositionMm { get; init; }

    /// <summary>The clear gap that lets the sliding end close. If it is not given, closing is left undecided.</summary>
    public double? GapMm { get; init; }

    /// <summary>Both the ledge and the end of the flight are armoured, so neither spalls. No by default.</summary>
    public bool? Armoured { get; init; }

    /// <summary>The beam hinges whose elongation opens the sliding end. By default 2, or none where no frame runs along the flight.</summary>
    public int? Hinges { get; init; }

    public SourceRow? Source { get; init; }
}
