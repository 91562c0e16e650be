namespace SeismicWorker.Assessment.Results;

/// <summary>The scores, in %NBS, of sampled buildings that are typical of one row of a list. It is not a rating.</summary>
public sealed record ScreeningRange
{
    /// <summary>The 10th percentile.</summary>
    public required double Low { get; init; }

    public required double Median { get; init; }

    /// <summary>The 90th percentile.</summary>
    public required double High { get; init; }

    /// <summary>The share of the samples, from 0 to 1, that score below 34.</summary>
    public required double ShareBelow34 { get; init; }

    public required int Samples { get; init; }

    /// <summary>The modes that govern the samples, commonest first.</summary>
    public required IReadOnlyList<LikelyWeakness> Weaknesses { get; init; }

    /// <summary>What the row left blank, in words, with what the samples took in its place.</summary>
    public IReadOnlyList<string> Assumed { get; init; } = [];
}

/// <param name="Mode">One of <see cref="FailureModes"/>.</param>
/// <param name="Share">Of the samples that it governs, from 0 to 1.</param>
public sealed record LikelyWeakness(string Mode, double Share);
