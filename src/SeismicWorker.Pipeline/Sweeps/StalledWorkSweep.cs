using Dapper;
using Hangfire;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Sweeps;

/// <summary>Sends again the steps whose message was lost or whose worker died. A needless repeat does no harm.</summary>
internal sealed partial class StalledWorkSweep(Database database, OutboxSignal signal, PipelineSettings settings, ILogger<StalledWorkSweep> logger)
{
    // A step that no worker has taken is not lost, only waiting, while work that was queued no later than it is still moving.
    // A chunk that is held back has no queued_at, and so is never overdue.
    private const string RequeueStalled = """
        WITH moving AS (SELECT kind, min(queued_at) AS queued_at FROM steps WHERE active_at > now() - @StallTime GROUP BY kind)
        UPDATE steps SET queued_at = now()
        WHERE done_at IS NULL
          AND queued_at < now() - @StallTime
          AND (leased_until IS NULL OR leased_until < now())
          AND (active_at >= queued_at OR NOT EXISTS (SELECT FROM moving WHERE moving.kind = steps.kind AND moving.queued_at <= steps.queued_at))
          AND NOT EXISTS (SELECT FROM outbox WHERE outbox.job_id = steps.job_id)
        RETURNING job_id AS JobId, kind, number
        """;

    /// <returns>How many steps were sent again.</returns>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        var stalled = await database.TransactAsync(
            async transaction =>
            {
                var steps = (await transaction.QueryAsync<Step>(RequeueStalled, new { settings.StallTime })).ToList();
                await Outbox.AddAsync(transaction, steps);
                if (steps.Count > 0)
                {
                    await Tallies.AddAsync(transaction, Tallies.StalledSteps, steps.Count);
                }

                return steps;
            },
            cancellation);
        signal.Raise();
        foreach (var (jobId, count) in stalled.CountBy(step => step.JobId))
        {
            LogRequeued(count, jobId);
        }

        return stalled.Count;
    }

    [LoggerMessage(LogLevel.Warning, "Queued {Count} stalled steps of job {JobId} again")]
    private partial void LogRequeued(int count, Guid jobId);
}
