using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>A loopback proxy in front of the test's own service, which spoils the requests that it is told to.</summary>
internal sealed class FlakyProxy : IAsyncDisposable
{
    private readonly HttpClient upstream;
    private readonly WebApplication app;
    private readonly ConcurrentQueue<(string PathEnd, Mishap Mishap)> plan;

    /// <param name="plan">Each strikes once, in this order, at the next request whose path ends so.</param>
    private FlakyProxy(Uri service, IEnumerable<(string PathEnd, Mishap Mishap)> plan)
    {
        this.plan = new(plan);
        upstream = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = service };
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.Run(HandleAsync);
    }

    public string Url => app.Urls.Single();

    public int MishapsLeft => plan.Count;

    public ConcurrentQueue<DateTime> Arrivals { get; } = new();

    public static async Task<FlakyProxy> StartAsync(Uri service, params (string PathEnd, Mishap Mishap)[] plan)
    {
        var proxy = new FlakyProxy(service, plan);
        await proxy.app.StartAsync();
        return proxy;
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        upstream.Dispose();
    }

    private async Task HandleAsync(HttpContext context)
    {
        Arrivals.Enqueue(DateTime.UtcNow);
        var (request, response) = (context.Request, context.Response);
        Mishap? mishap = plan.TryPeek(out var next) && request.Path.Value!.EndsWith(next.PathEnd, StringComparison.Ordinal) && plan.TryDequeue(out _)
            ? next.Mishap
            : null;
        switch (mishap)
        {
            case Mishap.CutRequest:
                await request.Body.ReadAtLeastAsync(new byte[10], 10, throwOnEndOfStream: false);
                context.Abort();
                return;
            case Mishap.BusyForTwoSeconds or Mishap.BusyForAnHour:
                response.StatusCode = StatusCodes.Status429TooManyRequests;
                response.Headers.RetryAfter = mishap == Mishap.BusyForAnHour ? "3600" : "2";
                return;
        }

        using var answer = await ForwardAsync(request);
        if (mishap == Mishap.LoseAnswer)
        {
            context.Abort();
            return;
        }

        // Kestrel closes the connection when a body ends short of its stated length.
        byte[] body = await answer.Content.ReadAsByteArrayAsync();
        (response.StatusCode, response.ContentLength) = ((int)answer.StatusCode, body.Length);
        await response.Body.WriteAsync(body.AsMemory(0, mishap == Mishap.CutAnswer ? body.Length / 2 : body.Length));
    }

    private async Task<HttpResponseMessage> ForwardAsync(HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body);
        using var copy = new HttpRequestMessage(new(request.Method), request.Path + request.QueryString)
        {
            Content = new ByteArrayContent(body.ToArray()),
        };
        foreach (var (name, values) in request.Headers.Where(header => header.Key is "Authorization" or "Idempotency-Key" or "Content-Type"))
        {
            _ = copy.Headers.TryAddWithoutValidation(name, values.ToString())
                || copy.Content.Headers.TryAddWithoutValidation(name, values.ToString());
        }

        return await upstream.SendAsync(copy);
    }
}

internal enum Mishap
{
    None,
    CutRequest,

    /// <summary>The service does what was asked, and the client never hears.</summary>
    LoseAnswer,

    CutAnswer,
    BusyForTwoSeconds,
    BusyForAnHour,
}
