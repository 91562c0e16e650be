namespace SeismicWorker.Assessment.Model;

/// <summary>What a floor has beyond its topping that bears on its strength in plane.</summary>
public sealed record Diaphragm
{
    /// <summary>The storeys that it sits on top of, from 1.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    public SourceRow? Source { get; init; }
}
