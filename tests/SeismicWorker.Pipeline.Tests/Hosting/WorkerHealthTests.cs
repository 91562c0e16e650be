using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Monitoring;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Hosting;

public sealed class WorkerHealthTests
{
    [Theory]
    [InlineData("", HttpStatusCode.OK)]
    [InlineData(";Database=missing", HttpStatusCode.ServiceUnavailable)]
    public async Task A_worker_is_ready_only_with_its_servers_and_live_without(string fault, HttpStatusCode ready)
    {
        var settings = await Servers.NewSettingsAsync();
        settings["SEISMIC_DATABASE"] += fault;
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
        Assert.Equal(ready, (await http.GetAsync("/health/ready")).StatusCode);
    }
}
