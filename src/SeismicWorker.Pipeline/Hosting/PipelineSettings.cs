using Npgsql;

namespace SeismicWorker.Pipeline.Hosting;

/// <summary>Where the servers are, and how work is shared out. It is a class, not a record, so that printing it shows no password.</summary>
internal sealed class PipelineSettings
{
    private const string DatabaseForm = "a PostgreSQL connection string, such as Host=HOST;Database=seismic;Username=USER;Password=PASSWORD";
    private const string BrokerForm = "a RabbitMQ address, such as amqp://USER:PASSWORD@HOST:5672/";

    public PipelineSettings(SettingSource source)
    {
        Database = DatabaseFrom(source);

        // Without a user, the client would try RabbitMQ's well-known guest account.
        Broker = Uri.TryCreate(source.Required("SEISMIC_BROKER", BrokerForm), UriKind.Absolute, out var broker)
            && broker is { Scheme: "amqp" or "amqps", UserInfo.Length: > 0 }
                ? broker
                : throw new StartupException($"SEISMIC_BROKER cannot be understood. Set it to {BrokerForm}.");

        ChunkSize = source.Number("SEISMIC_CHUNK_SIZE", 5, 1, 1000);

        // More than the cores, which would otherwise stand idle while a result is written to disk or the next chunk is fetched.
        Concurrency = source.Number("SEISMIC_CONCURRENCY", Math.Min((int)Math.Ceiling(Environment.ProcessorCount * 1.25), 64), 1, 64);
        StallTime = TimeSpan.FromSeconds(source.Number("SEISMIC_STALL_SECONDS", 30, 2, 3600));
        Window = source.Number("SEISMIC_WINDOW", 4, 1, 1000);

        // With these defaults a step ends within the 30 minutes that RabbitMQ waits for its message to be acknowledged.
        BuildingTime = TimeSpan.FromSeconds(source.Number("SEISMIC_BUILDING_SECONDS", 120, 1, 86_400));
        StepTime = TimeSpan.FromSeconds(source.Number("SEISMIC_STEP_SECONDS", 600, 1, 86_400));

        Retention = source.Number("SEISMIC_RETENTION_DAYS", 0, 0, 36_500) is > 0 and var days ? TimeSpan.FromDays(days) : null;
        HealthPort = source.Number("SEISMIC_HEALTH_PORT", 0, 1, 65_535) is > 0 and var port ? port : null;
    }

    public string Database { get; }

    public Uri Broker { get; }

    /// <summary>Buildings in a message.</summary>
    public int ChunkSize { get; }

    /// <summary>Chunks that a worker assesses at once.</summary>
    public int Concurrency { get; }

    /// <summary>How long a step may go without a sign of life before it is sent again.</summary>
    public TimeSpan StallTime { get; }

    /// <summary>Chunks of one job that may wait in the queue.</summary>
    public int Window { get; }

    /// <summary>The longest that one try at a building may take.</summary>
    public TimeSpan BuildingTime { get; }

    /// <summary>The same for reading an upload, writing a report, or making a building's workbook.</summary>
    public TimeSpan StepTime { get; }

    /// <summary>How long a finished job is kept. Null keeps it for good.</summary>
    public TimeSpan? Retention { get; }

    public int? HealthPort { get; }

    public TimeSpan SweepInterval => TimeSpan.FromSeconds(Math.Clamp((int)StallTime.TotalSeconds / 3, 1, 30));

    public static string DatabaseFrom(SettingSource source) => source.Required("SEISMIC_DATABASE", DatabaseForm) is var address && NamesHost(address)
        ? address
        : throw new StartupException($"SEISMIC_DATABASE cannot be understood. Set it to {DatabaseForm}.");

    private static bool NamesHost(string connectionString)
    {
        try
        {
            return !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(connectionString).Host);
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
