using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>Each of many buildings must end in a score or a stated reason. Some are assessed again with one input moved by 1%.</summary>
internal static partial class StressRun
{
    private const int Batch = 500;
    private const int NudgedOneIn = 23;
    private const double Jump = 0.1;

    private static readonly (string Name, Func<Building, Building> Apply)[] Nudges =
    [
        ("weight", building => building with
        {
            Storeys = [.. building.Storeys.Select(storey => storey with { WeightMpa = 1.01 * storey.WeightMpa, WeightN = 1.01 * storey.WeightN })],
        }),
        ("height", building => building with { Storeys = [.. building.Storeys.Select(storey => storey with { HeightMm = 1.01 * storey.HeightMm })] }),
        ("f′c", building => building with
        {
            Sections =
            [
                .. building.Sections.Select(section =>
                    section with { FcSpecifiedMpa = 1.01 * section.FcSpecifiedMpa, FcProbableMpa = 1.01 * section.FcProbableMpa }),
            ],
        }),
    ];

    /// <returns>1 if any building threw.</returns>
    public static int Run(int buildings)
    {
        ConcurrentDictionary<string, int> counts = [];
        for (int first = 0; first < buildings; first += Batch)
        {
            var generated = Generate(Math.Min(Batch, buildings - first), seed: 100 + (first / Batch));
            Parallel.For(0, generated.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, place =>
            {
                foreach (string outcome in Try(generated[place], first + place))
                {
                    counts.AddOrUpdate(outcome, 1, (_, count) => count + 1);
                }
            });
            Console.WriteLine(Invariant($"After {first + generated.Length}:"));
            foreach (var (outcome, count) in counts.OrderBy(each => each.Key, StringComparer.Ordinal))
            {
                Console.WriteLine(Invariant($"  {count} {outcome}"));
            }
        }

        return counts.Keys.Any(outcome => outcome.Contains("THREW", StringComparison.Ordinal)) ? 1 : 0;
    }

    private static Building[] Generate(int buildings, int seed)
    {
        var folder = Directory.CreateTempSubdirectory();
        ExampleGenerator.Write(buildings, seed, folder.FullName);
        Building[] generated = [.. PortfolioReader.Read(folder.FullName).Entries.Select(entry => entry.Building!)];
        folder.Delete(recursive: true);
        return generated;
    }

    private static List<string> Try(Building generated, int index)
    {
        var (kind, building) = AwkwardBuildings.From(generated, index);
        try
        {
            var result = Assessor.Assess(building, AssessmentDepth.Summary);
            if (result.Rating is not { Governing: var before })
            {
                string reason = result.Problems.First(problem => problem.Severity == Severity.Error).Message;
                Console.WriteLine(Invariant($"Building {index}, {kind}: {reason}"));
                return [$"{kind}: {result.Status}, {Digits().Replace(reason, "#")}"];
            }

            List<string> outcomes = [$"{kind}: scored", .. result.NotAssessed.Where(each => each.Contains("converge", StringComparison.Ordinal))
                .Take(1).Select(_ => "of those scored, a diaphragm did not converge")];
            if (index % NudgedOneIn == 0)
            {
                var (name, apply) = Nudges[index / NudgedOneIn % Nudges.Length];
                var after = Assessor.Assess(apply(building), AssessmentDepth.Summary).Rating?.Governing;
                bool jumps = after is null || Math.Abs(after.Score - before.Score) > (Jump * before.Score) + 0.5;
                outcomes.Add(jumps ? "nudged: jumped" : "nudged: steady");
                if (jumps)
                {
                    Console.WriteLine(Invariant($"Building {index}, {kind}, {name} + 1%: {Describe(before)} -> {Describe(after)}"));
                }
            }

            return outcomes;
        }
        catch (Exception fault)
        {
            Console.WriteLine(Invariant($"Building {index}, {kind}: {fault}"));
            return [$"{kind}: THREW {fault.GetType().Name}"];
        }
    }

    private static string Describe(Check? check) =>
        check is null ? "no score" : Invariant($"{check.Score:F1} ({check.Mode}; {check.Element}; {check.LoadCase}; {check.Note})");

    [GeneratedRegex("[0-9][0-9.]*")]
    private static partial Regex Digits();
}
