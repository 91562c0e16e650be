using System.Diagnostics;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;
using SeismicWorker.Reports;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>Writes the reports of a large portfolio once, from cold, as <c>assess</c> does. Repeats would hide the start-up.</summary>
internal static class ReportBenchmark
{
    private const int Buildings = 10_000;
    private const int Assessed = 100;
    private const double MostSeconds = 15;
    private const double MostMegabytes = 1000;

    /// <param name="keep">A folder for the files, or null to delete them.</param>
    /// <returns>1 if a target is missed.</returns>
    public static int Run(string? keep)
    {
        var scratch = Directory.CreateTempSubdirectory();
        try
        {
            var report = Synthetic(scratch.FullName);
            Console.WriteLine(Invariant($"{Buildings} results hold {GC.GetTotalMemory(true) / 1e6:F0} MB. Peak so far: {PeakMegabytes():F0} MB."));
            string folder = keep is null ? scratch.FullName : Directory.CreateDirectory(keep).FullName;
            double seconds = Time(Path.Combine(folder, "results.json"), stream => ResultsJson.Write(report, stream))
                + Time(Path.Combine(folder, "report.xlsx"), stream => PortfolioWorkbook.Write(report, stream));
            double peak = PeakMegabytes();
            Console.WriteLine(Invariant($"Both: {seconds:F1} s (target {MostSeconds}). Peak memory: {peak:F0} MB (target {MostMegabytes})."));
            return seconds < MostSeconds && peak < MostMegabytes ? 0 : 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Every building has its own inputs. Their checks are copies of a hundred real assessments, each with its own scores.</summary>
    private static PortfolioReport Synthetic(string folder)
    {
        ExampleGenerator.Write(Buildings, 1, folder);
        var entries = PortfolioReader.Read(folder).Entries;
        BuildingResult[] real = [.. entries.Take(Assessed).AsParallel().AsOrdered().Select(entry => entry.Assess(AssessmentDepth.Summary))];
        return new("synthetic", [.. entries.Select((entry, index) => Copy(real[index % Assessed], entry, 1 + (index * 1e-8)))], []);
    }

    private static BuildingResult Copy(BuildingResult result, PortfolioEntry entry, double scale)
    {
        return result with
        {
            Id = entry.Id,
            Name = entry.Name,
            Input = entry.Building,
            Rating = result.Rating is { } rating ? rating with { Governing = Scaled(rating.Governing) } : null,
            Modes = [.. result.Modes.Select(Scaled)],
        };

        Check Scaled(Check check) => check with { Score = check.Score * scale, NbsA = check.NbsA * scale, NbsB = check.NbsB * scale };
    }

    private static double Time(string path, Action<Stream> write)
    {
        var processor = Environment.CpuUsage.TotalTime;
        var clock = Stopwatch.StartNew();
        using (var stream = File.Create(path))
        {
            write(stream);
        }

        double seconds = clock.Elapsed.TotalSeconds;
        double used = (Environment.CpuUsage.TotalTime - processor).TotalSeconds;
        var file = new FileInfo(path);
        Console.WriteLine(Invariant($"{file.Name}: {seconds:F1} s, {used:F1} s of processor time, {file.Length / 1e6:F1} MB."));
        return seconds;
    }

    private static double PeakMegabytes()
    {
        using var process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64 / 1e6;
    }
}
