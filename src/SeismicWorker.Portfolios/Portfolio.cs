using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios;

/// <summary>What was read from a user's tables.</summary>
/// <param name="Entries">One for each building, good or bad, in the order typed. Their ids are unique.</param>
/// <param name="Problems">Those that belong to no building, such as an unknown column or a row with an unknown building_id.</param>
public sealed record Portfolio(IReadOnlyList<PortfolioEntry> Entries, IReadOnlyList<Problem> Problems)
{
    /// <summary>How the headings and values of the buildings table were understood.</summary>
    public ListGuess Guess { get; init; } = new([], [], [], []);

    /// <summary>It was read with a list of <see cref="MappingRow"/>, but its own columns table took their place.</summary>
    public bool OverridesMapping { get; init; }
}
