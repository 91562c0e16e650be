using System.Data.Common;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Runs a step so that it takes effect once, however often it is asked for.</summary>
internal sealed partial class StepRunner(
    IEnumerable<IStepHandler> handlers, Database database, OutboxSignal signal, Company company, PipelineSettings settings,
    ILogger<StepRunner> logger)
{
    public const int MostAttempts = 5;

    /// <summary>A crash ends every step in the process. So later attempts are made alone, and only the one at fault uses them up.</summary>
    public const int AttemptsInCompany = 2;

    /// <summary>A renewal is also how a worker learns that its job has been cancelled.</summary>
    private static readonly TimeSpan LongestBetweenRenewals = TimeSpan.FromSeconds(2);

    public async Task RunAsync(Step step, CancellationToken shutdown)
    {
        using var scope = logger.BeginScope(new Dictionary<string, object> { ["JobId"] = step.JobId });
        var lease = new Lease(step.JobId, step.Kind, step.Number, settings.StallTime);
        if (await database.TransactAsync(transaction => StepTable.ClaimAsync(transaction, lease), shutdown) is not { } attempt)
        {
            LogSkipped(step.Kind, step.Number);
            return;
        }

        signal.Raise();
        long began = Stopwatch.GetTimestamp();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(shutdown);
        var renewal = KeepRenewingAsync(lease, stop);
        try
        {
            bool alone = attempt > AttemptsInCompany;
            using var place = await company.EnterAsync(alone, stop.Token);
            if (alone)
            {
                LogAlone(step.Kind, step.Number, attempt);
                await database.RunAsync(connection => StepTable.CountAttemptAsync(connection, lease, attempt), stop.Token);
            }

            if (await CommitAsync(lease, await WorkAsync(step, attempt, stop.Token), shutdown))
            {
                long milliseconds = (long)Stopwatch.GetElapsedTime(began).TotalMilliseconds;
                LogFinished(step.Kind, step.Number, milliseconds);
            }
        }
        catch when (shutdown.IsCancellationRequested)
        {
            await database.TransactAsync(transaction => StepTable.HandBackAsync(transaction, lease, attempt), CancellationToken.None);
            throw;
        }
        catch (Exception fault)
        {
            if (await database.RunAsync(connection => StepTable.ReleaseAsync(connection, lease), CancellationToken.None) == 0)
            {
                LogDropped(step.Kind, step.Number);
                return;
            }

            LogFailed(fault, step.Kind, step.Number, attempt);
            throw;
        }
        finally
        {
            await stop.CancelAsync();
            await renewal;
            await ReturnMemoryAsync(step);
        }
    }

    /// <summary>A large job's buildings are old garbage once its step ends. The collector would leave them, and put the next work on top.</summary>
    private static async Task ReturnMemoryAsync(Step step)
    {
        if (step.Kind is StepKind.ReadLarge or StepKind.AssembleLarge)
        {
            // The step's frames hold them until they have unwound, which is after this starts.
            await Task.Delay(TimeSpan.FromMilliseconds(100));
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private async Task<StepOutcome> WorkAsync(Step step, int attempt, CancellationToken cancellation)
    {
        var handler = handlers.Single(candidate => candidate.Kind == StepKind.WorkOf(step.Kind));
        if (attempt > MostAttempts)
        {
            LogGivingUp(step.Kind, step.Number, MostAttempts);
            if (await handler.GiveUpAsync(step, cancellation) is { } outcome)
            {
                return outcome;
            }
        }

        return await handler.RunAsync(step, cancellation);
    }

    private async Task<bool> CommitAsync(Lease lease, StepOutcome outcome, CancellationToken cancellation)
    {
        bool committed = await database.TransactAsync(
            async transaction =>
            {
                bool isFirst = await StepTable.FinishAsync(transaction, lease);
                if (isFirst)
                {
                    await outcome(transaction);
                }

                return isFirst;
            },
            cancellation);

        // Only a job's last chunk leaves a message, and taking the next chunk wakes the dispatcher anyway.
        signal.RaiseWithin(lease.Kind == StepKind.Assess ? TimeSpan.FromMilliseconds(50) : TimeSpan.Zero);
        return committed;
    }

    /// <summary>Stops the work once the step is no longer this worker's.</summary>
    private async Task KeepRenewingAsync(Lease lease, CancellationTokenSource stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(lease.Term / 4 < LongestBetweenRenewals ? lease.Term / 4 : LongestBetweenRenewals, stop.Token);
                if (!await database.RunAsync(connection => StepTable.RenewAsync(connection, lease), stop.Token))
                {
                    await stop.CancelAsync();
                }
            }
            catch (Exception fault) when (fault is DbException or OperationCanceledException)
            {
                // At worst the lease lapses and another worker repeats the work.
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Skipped step {Kind} {Number}: it is done, withdrawn, or with another worker")]
    private partial void LogSkipped(string kind, int number);

    [LoggerMessage(LogLevel.Information, "Dropped step {Kind} {Number}: it was withdrawn, or has gone to another worker")]
    private partial void LogDropped(string kind, int number);

    [LoggerMessage(LogLevel.Information, "Finished step {Kind} {Number} in {Milliseconds} ms")]
    private partial void LogFinished(string kind, int number, long milliseconds);

    [LoggerMessage(LogLevel.Warning, "Step {Kind} {Number} has this worker to itself for attempt {Attempt}")]
    private partial void LogAlone(string kind, int number, int attempt);

    [LoggerMessage(LogLevel.Warning, "Step {Kind} {Number} failed on attempt {Attempt}")]
    private partial void LogFailed(Exception fault, string kind, int number, int attempt);

    [LoggerMessage(LogLevel.Error, "Step {Kind} {Number} did not finish in {Attempts} attempts")]
    private partial void LogGivingUp(string kind, int number, int attempts);
}
