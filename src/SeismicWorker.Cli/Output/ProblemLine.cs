using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Output;

/// <summary>A problem on one line: how bad, where, what, and the mend.</summary>
internal static class ProblemLine
{
    /// <param name="owner">What the problem's id names.</param>
    public static string Of(Problem problem, string owner = "building")
    {
        string?[] parts =
        [
            problem.BuildingId is { } id ? $"{owner} {id}" : null,
            problem.Sheet is { } sheet ? $"sheet {sheet}" : null,
            problem.Row is { } row ? $"row {row}" : null,
            problem.Column is { } column ? $"column {column}" : null,
        ];
        string place = string.Join(", ", parts.OfType<string>());
        string severity = problem.Severity == Severity.Error ? "error" : "warning";
        string weight = Doubts.IsDoubt(problem) ? $"[{Doubts.Label}] " : "";
        return $"{severity}: {(place == "" ? "" : $"{place}: ")}{weight}{problem.Message} {problem.Mend}";
    }
}
