using Dapper;
using Hangfire;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Sweeps;

/// <summary>
/// Deletes the jobs that finished, and the remembered choices that were last used, longer ago than the operator wants them kept.
/// Without that setting it deletes nothing.
/// </summary>
internal sealed partial class RetentionSweep(Database database, PipelineSettings settings, ILogger<RetentionSweep> logger)
{
    /// <returns>How many jobs were deleted.</returns>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        if (settings.Retention is not { } retention)
        {
            return 0;
        }

        var expired = (await database.RunAsync(
            connection => connection.QueryAsync<Guid>("SELECT id FROM jobs WHERE finished_at < now() - @retention", new { retention }),
            cancellation)).AsList();
        foreach (var id in expired)
        {
            await database.TransactAsync(transaction => JobTable.DeleteAsync(transaction, id), cancellation);
            LogDeleted(id, retention.Days);
        }

        await database.RunAsync(connection => OrganisationChoices.ForgetUnusedAsync(connection, retention), cancellation);
        return expired.Count;
    }

    [LoggerMessage(LogLevel.Information, "Deleted job {JobId}, which finished over {Days} days ago")]
    private partial void LogDeleted(Guid jobId, int days);
}
