using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Sweeps;
using Serilog;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace SeismicWorker.Pipeline.Hosting;

/// <summary>Wires the pipeline into a process.</summary>
public static class PipelineHosting
{
    private static readonly TimeSpan HealthTimeout = TimeSpan.FromSeconds(5);

    /// <summary>Adds the <see cref="JobStore"/>, <see cref="PipelineMetrics"/>, logging and health checks, for a web process.</summary>
    /// <exception cref="StartupException">A setting is missing or wrong.</exception>
    public static void AddJobIntake(this IServiceCollection services, SettingSource source)
    {
        var settings = new PipelineSettings(source);
        services.AddJsonLogging();
        services.AddStore(settings);
        services.AddMessaging(settings, consumes: false);
        services.AddServerChecks();
    }

    /// <summary>Registers Hangfire and its storage, for the dashboard. It runs no sweeps: the workers do.</summary>
    /// <exception cref="StartupException">A setting is missing or wrong.</exception>
    public static void AddHangfireStorage(this IServiceCollection services, SettingSource source) =>
        services.AddSweepStorage(new PipelineSettings(source));

    /// <exception cref="StartupException">A setting is missing or wrong.</exception>
    public static IHost BuildWorker(SettingSource source)
    {
        var settings = new PipelineSettings(source);
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddJsonLogging();
        builder.Services.AddStore(settings);
        builder.Services.AddSteps();
        builder.Services.AddServerChecks().AddCheck<Calculations>("calculations", tags: [WorkerHealthEndpoint.Live]);

        // Services stop in reverse order, so this one answers until the last.
        builder.Services.AddHostedService<WorkerHealthEndpoint>();
        builder.Services.AddMessaging(settings, consumes: true);
        builder.Services.AddSweeps(settings);
        return builder.Build();
    }

    /// <summary>Brings the database up to date, then runs until the process is asked to stop.</summary>
    /// <exception cref="StartupException">The database cannot be used.</exception>
    public static async Task MigrateAndRunAsync(this IHost host, CancellationToken cancellation)
    {
        try
        {
            await host.Services.GetRequiredService<Migrator>().MigrateAsync(cancellation);
        }
        catch (NpgsqlException fault)
        {
            throw new StartupException(
                $"The database cannot be used: {fault.Message}. Check SEISMIC_DATABASE, and that PostgreSQL is running.", fault);
        }

        await host.RunAsync(cancellation);
    }

    internal static void AddStore(this IServiceCollection services, PipelineSettings settings)
    {
        services.AddSingleton(settings);
        services.AddSingleton(_ => DataSources.ForWork(settings.Database));
        services.AddSingleton<Database>();
        services.AddSingleton(provider => new Migrator(settings.Database, provider.GetRequiredService<ILogger<Database>>()));
        services.AddSingleton<OutboxSignal>();
        services.AddSingleton(provider => new JobStore(provider.GetRequiredService<Database>(), provider.GetRequiredService<OutboxSignal>()));
        services.AddSingleton(provider => new PipelineMetrics(provider.GetRequiredService<Database>()));
    }

    internal static void AddSteps(this IServiceCollection services)
    {
        services.AddSingleton<IStepHandler, ReadPortfolio>();
        services.AddSingleton<IStepHandler, AssessChunk>();
        services.AddSingleton<IStepHandler, WriteReports>();
        services.AddSingleton<IStepHandler, DetailBuilding>();
        services.AddSingleton(Engine.Current);
        services.AddSingleton<Calculations>();
        services.AddSingleton<Company>();
        services.AddSingleton<StepRunner>();
        services.AddSingleton<StalledWorkSweep>();
        services.AddSingleton<RetentionSweep>();
    }

    private static IHealthChecksBuilder AddServerChecks(this IServiceCollection services) => services.AddSingleton<BrokerHealthCheck>()
        .AddHealthChecks()
        .AddCheck<DatabaseHealthCheck>("database", timeout: HealthTimeout)
        .AddCheck<BrokerHealthCheck>("broker", timeout: HealthTimeout);

    // One JSON object a line, so that a user's text cannot pass for a line of the log or steer a terminal.
    private static void AddJsonLogging(this IServiceCollection services) => services.AddSerilog(
        log => log
            .MinimumLevel.Override("Microsoft.AspNetCore", LogEventLevel.Warning)
            .MinimumLevel.Override("Hangfire", LogEventLevel.Warning)
            .Enrich.FromLogContext()
            .WriteTo.Console(new RenderedCompactJsonFormatter(), standardErrorFromLevel: LogEventLevel.Verbose),
        preserveStaticLogger: true);
}
