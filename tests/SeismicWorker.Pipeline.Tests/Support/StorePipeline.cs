using System.Text;
using Dapper;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>The pipeline on a real database of its own, in chunks of two. The test plays the broker, and so chooses the order of events.</summary>
internal sealed class StorePipeline(ServiceProvider services) : IAsyncDisposable
{
    public OrganisationJobs Jobs => Get<JobStore>().For(Organisations.DefaultId);

    /// <param name="sharing">Makes this a second process on that one's database.</param>
    public static async Task<StorePipeline> StartAsync(
        Func<IStepHandler, IStepHandler>? replace = null, string stallSeconds = "600", Engine? engine = null,
        Dictionary<string, string>? settings = null, StorePipeline? sharing = null)
    {
        settings ??= [];
        if (!settings.ContainsKey("SEISMIC_DATABASE"))
        {
            settings["SEISMIC_DATABASE"] = sharing?.Get<PipelineSettings>().Database ?? (await Servers.NewSettingsAsync())["SEISMIC_DATABASE"];
        }

        settings["SEISMIC_BROKER"] = Servers.Broker;
        settings.TryAdd("SEISMIC_CHUNK_SIZE", "2");
        settings["SEISMIC_STALL_SECONDS"] = stallSeconds;
        var services = new ServiceCollection().AddLogging();
        services.AddStore(new PipelineSettings(settings.AsSource()));
        services.AddSteps();
        services.AddSingleton(engine ?? Engine.Current);
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<StepRunner>(
            provider, provider.GetServices<IStepHandler>().Select(replace ?? (handler => handler)).ToList()));
        var pipeline = new StorePipeline(services.BuildServiceProvider());
        await pipeline.Get<Migrator>().MigrateAsync(default);
        return pipeline;
    }

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    public async Task<Guid> SubmitAsync(byte[] content, string fileName = "buildings.csv") =>
        (await Jobs.SubmitAsync(fileName, content, null, default))!.Id;

    public async Task<Job> JobAsync(Guid id) => (await Jobs.FindAsync(id, default))!;

    public async Task<string> ResultsTextAsync(Guid id) => Encoding.UTF8.GetString((await Jobs.FindFileAsync(id, JobFiles.Results, default))!);

    public async Task<OrganisationJobs> NewOrganisationAsync() => Get<JobStore>().For(
        (await QueryAsync<Guid>("INSERT INTO organisations (id, name) VALUES (gen_random_uuid(), gen_random_uuid()) RETURNING id")).Single());

    /// <summary>Empties the outbox, and gives the steps that its messages ask for.</summary>
    public async Task<List<Step>> TakeMessagesAsync() =>
    [
        .. (await Get<Database>().TransactAsync(transaction => Outbox.TakeAsync(transaction, 1000), default))
            .Select(message => Route.ByKind[message.Type].Read(message.Body)),
    ];

    public Task RunAsync(Step step, CancellationToken cancellation = default) => Get<StepRunner>().RunAsync(step, cancellation);

    /// <summary>Delivers what is in the outbox, all at once.</summary>
    public async Task<int> DeliverAsync(int copies = 1)
    {
        var steps = await TakeMessagesAsync();
        await Task.WhenAll(steps.SelectMany(step => Enumerable.Repeat(step, copies)).Select(step => RunAsync(step)));
        return steps.Count;
    }

    public async Task DrainAsync()
    {
        while (await DeliverAsync() > 0)
        {
        }
    }

    public async Task<List<T>> QueryAsync<T>(string sql) => [.. await Get<Database>().RunAsync(connection => connection.QueryAsync<T>(sql), default)];

    public Task ExecuteAsync(string sql) => Get<Database>().RunAsync(connection => connection.ExecuteAsync(sql), default);

    /// <summary>Moves every step into the past, which is the same as waiting.</summary>
    public Task PassAnHourAsync() => ExecuteAsync(
        "UPDATE steps SET queued_at = queued_at - interval '1h', active_at = active_at - interval '1h', leased_until = leased_until - interval '1h'");

    public ValueTask DisposeAsync() => services.DisposeAsync();
}
