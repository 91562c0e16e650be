using System.Globalization;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Tracing;

/// <summary>What one assessment has to own up to: problems, defaults, and what it left out. Each is kept once, in the order met.</summary>
internal sealed class Notes
{
    private readonly HashSet<object> seen = [];
    private readonly List<Problem> problems = [];
    private readonly List<DefaultUsed> defaults = [];
    private readonly List<string> notAssessed = [];
    private readonly List<NotedGap> gaps = [];

    public IReadOnlyList<Problem> Problems => problems;

    public IReadOnlyList<DefaultUsed> Defaults => defaults;

    public IReadOnlyList<string> NotAssessed => notAssessed;

    public IReadOnlyList<NotedGap> Gaps => gaps;

    public bool HasErrors => problems.Exists(problem => problem.Severity == Severity.Error);

    public int ErrorCount => problems.Count(problem => problem.Severity == Severity.Error);

    public void Error(SourceRow? source, string? column, string message, string mend) => Keep(problems, Problem.Error(source, column, message, mend));

    public void Warn(SourceRow? source, string? column, string message, string mend) => Keep(problems, Problem.Warning(source, column, message, mend));

    public void Doubt(SourceRow? source, string? column, string message, string mend) => Keep(problems, Problem.Doubt(source, column, message, mend));

    public void LeaveOut(string subject) => Keep(notAssessed, subject);

    /// <summary>Leaves out something that often governs a building of this kind, so that the rating is only an upper bound.</summary>
    /// <param name="subject">As an engineer's own score would name it, such as "diaphragms".</param>
    /// <param name="mend">What would complete it, as a sentence. The result adds the subject to type for one's own score.</param>
    public void LeaveIncomplete(string subject, string reason, string mend) => LeaveIncomplete(new(subject, reason, mend));

    public void LeaveIncomplete(NotedGap gap)
    {
        LeaveOut(gap.Entry);
        Keep(gaps, gap);
    }

    /// <summary>Puts another set of notes ahead of these.</summary>
    public void Prepend(Notes earlier)
    {
        problems.InsertRange(0, earlier.problems.Where(seen.Add));
        defaults.InsertRange(0, earlier.defaults.Where(seen.Add));
        notAssessed.InsertRange(0, earlier.notAssessed.Where(seen.Add));
        gaps.InsertRange(0, earlier.gaps.Where(seen.Add));
    }

    /// <summary>Records a default and hands it back, for use after <c>??</c>. The value is in the unit of the column named by <paramref name="input"/>.</summary>
    public T Default<T>(string subject, string input, T value, string basis)
        where T : notnull
    {
        string text = value switch
        {
            bool flag => flag ? "yes" : "no",
            double number => number.ToString("0.###", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };
        Keep(defaults, new DefaultUsed(subject, input, text, basis));
        return value;
    }

    private void Keep<T>(List<T> list, T item)
        where T : notnull
    {
        if (seen.Add(item))
        {
            list.Add(item);
        }
    }
}
