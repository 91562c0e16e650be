namespace SeismicWorker.Assessment.Model;

/// <summary>
/// One thing that a floor has, beyond its slab and beams, that bears on its strength in plane. Several may share a storey.
/// Coordinates are from the same origin as the lines.
/// </summary>
public sealed record Diaphragm
{
    /// <summary>The storeys that it sits on top of, from 1.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    public required DiaphragmPart Kind { get; init; }

    /// <summary>
    /// An opening's edges or a tie's ends, as are the three that follow. Both need all four. A tie has one x or one y, given twice.
    /// </summary>
    public double? XMinMm { get; init; }

    public double? XMaxMm { get; init; }

    public double? YMinMm { get; init; }

    public double? YMaxMm { get; init; }

    /// <summary>A tie's bars, anchored at both ends. A tie needs them.</summary>
    public IReadOnlyList<BarGroup> Bars { get; init; } = [];

    /// <summary>
    /// The diaphragm is a severe structural weakness, so its collectors take Kdia = 2. It is if any row says so, and not by default.
    /// </summary>
    public bool? Ssw { get; init; }

    public SourceRow? Source { get; init; }
}

public enum DiaphragmPart
{
    /// <summary>The floor as a whole, to say that it is an SSW.</summary>
    Floor,

    /// <summary>A rectangular hole or, where it reaches the floor's edge, a notch.</summary>
    Opening,

    /// <summary>A chord, tie or collector along X or Y that is not one of the beams in the members table.</summary>
    Tie,
}
