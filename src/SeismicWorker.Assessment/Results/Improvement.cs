namespace SeismicWorker.Assessment.Results;

/// <summary>One rung of the ladder of weaknesses: the rating once this mode, and every one before it, is mended and nothing else changes.</summary>
/// <param name="Weakness">The worst check of the mode.</param>
/// <param name="Elements">How many checks of this mode score below <paramref name="ScoreAfter"/>, and so need mending.</param>
/// <param name="ScoreAfter">That of the next weakness. Null when there is none that the analysis reaches, or this one ends the analysis.</param>
public sealed record LadderStep(Check Weakness, int Elements, double? ScoreAfter, string? RatingAfter);

/// <summary>The seating that a precast floor needs for its loss of support to reach each score, with everything else as it is.</summary>
/// <param name="SeatingMm">As given: measured, or on the drawings. The needs are in the same terms.</param>
public sealed record SeatingNeeded(string Floor, double SeatingMm, IReadOnlyList<SeatingTarget> Targets);

/// <param name="SeatingMm">Rounded up. Null if no length of ledge is enough.</param>
public sealed record SeatingTarget(double Score, double? SeatingMm);
