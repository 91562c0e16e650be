namespace SeismicWorker.Assessment.Model;

/// <summary>What only the procedures of Fenwick, Bull and Gardiner need to know of a hollow-core floor.</summary>
public sealed record HollowCoreDetails
{
    /// <summary>The number of strands in a unit.</summary>
    public int? Strands { get; init; }
}
