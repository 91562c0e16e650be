using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Dapper;
using Npgsql;
using RabbitMQ.Client;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>Tests that use the broker's queues take turns.</summary>
[CollectionDefinition(nameof(RunningService))]
public sealed class SharedService : ICollectionFixture<RunningService>;

/// <summary>The real web service and two real workers, each a process, on the real servers.</summary>
public sealed partial class RunningService : IAsyncLifetime, IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("seismic-service-");
    private SeismicProcess? web;

    internal Dictionary<string, string> Settings { get; private set; } = [];

    internal List<SeismicProcess> Workers { get; } = [];

    internal HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    internal string Key { get; } = Guid.NewGuid().ToString("N");

    internal string OperatorKey { get; } = Guid.NewGuid().ToString("N");

    public async Task InitializeAsync()
    {
        Settings = new(await Servers.NewSettingsAsync())
        {
            ["SEISMIC_API_KEY"] = Key,
            ["SEISMIC_OPERATOR_KEY"] = OperatorKey,
            ["SEISMIC_REQUESTS_PER_MINUTE"] = "100000",
            ["SEISMIC_UPLOADS_PER_MINUTE"] = "100000",
            ["SEISMIC_FAILED_SIGN_INS_PER_MINUTE"] = "1000",
            ["SEISMIC_LISTEN"] = "http://127.0.0.1:0",
            ["SEISMIC_MAX_UPLOAD_MB"] = "1",
            ["SEISMIC_CHUNK_SIZE"] = "2",
            ["SEISMIC_CONCURRENCY"] = "1",
            ["SEISMIC_STALL_SECONDS"] = "3",
        };

        // All three start together on an empty database, as they would on a first deployment.
        web = new SeismicProcess(Settings, "serve");
        await StartWorkersAsync();
        Settings["SEISMIC_URL"] = await AddressOfAsync(web);
        Http.BaseAddress = new Uri(Settings["SEISMIC_URL"]);
        Http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", Key);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        KillWorkers();
        web?.Dispose();
        Http.Dispose();
        scratch.Delete(recursive: true);
    }

    internal static async Task<string> AddressOfAsync(SeismicProcess serve) => LoopbackUrl().Match(await serve.LoggedAsync("Now listening")).Value;

    internal static async Task<T> OnBrokerAsync<T>(Func<IChannel, Task<T>> work)
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(Servers.Broker), VirtualHost = "/" }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        return await work(channel);
    }

    internal async Task StartWorkersAsync()
    {
        while (Workers.Count < 2)
        {
            Workers.Add(new SeismicProcess(Settings, "worker"));
        }

        await Task.WhenAll(Workers.Select(worker => worker.LoggedAsync("Bus started")));
    }

    internal void KillWorkers()
    {
        Workers.ForEach(worker => worker.Dispose());
        Workers.Clear();
    }

    internal string NewFolder() => scratch.CreateSubdirectory(Guid.NewGuid().ToString("N")).FullName;

    internal Task<Exit> SeismicAsync(params string[] arguments) => SeismicProcess.RunAsync(Settings, arguments);

    internal async Task<HttpResponseMessage> PostAsync(byte[] content, string? idempotencyKey = null, string fileName = "buildings.csv")
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/v1/jobs")
        {
            Headers = { ExpectContinue = true },
            Content = new MultipartFormDataContent { { new ByteArrayContent(content), "file", fileName } },
        };
        if (idempotencyKey is not null)
        {
            request.Headers.Add("Idempotency-Key", idempotencyKey);
        }

        return await Http.SendAsync(request);
    }

    internal async Task<string> SubmitAsync(byte[] content, string? idempotencyKey = null, string fileName = "buildings.csv")
    {
        using var response = await PostAsync(content, idempotencyKey, fileName);
        return (string)JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!["id"]!;
    }

    internal async Task<JsonNode> GetAsync(string path) => JsonNode.Parse(await Http.GetStringAsync($"/api/v1/jobs{path}"))!;

    internal async Task<JsonNode> FinishedAsync(string id)
    {
        await Eventually.HoldsAsync(
            async () => (await GetAsync($"/{id}"))["finished_at"] is not null,
            () => $"Job {id} never finished:\n{string.Join('\n', Workers.Append(web!).SelectMany(process => process.Log.TakeLast(15)))}");
        return await GetAsync($"/{id}");
    }

    internal async Task<List<T>> QueryAsync<T>(string sql)
    {
        await using var connection = new NpgsqlConnection(Settings["SEISMIC_DATABASE"]);
        return [.. await connection.QueryAsync<T>(sql)];
    }

    /// <summary>The workers' log lines that name a job.</summary>
    internal IEnumerable<string> LogOf(string id) =>
        Workers.SelectMany(worker => worker.Log).Where(line => line.Contains(id, StringComparison.Ordinal));

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex LoopbackUrl();
}
