using Hangfire;
using Hangfire.PostgreSql;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Sweeps;

/// <summary>Hangfire has one of the workers run each sweep. While there is no worker, sending steps again would only lengthen the queue.</summary>
internal static class SweepServices
{
    public static void AddSweepStorage(this IServiceCollection services, PipelineSettings settings)
    {
        var storage = new PostgreSqlStorageOptions
        {
            // The migrator does it, under its lock.
            PrepareSchemaIfNecessary = false,
            QueuePollInterval = settings.SweepInterval,

            // A worker that is killed while it holds the scheduler's lock stops all sweeps for this long. The default is ten minutes.
            DistributedLockTimeout = settings.StallTime,
        };
        services.AddHangfire(hangfire => hangfire
            .SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
            .UseSimpleAssemblyNameTypeSerializer()
            .UseRecommendedSerializerSettings()
            .UsePostgreSqlStorage(postgres => postgres.UseNpgsqlConnection(settings.Database), storage));
    }

    public static void AddSweeps(this IServiceCollection services, PipelineSettings settings)
    {
        services.AddSweepStorage(settings);
        services.AddHostedService<SweepSchedule>();
        services.AddHangfireServer(server =>
        {
            // One for each sweep, so that a long deletion does not hold up stalled work.
            server.WorkerCount = 2;
            server.SchedulePollingInterval = settings.SweepInterval;
        });
    }
}
