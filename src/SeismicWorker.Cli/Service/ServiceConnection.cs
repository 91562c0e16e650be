using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Polly;
using Polly.Retry;
using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Web.Api;

namespace SeismicWorker.Cli.Service;

/// <summary>Requests to the service. Passing faults are tried again; anything else becomes a <see cref="CommandException"/>.</summary>
internal sealed class ServiceConnection : IDisposable
{
    private const string WhereToFind = "scripts/up.sh writes it to .run/env.";

    // A service that is down at the start is reported within seconds. One that has been reached gets two minutes to come back.
    private const int RetriesUnreached = 3;
    private const int Retries = 33;

    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(5);

    // A connection can die without a word, so an answer that takes too long counts as dropped.
    private static readonly TimeSpan AnswerTime = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan TransferTime = TimeSpan.FromMinutes(10);

    private readonly HttpClient http;
    private readonly Terminal terminal;
    private bool wasReached;

    public ServiceConnection(SettingSource settings, Terminal terminal)
    {
        string url = settings.Optional("SEISMIC_URL") ?? throw new CommandException($"Set SEISMIC_URL to the service's address. {WhereToFind}");
        if (!Uri.TryCreate($"{url.TrimEnd('/')}/", UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new CommandException($"SEISMIC_URL is '{url}'. Set it to an address that starts with http:// or https://.");
        }

        string? key = settings.Optional("SEISMIC_API_KEY");
        if (key is null || key.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new CommandException($"Set SEISMIC_API_KEY to your key, and nothing else. {WhereToFind}");
        }

        this.terminal = terminal;
        http = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false })
        {
            BaseAddress = address,
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", key) },
        };
    }

    public Uri Address => http.BaseAddress!;

    /// <param name="canRepeat">False if a second copy of the request would have a second effect.</param>
    public async Task<Answer> SendAsync(Func<HttpRequestMessage> create, bool canRepeat, CancellationToken cancellation)
    {
        try
        {
            using var response = await Retrying(canRepeat).ExecuteAsync(token => SendOnceAsync(create, token), cancellation);
            byte[] body = await response.Content.ReadAsByteArrayAsync(cancellation);
            return response.IsSuccessStatusCode
                ? new(response.StatusCode, body, PauseOf(response))
                : throw new CommandException(Refusal(response, body));
        }
        catch (HttpRequestException fault)
        {
            throw new CommandException(
                canRepeat || NeverLeft(fault)
                    ? $"Cannot reach the service at {Address}. Check that it is running, and check SEISMIC_URL. ({fault.Message})"
                    : $"The connection to {Address} dropped before it answered. See whether the command took effect before you repeat it.",
                fault);
        }
    }

    /// <param name="isWhole">Whether it has the fields that are needed, which some other server's JSON would lack.</param>
    public T Read<T>(Answer answer, Func<T, bool> isWhole)
        where T : class => Parse<T>(answer.Body) is { } value && isWhole(value)
        ? value
        : throw new CommandException($"The answer from {Address} is not one that this release understands. Check SEISMIC_URL.");

    public void Dispose() => http.Dispose();

    private static bool NeverLeft(HttpRequestException fault) => fault.HttpRequestError
        is HttpRequestError.ConnectionError or HttpRequestError.NameResolutionError or HttpRequestError.SecureConnectionError;

    private static TimeSpan? PauseOf(HttpResponseMessage? response) =>
        response?.Headers.RetryAfter is { } after && (after.Delta ?? after.Date - DateTimeOffset.UtcNow) is { Ticks: > 0 } pause ? pause : null;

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

    private async ValueTask<HttpResponseMessage> SendOnceAsync(Func<HttpRequestMessage> create, CancellationToken cancellation)
    {
        using var request = create();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(request.Content is MultipartContent ? TransferTime : AnswerTime);
        HttpResponseMessage? response = null;
        try
        {
            response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token);
            wasReached = true;
            deadline.CancelAfter(TransferTime);
            await response.Content.LoadIntoBufferAsync(deadline.Token);
            return response;
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException)
        {
            response?.Dispose();
            cancellation.ThrowIfCancellationRequested();
            if (fault is not HttpRequestException dropped)
            {
                throw new HttpRequestException("It gave no answer in time.", fault);
            }

            wasReached |= !NeverLeft(dropped);
            throw;
        }
    }

    private ResiliencePipeline<HttpResponseMessage> Retrying(bool canRepeat) => new ResiliencePipelineBuilder<HttpResponseMessage>()
        .AddRetry(new RetryStrategyOptions<HttpResponseMessage>
        {
            ShouldHandle = attempt => ValueTask.FromResult((wasReached || attempt.AttemptNumber < RetriesUnreached) && attempt.Outcome switch
            {
                { Exception: HttpRequestException fault } => canRepeat || NeverLeft(fault),
                { Result: var response } when PauseOf(response) > LongestPause => false,
                { Result.StatusCode: HttpStatusCode.TooManyRequests } => true,
                { Result.StatusCode: >= HttpStatusCode.InternalServerError } => canRepeat,
                _ => false,
            }),
            MaxRetryAttempts = Retries,
            Delay = TimeSpan.FromMilliseconds(250),
            MaxDelay = TimeSpan.FromSeconds(4),
            BackoffType = DelayBackoffType.Exponential,
            DelayGenerator = attempt => ValueTask.FromResult(PauseOf(attempt.Outcome.Result)),
            OnRetry = attempt =>
            {
                if (attempt.Outcome.Result?.StatusCode == HttpStatusCode.TooManyRequests)
                {
                    terminal.Tell($"The service has had too many requests. Waiting {Math.Ceiling(attempt.RetryDelay.TotalSeconds)} s.");
                }
                else if (wasReached && attempt.AttemptNumber == 0)
                {
                    terminal.Tell("The service is not answering. Trying again.");
                }

                return default;
            },
        })
        .Build();

    private string Refusal(HttpResponseMessage response, byte[] body) => response.StatusCode switch
    {
        HttpStatusCode.Unauthorized => $"The service at {Address} refused the key. Check SEISMIC_API_KEY.",
        HttpStatusCode.TooManyRequests => $"The service at {Address} has had too many requests. Try again "
            + (PauseOf(response) is { } pause ? $"in {Math.Ceiling(pause.TotalMinutes)} min." : "later."),
        _ when Parse<ProblemDetails>(body)?.Detail is { } detail => detail,
        var status => $"The service at {Address} answered {(int)status} {response.ReasonPhrase}. "
            + (status >= HttpStatusCode.InternalServerError ? "Try again later, or tell its operator." : "Check SEISMIC_URL."),
    };
}

/// <param name="Pause">How long the service asks to be left before the next request.</param>
internal sealed record Answer(HttpStatusCode Status, byte[] Body, TimeSpan? Pause);
