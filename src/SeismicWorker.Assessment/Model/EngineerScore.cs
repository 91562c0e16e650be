namespace SeismicWorker.Assessment.Model;

/// <summary>The engineer's own score for something that we do not calculate. It is marked as theirs and counts in the rating.</summary>
public sealed record EngineerScore
{
    /// <summary>Such as "foundations". One that matches an entry of the not-assessed list takes it off that list.</summary>
    public required string Subject { get; init; }

    /// <summary>In %NBS.</summary>
    public required double Score { get; init; }

    /// <summary>Where the score comes from, such as a calculation reference.</summary>
    public string Basis { get; init; } = "";

    public SourceRow? Source { get; init; }
}
