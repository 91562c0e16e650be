using System.Diagnostics;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Portfolios.Examples;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>Screens a national list once, from cold, on two threads. A repeat would find every sample already analysed.</summary>
internal static class ScreeningBenchmark
{
    private const int Rows = 5000;
    private const int Cores = 2;
    private const double MostSeconds = 120;

    /// <returns>1 if the target is missed. It is judged by processor time, which other work on the machine changes less.</returns>
    public static int Run()
    {
        var clock = Stopwatch.StartNew();
        var rows = CouncilList.Draw(Rows, seed: 1);
        var results = new BuildingResult[Rows];
        Parallel.For(0, Rows, new() { MaxDegreeOfParallelism = Cores }, row => results[row] = Screener.Screen(rows[row]));
        using var process = Process.GetCurrentProcess();
        double seconds = process.TotalProcessorTime.TotalSeconds;
        int screened = results.Count(result => result.Range is not null);
        Console.WriteLine(Invariant($"{screened} of {Rows} rows screened, {results.Count(result => result.Problems.Count > 0)} with problems."));
        Console.WriteLine(Invariant($"Processor time: {seconds:F0} s, or {seconds / Cores:F0} s on each of {Cores} cores (target {MostSeconds})."));
        Console.WriteLine(Invariant($"Elapsed: {clock.Elapsed.TotalSeconds:F0} s. Peak memory: {process.PeakWorkingSet64 / 1e6:F0} MB."));
        foreach (var (message, count) in results.SelectMany(result => result.Problems).CountBy(problem => problem.Message).Take(10))
        {
            Console.WriteLine(Invariant($"{count} × {message}"));
        }

        return screened == Rows && seconds / Cores < MostSeconds ? 0 : 1;
    }
}
