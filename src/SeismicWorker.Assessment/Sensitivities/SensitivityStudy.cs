using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Sensitivities;

/// <summary>How sure a rating is: its score across the range of each thing that it took on trust, one at a time.</summary>
internal static class SensitivityStudy
{
    /// <summary>In %NBS. A smaller change is the solver's rounding, and no effect.</summary>
    private const double Noise = 1e-4;

    /// <param name="result">The building's full assessment.</param>
    /// <returns>Largest effect first, and those with no score but the building's own last.</returns>
    public static List<Sensitivity> Of(Building building, BuildingResult result, CancellationToken cancellation)
    {
        var questions = Questions.Of(building, result);
        var answers = new Queue<Answer>(Reruns.Of(building, result, [.. questions.SelectMany(question => question.Variants)], cancellation));
        var answered = questions.ConvertAll(question => (Question: question, Answers: question.Variants.Select(_ => answers.Dequeue()).ToArray()));
        return
        [
            .. answered.OrderBy(each => each.Answers.All(answer => answer.Score is null))
                .Select(each => Range(each.Question, each.Answers, result.Rating!.Governing.Score))
                .OrderByDescending(range => range.HighScore - range.LowScore),
        ];
    }

    public static Sensitivity Range(Question question, Answer[] answers, double score)
    {
        List<(string Value, double Score)> scores = [(question.Used, score)];
        List<string> notes = [question.Note];
        foreach (var (variant, answer) in question.Variants.Zip(answers))
        {
            if (answer.Score is not { } found)
            {
                notes.Add($"The building could not be assessed with {variant.Value}, so the range leaves that out. {answer.Fault}");
            }
            else if (Math.Abs(found - score) > Noise)
            {
                scores.Add((variant.Value, found));
            }
        }

        var (low, high) = (scores.MinBy(each => each.Score), scores.MaxBy(each => each.Score));
        return new()
        {
            Name = question.Name,
            Subject = question.Subject,
            Provisional = question.Provisional,
            Used = question.Used,
            LowValue = low.Value,
            HighValue = high.Value,
            LowScore = low.Score,
            HighScore = high.Score,
            Action = question.Action,
            Note = string.Join(' ', notes).Trim(),
        };
    }
}
