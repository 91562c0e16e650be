using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>One uploaded portfolio, and how far it has come.</summary>
/// <param name="Problems">Those of the whole file, or why the job failed.</param>
public sealed record Job(
    Guid Id,
    JobStatus Status,
    string FileName,
    DateTimeOffset CreatedAt,
    DateTimeOffset? FinishedAt,
    BuildingCounts Buildings,
    IReadOnlyList<Problem> Problems);

/// <param name="Total">Zero until the upload has been read.</param>
public sealed record BuildingCounts(int Total, int Assessed, int Invalid, int Failed);

public enum JobStatus
{
    Queued,
    Assessing,
    Assembling,

    /// <summary>The reports are ready, whatever became of each building.</summary>
    Completed,

    /// <summary>There will be no report.</summary>
    Failed,
}
