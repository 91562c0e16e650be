using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Pipeline.Monitoring;

/// <summary>A worker's /health/live and /health/ready, on loopback.</summary>
internal sealed class WorkerHealthEndpoint(HealthCheckService health, PipelineSettings settings) : IHostedService, IAsyncDisposable
{
    /// <summary>Tags the checks that only a restart can mend.</summary>
    public const string Live = "live";

    private WebApplication? server;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (settings.HealthPort is not { } port)
        {
            return;
        }

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddSingleton<IHostLifetime, WorkersLifetime>();
        server = builder.Build();
        server.Run(AnswerAsync);
        try
        {
            await server.StartAsync(cancellationToken);
        }
        catch (IOException refusal)
        {
            throw new StartupException($"{refusal.Message} Set SEISMIC_HEALTH_PORT to another port.", refusal);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => server?.StopAsync(cancellationToken) ?? Task.CompletedTask;

    public ValueTask DisposeAsync() => server?.DisposeAsync() ?? default;

    private async Task AnswerAsync(HttpContext context)
    {
        if (context.Request.Path.Value is not ("/health/live" or "/health/ready"))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        bool all = context.Request.Path == "/health/ready";
        var report = await health.CheckHealthAsync(check => all || check.Tags.Contains(Live), context.RequestAborted);
        context.Response.StatusCode = report.Status == HealthStatus.Healthy ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable;
        context.Response.ContentType = "text/plain";
        await context.Response.WriteAsync(report.Status.ToString(), context.RequestAborted);
    }

    /// <summary>Leaves signals to the worker's own host, so that the port answers while steps drain.</summary>
    private sealed class WorkersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
