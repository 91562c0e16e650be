using Hangfire;
using Hangfire.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Sweeps;

/// <summary>
/// Puts the sweeps on Hangfire's schedule, and keeps them there. Hangfire drops a recurring job for good once it has failed
/// several times running to start it, as it does while the database's disk is full.
/// </summary>
internal sealed partial class SweepSchedule(
    IRecurringJobManager recurring, JobStorage storage, PipelineSettings settings, ILogger<SweepSchedule> logger) : BackgroundService
{
    private const string Stalled = "stalled-work";
    private const string Retention = "retention";

    private bool isSet;

    public void Keep()
    {
        using var connection = storage.GetConnection();
        if (isSet && connection.GetRecurringJobs([Stalled, Retention]).TrueForAll(sweep => sweep.NextExecution is not null))
        {
            return;
        }

        string cron = $"*/{(int)settings.SweepInterval.TotalSeconds} * * * * *";
        recurring.AddOrUpdate<StalledWorkSweep>(Stalled, sweep => sweep.RunAsync(CancellationToken.None), cron);
        recurring.AddOrUpdate<RetentionSweep>(Retention, sweep => sweep.RunAsync(CancellationToken.None), Cron.Hourly);
        isSet = true;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                Keep();
            }
            catch (Exception fault)
            {
                // Another worker may hold the lock on the schedule, or the database may be restarting.
                LogNotKept(fault.Message);
            }

            await Task.Delay(isSet ? settings.StallTime : TimeSpan.FromSeconds(2), stoppingToken);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The sweeps' schedule could not be checked, and will be tried again: {Reason}")]
    private partial void LogNotKept(string reason);
}
