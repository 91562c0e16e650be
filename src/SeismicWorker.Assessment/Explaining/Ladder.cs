using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Explaining;

/// <summary>The rating once each weakness in turn is mended. It reads the one analysis: a real repair may also change how the building sways.</summary>
internal static class Ladder
{
    /// <param name="modes">Worst first.</param>
    public static List<LadderStep> Of(IReadOnlyList<Check> modes, IReadOnlyList<Check> checks, int importanceLevel)
    {
        List<Check> reached = [.. modes.Where(check => check.Reached)];
        List<LadderStep> steps = [];
        foreach (var (index, weakness) in reached.Index())
        {
            // The analysis stops at the loss of lateral strength, so it cannot say what lies beyond that.
            double? next = weakness.Mode == FailureModes.FrameDrift ? null : reached.ElementAtOrDefault(index + 1)?.Score;
            int elements = checks.Count(check => check.Mode == weakness.Mode && check.Reached && check.Score <= (next ?? weakness.Score) * (1 + 1e-7));
            steps.Add(new(weakness, elements, next, next is { } score ? Grading.Rating(score, importanceLevel) : null));
            if (next is null)
            {
                break;
            }
        }

        return steps;
    }
}
