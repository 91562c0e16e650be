using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Steps;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Hosting;

public sealed class WorkerHealthTests
{
    [Fact]
    public async Task A_worker_that_takes_no_messages_is_not_ready_but_is_live_until_a_calculation_runs_away()
    {
        var settings = await Servers.NewSettingsAsync();
        using var spare = new TcpListener(IPAddress.Loopback, 0);
        spare.Start();
        int port = ((IPEndPoint)spare.LocalEndpoint).Port;
        settings["SEISMIC_HEALTH_PORT"] = $"{port}";

        // Only the endpoint is started, so that this worker takes no other test's messages.
        using var worker = PipelineHosting.BuildWorker(settings.AsSource());
        await using var endpoint = ActivatorUtilities.CreateInstance<WorkerHealthEndpoint>(worker.Services);
        spare.Stop();
        await endpoint.StartAsync(default);

        using var http = new HttpClient { BaseAddress = new($"http://127.0.0.1:{port}") };
        Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("/health/live")).StatusCode);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await http.GetAsync("/health/ready")).StatusCode);

        var (calculations, stuck) = (worker.Services.GetRequiredService<Calculations>(), new TaskCompletionSource<int>());
        calculations.Grace = TimeSpan.Zero;
        await Assert.ThrowsAsync<TimeLimitException>(() => calculations.RunAsync(_ => stuck.Task.Result, TimeSpan.FromMilliseconds(50), default));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await http.GetAsync("/health/live")).StatusCode);
        stuck.SetResult(0);
    }
}
