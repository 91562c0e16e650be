using System.Diagnostics;
using System.Reflection;
using System.Text;

namespace SeismicWorker.Cli.Tests.Release;

public class PackedToolTests : CommandTest
{
    [Fact]
    public async Task The_installed_tool_gives_the_same_results_outside_the_checkout_under_a_comma_decimal_locale()
    {
        string configuration = typeof(PackedToolTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string sources = Write("nuget.config", """
            <configuration><packageSources><clear /><add key="packed" value="packed" /></packageSources></configuration>
            """);
        string portfolio = Portfolio("Ōtaki");

        // Other tests are running what was built, so it is packed as it stands and laid out in this test's folder.
        await RunAsync(
            "dotnet", "pack", Repository.PathOf("src/SeismicWorker.Cli"), "-c", configuration, "--no-build", "-o", At("packed"),
            "--disable-build-servers", "-m:1", $"-p:PublishDir={At("layout")}/", $"-p:NuspecOutputPath={At("nuspec")}/");
        await RunAsync("dotnet", "tool", "install", "SeismicWorker", "--tool-path", At("tool"), "--configfile", sources);
        string printed = await RunAsync(At("tool", "seismic"), "assess", "in", "--out", "out");

        await Seismic("assess", portfolio, "--out", At("expected"));
        Assert.Matches(@"Ōtaki.*\d+%NBS", printed);
        Assert.Equal(File.ReadAllText(At("expected", "results.json")), File.ReadAllText(At("out", "results.json")));
        Assert.True(File.Exists(At("out", "report.xlsx")));
        Assert.Single(Directory.GetFiles(At("out", "buildings"), "*.xlsx"));
    }

    private async Task<string> RunAsync(string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = At(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["DOTNET_CLI_UI_LANGUAGE"] = "en", ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1" },
        };
        using var process = Process.Start(start)!;
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, $"{program} {args[0]} gave {process.ExitCode}:\n{string.Concat(streams)}");
        return streams[0];
    }
}
