using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Results;

/// <summary>One element in one failure mode, under the load case that is worst for it.</summary>
public sealed record Check
{
    /// <summary>One of <see cref="FailureModes"/>.</summary>
    public required string Mode { get; init; }

    public required string Element { get; init; }

    public required string Clause { get; init; }

    /// <summary>What <see cref="Limit"/> and <see cref="Demand"/> measure, such as "storey drift".</summary>
    public required string Measure { get; init; }

    /// <summary>The unit of <see cref="Limit"/> and <see cref="Demand"/>, ready to print: "%", "mm" or "kN".</summary>
    public required string Unit { get; init; }

    /// <summary>The capacity, after any factor that the guideline puts on it.</summary>
    public required double Limit { get; init; }

    /// <summary>At 100% of the design earthquake.</summary>
    public required double Demand { get; init; }

    /// <summary>The share of the design earthquake, in percent, that just brings the check to its limit.</summary>
    public required double NbsA { get; init; }

    /// <summary>100 × limit ÷ demand, and at most <see cref="LargestScore"/>.</summary>
    public required double NbsB { get; init; }

    /// <summary>Whichever of the two the guideline prescribes for this mode.</summary>
    public required double Score { get; init; }

    /// <summary>False when the pushover ends first. The score is then a lower bound, and does not govern.</summary>
    public required bool Reached { get; init; }

    /// <summary>From outside the chosen basis. It is reported in the detail, and never sets the rating or stands among the modes.</summary>
    public bool Supplementary { get; init; }

    public required string LoadCase { get; init; }

    public string Note { get; init; } = "";

    /// <summary>How the numbers were reached. Recorded for the worst check of each mode in a full assessment.</summary>
    public IReadOnlyList<TrailStep> Trail { get; init; } = [];

    /// <summary>Stands in for the ratio of an element that the earthquake hardly moves.</summary>
    public const double LargestScore = 9999;
}
