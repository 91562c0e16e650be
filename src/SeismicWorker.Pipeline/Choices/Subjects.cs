using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <summary>What a choice or a question is about: a heading, a value of a column, or a whole column. Each has one answer at a time.</summary>
internal static class Subjects
{
    public static string OfHeading(string heading) => $"heading:{MappingRules.HeadingKey(heading)}";

    /// <param name="value">Empty for the whole column.</param>
    public static string OfValue(string column, string value) => $"value:{column}:{MappingRules.ValueKey(value)}";

    public static string Of(MappingRow row) => row.Heading.Length > 0 ? OfHeading(row.Heading) : OfValue(row.Column, row.Value);

    public static IEnumerable<string> UnclearIn(ListGuess guess) =>
    [
        .. guess.Headings.Where(heading => heading.Basis == HeadingBasis.Unsure).Select(heading => OfHeading(heading.Heading)),
        .. guess.Values.Select(value => OfValue(value.Column, value.Value)),
        .. guess.Missing.Select(column => OfValue(column, "")),
    ];
}
