using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Assessment.Screening.Samples;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Portfolios.Examples;
using static System.FormattableString;

namespace SeismicWorker.Benchmarks;

/// <summary>How far screening's short cuts move a score, against a plain assessment of the same samples.</summary>
internal static class ScreeningShortcuts
{
    private const int Rows = 600;
    private const int RowsBetweenHeights = 20;

    public static int Run()
    {
        var scores = new SampleScores(mostKept: 1000);
        var rows = CouncilList.Draw(Rows, seed: 2)
            .Select(row => (Row: row, Samples: SampleKey.For(row, RowChecks.Check(row, new(), new Notes())!).ToArray())).ToList();
        var pairs = rows.Select((each, index) => each.Samples[index % Strata.Count]).AsParallel().Select(sample =>
        {
            var result = Assessor.Assess(SampleBuilding.Of(sample.Key, SampleScores.SiteOf(sample.Site), []), AssessmentDepth.Summary);
            return (Quick: scores.Of(sample.Key, sample.Site, [], default), Full: SampleScores.ScoreOf(result),
                Beams: result.Incomplete?.FirstOrDefault(omission => omission.Subject == Subjects.Beams));
        }).ToList();
        Print("A sample's score", [.. pairs.Select(pair => (pair.Quick.Score, pair.Full.Score))]);
        Console.WriteLine(Invariant($"The same governing mode: {pairs.Count(pair => pair.Quick.Mode == pair.Full.Mode)} of {Rows}."));
        foreach (var (_, full, beams) in pairs.Where(pair => pair.Beams is not null))
        {
            Console.WriteLine(Invariant($"Scores {full.Score:F0}, past a brittle beam: {beams!.Detail}"));
        }

        foreach (var (quick, full, _) in pairs.Where(pair => pair.Quick.Score > (1.25 * pair.Full.Score) + 1))
        {
            Console.WriteLine(Invariant($"Too high: {quick.Score:F0} ({quick.Mode}) for {full.Score:F0} ({full.Mode})."));
        }

        Print("The median of a row between two heights, against samples of its own height",
        [
            .. rows.Where(each => !SampleKey.Heights.Contains(each.Row.Storeys)).Take(RowsBetweenHeights).Select(each =>
                (Median(each.Samples.Select(sample => scores.Of(sample.Key, sample.Site, [], default))),
                Median(each.Samples.Select(sample => scores.Of(sample.Key with { Storeys = each.Row.Storeys }, sample.Site, [], default))))),
        ]);
        return 0;
    }

    private static double Median(IEnumerable<SampleScore> scores) => Screener.RangeOf([.. scores], null, new())!.Median;

    private static void Print(string title, (double Quick, double Full)[] pairs)
    {
        double[] errors = [.. pairs.Select(pair => pair.Quick == pair.Full ? 0 : 100 * ((pair.Quick / pair.Full) - 1)).Order()];
        Console.WriteLine(Invariant($"{title}: {errors.Length} errors, {errors[0]:F0}% to {errors[^1]:F0}%, median {errors[errors.Length / 2]:F1}%."));
        Console.WriteLine(string.Join(", ", ((int[])[1, 5, 10, 25])
            .Select(most => Invariant($"{errors.Count(error => Math.Abs(error) <= most)} within {most}%"))));
        Console.WriteLine(Invariant($"Raised across 34: {pairs.Count(pair => pair is { Quick: >= 34, Full: < 34 })}."));
        Console.WriteLine(Invariant($"Lowered across 34: {pairs.Count(pair => pair is { Quick: < 34, Full: >= 34 })}."));
    }
}
