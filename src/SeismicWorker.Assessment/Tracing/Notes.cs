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

    public IReadOnlyList<Problem> Problems => problems;

    public IReadOnlyList<DefaultUsed> Defaults => defaults;

    public IReadOnlyList<string> NotAssessed => notAssessed;

    public bool HasErrors => problems.Exists(problem => problem.Severity == Severity.Error);

    public void Error(SourceRow? source, string? column, string message, string mend) => Keep(problems, Problem.Error(source, column, message, mend));

    public void Warn(SourceRow? source, string? column, string message, string mend) => Keep(problems, Problem.Warning(source, column, message, mend));

    public void LeaveOut(string subject) => Keep(notAssessed, subject);

    /// <summary>Puts another set of notes ahead of these.</summary>
    public void Prepend(Notes earlier)
    {
        problems.InsertRange(0, earlier.problems.Where(seen.Add));
        defaults.InsertRange(0, earlier.defaults.Where(seen.Add));
        notAssessed.InsertRange(0, earlier.notAssessed.Where(seen.Add));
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
