using System.Diagnostics;

namespace SeismicWorker.Cli.Tests;

public class SeismicCommandTests : CommandTest
{
    [Fact]
    public async Task Help_lists_every_command()
    {
        var outcome = await Seismic("--help");

        Assert.Equal(0, outcome.Code);
        string[] commands = ["assess", "validate", "template", "example", "check", "serve", "worker", "submit"];
        Assert.All(commands, command => Assert.Contains($"\n  {command} ", outcome.Output));
    }

    [Theory]
    [InlineData("frobnicate")]
    [InlineData("assess", "portfolio.xlsx")]
    [InlineData("assess", "portfolio.xlsx", "--out", "")]
    [InlineData("assess", "portfolio.xlsx", "--out", "out", "--fast")]
    [InlineData("example", "--buildings", "many", "--out", "out")]
    [InlineData("example", "--buildings", "0", "--out", "out")]
    [InlineData("check", "arch", "table.csv")]
    [InlineData("template", "portfolio.csv")]
    [InlineData("validate", "@missing.xlsx")]
    public async Task Misuse_is_explained_and_gives_2(params string[] args)
    {
        var outcome = await Seismic(args);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith("error: ", outcome.Error);
    }

    [Fact]
    public async Task The_program_keeps_its_streams_apart_and_returns_the_exit_code()
    {
        string[] args = [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), "assess", Portfolio("Ōtaki", "bad"), "--out", At("out")];
        using var process = Process.Start(new ProcessStartInfo("dotnet", args)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        })!;

        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.Equal(1, process.ExitCode);
        Assert.Contains("Ōtaki", streams[0]);
        Assert.DoesNotContain("Assessing", streams[0]);
        Assert.Contains("Assessing: 2 of 2", streams[1]);
    }
}
