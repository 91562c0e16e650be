using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Polly;
using Polly.Retry;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Web.Api;

namespace SeismicWorker.Cli.Service;

/// <summary>The service's API. Passing faults are tried again; anything else becomes a <see cref="CommandException"/>.</summary>
internal sealed class ServiceClient : IDisposable
{
    private const string Jobs = "api/v1/jobs";
    private const string WhereToFind = "scripts/up.sh writes it to .run/env.";

    // A service that is down at the start is reported within seconds. One that has taken the job gets a minute to come back.
    private static readonly ResiliencePipeline<HttpResponseMessage> Briefly = Retrying(times: 3);
    private static readonly ResiliencePipeline<HttpResponseMessage> Patiently = Retrying(times: 18);

    private readonly HttpClient http;

    public ServiceClient(SettingSource settings)
    {
        string url = settings.Optional("SEISMIC_URL") ?? throw new CommandException($"Set SEISMIC_URL to the service's address. {WhereToFind}");
        if (!Uri.TryCreate($"{url.TrimEnd('/')}/", UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new CommandException($"SEISMIC_URL is '{url}'. Set it to an address that starts with http:// or https://.");
        }

        string? key = settings.Optional("SEISMIC_API_KEY");
        if (key is null || key.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new CommandException($"Set SEISMIC_API_KEY to the service's key, and nothing else. {WhereToFind}");
        }

        http = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false })
        {
            BaseAddress = address,
            Timeout = TimeSpan.FromMinutes(10),
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", key) },
        };
    }

    public Uri AddressOf(Job job) => new(http.BaseAddress!, $"{Jobs}/{job.Id}");

    public async Task<Job> SubmitAsync(PortfolioUpload upload, CancellationToken cancellation)
    {
        // One key for every try, so that an upload whose answer was lost does not become two jobs.
        string key = Guid.NewGuid().ToString();
        return ToJob(await SendAsync(Briefly, Request, cancellation));

        HttpRequestMessage Request() => new(HttpMethod.Post, Jobs)
        {
            // With Expect, a refusal comes before the file is sent, and not as a broken connection.
            Headers = { { "Idempotency-Key", key }, { "Expect", "100-continue" } },
            Content = new MultipartFormDataContent { { new ByteArrayContent(upload.Content), "file", upload.FileName.Replace('"', '\'') } },
        };
    }

    public async Task<Job> RefreshAsync(Job job, CancellationToken cancellation) =>
        ToJob(await SendAsync(Patiently, () => new(HttpMethod.Get, AddressOf(job)), cancellation));

    public Task<byte[]> DownloadAsync(Job job, string name, CancellationToken cancellation) =>
        SendAsync(Patiently, () => new(HttpMethod.Get, $"{AddressOf(job)}/{name}"), cancellation);

    public void Dispose() => http.Dispose();

    private static ResiliencePipeline<HttpResponseMessage> Retrying(int times) => new ResiliencePipelineBuilder<HttpResponseMessage>()
        .AddRetry(new RetryStrategyOptions<HttpResponseMessage>
        {
            ShouldHandle = new PredicateBuilder<HttpResponseMessage>()
                .Handle<HttpRequestException>()
                .HandleResult(response => response.StatusCode is >= HttpStatusCode.InternalServerError or HttpStatusCode.TooManyRequests),
            MaxRetryAttempts = times,
            Delay = TimeSpan.FromMilliseconds(250),
            MaxDelay = TimeSpan.FromSeconds(4),
            BackoffType = DelayBackoffType.Exponential,
        })
        .Build();

    private static T? Parse<T>(byte[] body)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize<T>(body, ApiJson.Options);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private Job ToJob(byte[] body) => Parse<Job>(body) is { Buildings: not null, Problems: not null } job
        ? job
        : throw new CommandException($"The answer from {http.BaseAddress} is not one that this release understands. Check SEISMIC_URL.");

    private async Task<byte[]> SendAsync(
        ResiliencePipeline<HttpResponseMessage> retry, Func<HttpRequestMessage> create, CancellationToken cancellation)
    {
        try
        {
            using var response = await retry.ExecuteAsync(
                async token =>
                {
                    using var request = create();
                    return await http.SendAsync(request, token);
                },
                cancellation);
            byte[] body = await response.Content.ReadAsByteArrayAsync(cancellation);
            return response.IsSuccessStatusCode ? body : throw new CommandException(Refusal(response, body));
        }
        catch (Exception fault) when (fault is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            throw new CommandException(
                $"Cannot reach the service at {http.BaseAddress}. Check that it is running, and check SEISMIC_URL. ({fault.Message})", fault);
        }
    }

    private string Refusal(HttpResponseMessage response, byte[] body) => response.StatusCode switch
    {
        HttpStatusCode.Unauthorized => $"The service at {http.BaseAddress} refused the key. Check SEISMIC_API_KEY.",
        _ when Parse<ProblemDetails>(body)?.Detail is { } detail => detail,
        var status => $"The service at {http.BaseAddress} answered {(int)status} {response.ReasonPhrase}. "
            + (status >= HttpStatusCode.InternalServerError ? "Try again later, or tell its operator." : "Check SEISMIC_URL."),
    };
}
