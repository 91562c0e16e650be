using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Pipeline.Jobs;

/// <param name="Total">How many there are on all pages.</param>
public sealed record Paged<T>(IReadOnlyList<T> Items, int Total);

/// <summary>Which of a job's buildings to list. A filter that is null or empty lets all through.</summary>
public sealed record BuildingQuery
{
    public int Offset { get; init; }

    public int Limit { get; init; } = 100;

    /// <summary>Part of the id or name, in any case.</summary>
    public string? Text { get; init; }

    public string? Grade { get; init; }

    /// <summary>The governing failure mode.</summary>
    public string? Mode { get; init; }

    public BuildingGroup? Group { get; init; }
}

/// <summary>In the order of a list. The database holds these numbers.</summary>
public enum BuildingGroup
{
    Rated = 0,
    Screened = 1,
    NotAssessed = 2,
    Waiting = 3,
}

/// <summary>One line of a job's list of buildings.</summary>
/// <param name="Position">In the file, from 0.</param>
/// <param name="Rank">From 1, among all the job's rated buildings or all its screened ones, whatever the filter.</param>
/// <param name="ShareBelow34">From 0 to 1.</param>
/// <param name="Reason">Why it was not assessed.</param>
public sealed record BuildingRow(
    int Position, string Id, string Name, BuildingGroup Group, int? Rank, string? Rating, string? Grade, double? Score, string? Mode,
    double? ScoreLow, double? ScoreMedian, double? ScoreHigh, double? ShareBelow34, string? Reason)
{
    /// <summary>Unless it is empty, the rating is only an upper bound. Null with no rating, or one from a release that did not judge this.</summary>
    public IReadOnlyList<string>? Incomplete { get; init; }

    /// <summary>The inputs that were not given and may well change the grade, the weightiest first.</summary>
    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>Why its result may be wrong, from the warnings that may change it. Null if there is none.</summary>
    public string? InDoubt { get; init; }
}

/// <summary>A building's full assessment, which a worker makes on request.</summary>
/// <param name="Result">Present when ready. The long lists of its detail are empty: they are in the workbook.</param>
/// <param name="Reason">Present when unavailable.</param>
public sealed record BuildingDetail(DetailState State, BuildingResult? Result, string? Reason);

public enum DetailState
{
    Pending,
    Ready,
    Unavailable,
}
