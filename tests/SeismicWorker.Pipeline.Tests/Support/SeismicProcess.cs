using System.Collections.Concurrent;
using System.Diagnostics;

namespace SeismicWorker.Pipeline.Tests.Support;

/// <summary>The real program in a process of its own, with no settings but those given.</summary>
internal sealed class SeismicProcess : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> output = new();
    private readonly ConcurrentQueue<string> log = new();

    public SeismicProcess(IReadOnlyDictionary<string, string> settings, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "seismic.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string inherited in start.Environment.Keys.Where(name => name.StartsWith("SEISMIC_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in settings)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public int Id => process.Id;

    /// <summary>Standard error so far.</summary>
    public IEnumerable<string> Log => log;

    public static async Task<Exit> RunAsync(IReadOnlyDictionary<string, string> settings, params string[] arguments)
    {
        using var run = new SeismicProcess(settings, arguments);
        await run.process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return new Exit(run.process.ExitCode, string.Join('\n', run.output).Trim(), string.Join('\n', run.log));
    }

    public async Task<string> LoggedAsync(string text)
    {
        await Eventually.HoldsAsync(() => Task.FromResult(process.HasExited || log.Any(HasText)), Missing);
        return log.FirstOrDefault(HasText) ?? throw new InvalidOperationException(Missing());

        bool HasText(string line) => line.Contains(text, StringComparison.Ordinal);
        string Missing() => $"'{text}' was never logged:\n{string.Join('\n', log)}";
    }

    /// <summary>Kills it without warning, as a power cut would.</summary>
    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}

internal sealed record Exit(int Code, string Output, string Error)
{
    public void AssertCode(int expected) => Assert.True(Code == expected, $"Exit code {Code}, not {expected}:\n{Output}\n{Error}");

    public void AssertRefused(string message)
    {
        AssertCode(2);
        Assert.Contains(message, Error, StringComparison.Ordinal);
        Assert.DoesNotContain("Exception", Error, StringComparison.Ordinal);
    }
}
