namespace SeismicWorker.Assessment.Results;

/// <summary>How far the building's score moves across the plausible range of one provisional value or one input that was left to its default.</summary>
public sealed record Sensitivity
{
    /// <summary>The setting or column.</summary>
    public required string Name { get; init; }

    /// <summary>What it was varied on, such as "All sections with no concrete strength"; empty for a setting.</summary>
    public required string Subject { get; init; }

    /// <summary>It is a provisional value, which no site visit can settle.</summary>
    public required bool Provisional { get; init; }

    /// <summary>The value that the rating rests on, as a user would type it.</summary>
    public required string Used { get; init; }

    /// <summary>The values tried that gave the lowest and highest score. Either may be <see cref="Used"/>.</summary>
    public required string LowValue { get; init; }

    public required string HighValue { get; init; }

    public required double LowScore { get; init; }

    public required double HighScore { get; init; }

    /// <summary>What to do on site or in the drawings, as a phrase such as "Measuring the seating"; empty if nothing would settle it.</summary>
    public string Action { get; init; } = "";

    /// <summary>Anything that limits the figures, such as a value at which the building could not be assessed.</summary>
    public string Note { get; init; } = "";
}
