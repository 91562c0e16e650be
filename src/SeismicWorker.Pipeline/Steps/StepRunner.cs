using System.Data.Common;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Runs a step so that it takes effect once, however often it is asked for.</summary>
internal sealed partial class StepRunner(
    IEnumerable<IStepHandler> handlers, Database database, OutboxSignal signal, PipelineSettings settings, ILogger<StepRunner> logger)
{
    public const int MostAttempts = 5;

    public async Task RunAsync(Step step, CancellationToken cancellation)
    {
        using var scope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = step.JobId });
        var lease = new Lease(step.JobId, step.Kind, step.Number, settings.StallTime);
        if (await database.RunAsync(connection => StepTable.ClaimAsync(connection, lease), cancellation) is not { } attempt)
        {
            LogSkipped(step.Kind, step.Number);
            return;
        }

        using var finished = new CancellationTokenSource();
        var renewal = KeepRenewingAsync(lease, finished.Token);
        try
        {
            var outcome = await WorkAsync(step, attempt, cancellation);
            await CommitAsync(lease, outcome, cancellation);
        }
        catch
        {
            // A shutdown is no fault of the step, so it does not count as an attempt.
            int attempts = cancellation.IsCancellationRequested ? attempt - 1 : attempt;
            await database.RunAsync(connection => StepTable.ReleaseAsync(connection, lease, attempts), CancellationToken.None);
            throw;
        }
        finally
        {
            await finished.CancelAsync();
            await renewal;
        }
    }

    private async Task<StepOutcome> WorkAsync(Step step, int attempt, CancellationToken cancellation)
    {
        var handler = handlers.Single(candidate => candidate.Kind == step.Kind);
        if (attempt > MostAttempts)
        {
            LogGivingUp(step.Kind, step.Number, MostAttempts);
            if (await handler.GiveUpAsync(step, cancellation) is { } outcome)
            {
                return outcome;
            }

            await database.RunAsync(connection => StepTable.ForgetAttemptsAsync(connection, step), cancellation);
        }

        return await handler.RunAsync(step, cancellation);
    }

    private async Task CommitAsync(Lease lease, StepOutcome outcome, CancellationToken cancellation)
    {
        await database.TransactAsync(
            async transaction =>
            {
                // Steps of one job finish in turn. Otherwise the last two chunks could each see the other as unfinished.
                await JobTable.LockAsync(transaction, lease.JobId);
                bool isFirst = await StepTable.FinishAsync(transaction, lease);
                if (isFirst)
                {
                    await outcome(transaction);
                }

                return isFirst;
            },
            cancellation);
        signal.Raise();
        LogFinished(lease.Kind, lease.Number);
    }

    private async Task KeepRenewingAsync(Lease lease, CancellationToken finished)
    {
        while (!finished.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(lease.Term / 4, finished);
                await database.RunAsync(connection => StepTable.RenewAsync(connection, lease), finished);
            }
            catch (Exception fault) when (fault is DbException or OperationCanceledException)
            {
                // At worst the lease lapses and another worker repeats the work.
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Skipped step {Kind} {Number}: it is done, or another worker has it")]
    private partial void LogSkipped(string kind, int number);

    [LoggerMessage(LogLevel.Information, "Finished step {Kind} {Number}")]
    private partial void LogFinished(string kind, int number);

    [LoggerMessage(LogLevel.Error, "Step {Kind} {Number} did not finish in {Attempts} attempts")]
    private partial void LogGivingUp(string kind, int number, int attempts);
}
