using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Service;

[Collection(nameof(RunningService))]
public sealed class DroppedConnectionTests(RunningService service)
{
    [Fact]
    public async Task Submit_rides_out_a_429_and_drops_in_upload_and_download_and_makes_one_job()
    {
        string folder = service.NewFolder();
        string list = Path.Combine(folder, "dropped.csv");
        await File.WriteAllBytesAsync(list, Uploads.BareBuildings(3));

        await using var proxy = await ProxyAsync(
            ("/jobs", Mishap.BusyForTwoSeconds), ("/jobs", Mishap.CutRequest), ("/jobs", Mishap.LoseAnswer), ("/report.xlsx", Mishap.CutAnswer));
        (await RunAsync(proxy, "submit", list, "--out", folder)).AssertCode(1);

        Assert.Equal(0, proxy.MishapsLeft);
        Assert.True(proxy.Arrivals.ElementAt(1) - proxy.Arrivals.First() > TimeSpan.FromSeconds(1.9), "It did not wait as Retry-After asked.");
        var id = Assert.Single(await service.QueryAsync<Guid>("SELECT id FROM jobs WHERE file_name = 'dropped.csv'"));
        Assert.Equal(
            await service.Http.GetByteArrayAsync($"/api/v1/jobs/{id}/report.xlsx"),
            await File.ReadAllBytesAsync(Path.Combine(folder, "report.xlsx")));
    }

    [Fact]
    public async Task Submit_goes_on_polling_after_a_drop()
    {
        string list = Path.Combine(service.NewFolder(), "polled.csv");
        await File.WriteAllBytesAsync(list, Uploads.BareBuildings(2, "Polled"));
        await using var proxy = await ProxyAsync(("/jobs", Mishap.None), ("", Mishap.CutAnswer), ("", Mishap.LoseAnswer));

        var exit = await RunAsync(proxy, "submit", list, "--wait");

        exit.AssertCode(1);
        Assert.Equal(0, proxy.MishapsLeft);
        Assert.Contains("Buildings: 0 assessed, 2 invalid, 0 failed.", exit.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_key_whose_answer_was_lost_is_not_made_twice()
    {
        await using var proxy = await ProxyAsync(("/keys", Mishap.LoseAnswer));

        (await RunAsync(proxy, "keys", "create", "lost", "--role", "viewer")).AssertRefused("See whether the command took effect");
        Assert.Single(proxy.Arrivals);
    }

    [Fact]
    public async Task A_long_Retry_After_is_passed_on_and_not_waited_for()
    {
        await using var proxy = await ProxyAsync(("/jobs", Mishap.BusyForAnHour));

        (await RunAsync(proxy, "status")).AssertRefused("Try again in 60 min");
    }

    private Task<FlakyProxy> ProxyAsync(params (string, Mishap)[] plan) => FlakyProxy.StartAsync(service.Http.BaseAddress!, plan);

    private Task<Exit> RunAsync(FlakyProxy proxy, params string[] arguments) =>
        SeismicProcess.RunAsync(new Dictionary<string, string>(service.Settings) { ["SEISMIC_URL"] = proxy.Url }, arguments);
}
