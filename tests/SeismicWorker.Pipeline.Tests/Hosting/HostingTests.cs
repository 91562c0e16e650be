using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Web;

namespace SeismicWorker.Pipeline.Tests.Hosting;

/// <summary>Hosts are built here and never started, so nothing is connected to.</summary>
public sealed class HostingTests
{
    private readonly Dictionary<string, string> settings = new()
    {
        ["SEISMIC_DATABASE"] = "Host=127.0.0.1;Password=hunter2",
        ["SEISMIC_BROKER"] = "amqp://user:hunter2@127.0.0.1/",
        ["SEISMIC_API_KEY"] = Guid.NewGuid().ToString(),
    };

    [Fact]
    public async Task MassTransits_usage_telemetry_is_off_in_both_processes()
    {
        await using var untouched = new ServiceCollection().AddMassTransit().BuildServiceProvider();
        await using var web = WebService.Build(settings.AsSource());
        using var worker = PipelineHosting.BuildWorker(settings.AsSource());

        Assert.True(IsOn(untouched));
        Assert.False(IsOn(web.Services));
        Assert.False(IsOn(worker.Services));

        static bool IsOn(IServiceProvider services) => services.GetRequiredService<IOptions<UsageTelemetryOptions>>().Value.Enabled;
    }

    [Fact]
    public void The_web_service_listens_on_loopback_unless_told_otherwise() =>
        Assert.Equal("127.0.0.1:8080", new WebSettings(settings.AsSource()).Listen.ToString());

    [Theory]
    [InlineData("SEISMIC_OPERATOR_KEY", "hunter2")]
    [InlineData("SEISMIC_TRUSTED_PROXIES", "proxy")]
    [InlineData("SEISMIC_OIDC_AUTHORITY", "http://provider.invalid")]
    [InlineData("SEISMIC_API_KEY", "hunter2")]
    [InlineData("SEISMIC_API_KEY", "hunter2 is long enough but has spaces")]
    [InlineData("SEISMIC_DATABASE", "")]
    [InlineData("SEISMIC_DATABASE", "postgres://user:hunter2@127.0.0.1/seismic")]
    [InlineData("SEISMIC_DATABASE", "Host=127.0.0.1;Port=hunter2")]
    [InlineData("SEISMIC_BROKER", "")]
    [InlineData("SEISMIC_BROKER", "amqp://127.0.0.1/")]
    [InlineData("SEISMIC_BROKER", "http://user:hunter2@127.0.0.1/")]
    [InlineData("SEISMIC_LISTEN", "8080")]
    [InlineData("SEISMIC_LISTEN", "https://127.0.0.1:8443")]
    [InlineData("SEISMIC_CHUNK_SIZE", "0")]
    [InlineData("SEISMIC_MAX_UPLOAD_MB", "lots")]
    public void A_bad_setting_is_refused_by_name_without_showing_a_secret(string name, string value)
    {
        settings[name] = value;

        string message = Assert.Throws<StartupException>(() => WebService.Build(settings.AsSource())).Message;

        Assert.StartsWith(name, message, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", message, StringComparison.Ordinal);
    }
}
