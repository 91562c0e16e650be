using System.Diagnostics;

namespace SeismicWorker.Pipeline.Tests.Faults;

/// <summary>The script starts servers of its own, so other tests go on beside it.</summary>
public sealed class FaultRunTests(ShortFaultRun run) : IClassFixture<ShortFaultRun>
{
    [Fact]
    public void Six_faults_in_one_job_leave_the_results_of_assess() => run.AssertProved(
        "killed a worker", "killed the web process", "killed and restarted RabbitMQ", "purged", "crashed and restarted PostgreSQL", "duplicated",
        "each of 24 buildings appears once");

    [Fact]
    public void A_backup_restored_into_an_empty_server_opens_whole_and_its_unfinished_job_ends()
    {
        run.AssertProved("restored the backup into an empty server", "the backup's key and finished report came back");
        Assert.Equal(0, run.ExitCode);
    }
}

/// <summary>One run of <c>scripts/faults.sh --short</c>, with the program that these tests were built with.</summary>
public sealed class ShortFaultRun : IAsyncLifetime
{
    private string output = "";
    private string error = "";

    public int ExitCode { get; private set; }

    public async Task InitializeAsync()
    {
        // The script puts a limit on each of its own waits.
        using var script = Process.Start(
            new ProcessStartInfo("bash", [Repository.PathOf("scripts/faults.sh"), "--short", "--app", AppContext.BaseDirectory])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        string[] streams = await Task.WhenAll(script.StandardOutput.ReadToEndAsync(), script.StandardError.ReadToEndAsync());
        await script.WaitForExitAsync();
        (output, error, ExitCode) = (streams[0], streams[1], script.ExitCode);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void AssertProved(params string[] claims) =>
        Assert.All(claims, claim => Assert.True(output.Contains($"ok: {claim}", StringComparison.Ordinal), $"Not shown: {claim}\n{output}{error}"));
}
