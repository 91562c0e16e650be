using System.Net;
using System.Net.Http.Json;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Cli.Service;

/// <summary>The service's API, at SEISMIC_URL.</summary>
internal sealed class ServiceClient(Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private const string Jobs = "api/v1/jobs";
    private const string Keys = "api/v1/keys";

    private static readonly TimeSpan LongWait = TimeSpan.FromSeconds(20);

    private readonly ServiceConnection connection = new(SettingSource.Environment, terminal);

    public Uri PageOf(Job job) => new(connection.Address, $"jobs/{job.Id}");

    public async Task<Job> SubmitAsync(PortfolioUpload upload)
    {
        // One key for every try, so that an upload whose answer was lost does not become two jobs.
        string key = Guid.NewGuid().ToString();
        return ToJob(await connection.SendAsync(Request, canRepeat: true, cancellation));

        HttpRequestMessage Request() => new(HttpMethod.Post, Jobs)
        {
            // With Expect, a refusal comes before the file is sent, and not as a broken connection.
            Headers = { { "Idempotency-Key", key }, { "Expect", "100-continue" } },
            Content = new MultipartFormDataContent { { new ByteArrayContent(upload.Content), "file", upload.FileName.Replace('"', '\'') } },
        };
    }

    public async Task<Job> FindAsync(Guid id) => ToJob(await GetAsync($"{Jobs}/{id}"));

    public async Task<JobList> ListAsync(int limit, Guid? after) => connection.Read<JobList>(
        await GetAsync($"{Jobs}?limit={limit}{(after is null ? "" : $"&after={after}")}"), list => list.Jobs is not null);

    public async Task<Job> CancelAsync(Guid id) =>
        ToJob(await connection.SendAsync(() => new(HttpMethod.Post, $"{Jobs}/{id}/cancel"), canRepeat: true, cancellation));

    public Task DeleteAsync(Guid id) => connection.SendAsync(() => new(HttpMethod.Delete, $"{Jobs}/{id}"), canRepeat: false, cancellation);

    public async Task<byte[]> DownloadAsync(Guid id, string name) => (await GetAsync($"{Jobs}/{id}/{name}")).Body;

    /// <summary>The search also matches names and parts of ids, so its pages are read until the id itself is met.</summary>
    public async Task<int> PositionOfAsync(Guid id, string buildingId)
    {
        for (int offset = 0; ;)
        {
            var page = connection.Read<BuildingList>(
                await GetAsync($"{Jobs}/{id}/buildings?text={Uri.EscapeDataString(buildingId)}&offset={offset}"), list => list.Buildings is not null);
            if (page.Buildings.FirstOrDefault(building => buildingId.Equals(building.Id, StringComparison.OrdinalIgnoreCase)) is { } found)
            {
                return found.Position;
            }

            offset += page.Buildings.Count;
            if (page.Buildings.Count == 0 || offset >= page.Total)
            {
                throw new CommandException($"Job {id} has no building '{buildingId}'. Give its building_id, as in the portfolio.");
            }
        }
    }

    /// <summary>A worker makes the workbook when it is first asked for, and this waits for it.</summary>
    public async Task<byte[]> DownloadWorkbookAsync(Guid id, int position)
    {
        for (var waited = TimeSpan.Zero; ;)
        {
            var answer = await GetAsync($"{Jobs}/{id}/buildings/{position}/workbook.xlsx");
            if (answer.Status != HttpStatusCode.Accepted)
            {
                return answer.Body;
            }

            var pause = answer.Pause ?? TimeSpan.FromSeconds(1);
            if (waited < LongWait && (waited += pause) >= LongWait)
            {
                terminal.Tell("The workbook is not ready yet. Either the workers are busy, or none is running.");
            }

            await Task.Delay(pause, cancellation);
        }
    }

    public async Task<IReadOnlyList<KeyEntry>> ListKeysAsync() => connection.Read<KeyList>(await GetAsync(Keys), list => list.Keys is not null).Keys;

    public async Task<KeyEntry> CreateKeyAsync(string name, string role) => connection.Read<KeyEntry>(
        await connection.SendAsync(
            () => new(HttpMethod.Post, Keys) { Content = JsonContent.Create(new { name, role }) }, canRepeat: false, cancellation),
        created => created.Key is not null);

    public Task RevokeKeyAsync(Guid id) => connection.SendAsync(() => new(HttpMethod.Delete, $"{Keys}/{id}"), canRepeat: false, cancellation);

    public void Dispose() => connection.Dispose();

    private Task<Answer> GetAsync(string path) => connection.SendAsync(() => new(HttpMethod.Get, path), canRepeat: true, cancellation);

    private Job ToJob(Answer answer) => connection.Read<Job>(answer, job => job is { Buildings: not null, Problems: not null });

    internal sealed record JobList(IReadOnlyList<Job> Jobs, Guid? Next);

    /// <param name="Key">The secret, which is given only when the key is made.</param>
    internal sealed record KeyEntry(Guid Id, string Name, string Role, DateTimeOffset CreatedAt, DateTimeOffset? RevokedAt, string? Key);

    private sealed record KeyList(IReadOnlyList<KeyEntry> Keys);

    private sealed record BuildingList(IReadOnlyList<BuildingEntry> Buildings, int Total);

    private sealed record BuildingEntry(int Position, string Id);
}
