using System.Collections.Concurrent;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>Scores the variants of one building, on as many cores as the thread pool can spare.</summary>
internal static class Reruns
{
    /// <returns>An answer for each variant, in their order.</returns>
    public static Answer[] Of(Building building, BuildingResult result, IReadOnlyList<Variant> variants, CancellationToken cancellation)
    {
        var answers = new Answer[variants.Count];
        bool canShare = building.Supplied is null && !FloorBasis.IsFenwick(building);
        var sharesPushes = Enumerable.Range(0, variants.Count).ToLookup(index => canShare && variants[index].UnitsOnly);
        List<Action> jobs =
            [.. sharesPushes[false].Select<int, Action>(index => () => answers[index] = Whole(variants[index].Building, result, cancellation))];
        if (sharesPushes.Contains(true))
        {
            jobs.Insert(0, () =>
            {
                var shared = UnitReruns.Of(building, result, [.. sharesPushes[true].Select(index => variants[index].Building)], cancellation);
                foreach (var (index, answer) in sharesPushes[true].Zip(shared))
                {
                    answers[index] = answer ?? Whole(variants[index].Building, result, cancellation);
                }
            });
        }

        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering), options, job => job());
        return answers;
    }

    /// <summary>A diaphragm whose analysis fails drops out of the rating, and the score that is left is no gain.</summary>
    public static Answer AnswerOf(BuildingResult variant, BuildingResult original)
    {
        if (variant.Rating is not { Governing.Score: var score })
        {
            return new(null, variant.Problems.First(problem => problem.Severity == Severity.Error).Message);
        }

        string? lost = variant.NotAssessed.Except(original.NotAssessed)
            .FirstOrDefault(each => each.StartsWith("diaphragms", StringComparison.Ordinal));
        return lost is not null && score >= original.Rating!.Governing.Score ? new(null, $"Not assessed: {lost}.") : new(score);
    }

    public static Answer Whole(Building variant, BuildingResult original, CancellationToken cancellation)
    {
        try
        {
            return AnswerOf(Assessor.Assess(variant, AssessmentDepth.Summary, cancellation), original);
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // A building that the user never described must not cost them the rating of the one that they did.
            return new(null, $"The analysis stopped: {fault.Message}");
        }
    }
}
