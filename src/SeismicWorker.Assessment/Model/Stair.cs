namespace SeismicWorker.Assessment.Model;

/// <summary>A stair flight that slides on a ledge. It is compared with today's code, and never scored.</summary>
public sealed record Stair
{
    /// <summary>From 1.</summary>
    public required IReadOnlyList<int> Storeys { get; init; }

    public SourceRow? Source { get; init; }
}
