namespace SeismicWorker.Validation;

internal static class Markdown
{
    /// <param name="header">The headings, with " | " between them, as each row has between its cells.</param>
    public static string Table(string header, IEnumerable<string> rows) => string.Join(
        '\n', [$"| {header} |", $"|{string.Concat(header.Split('|').Select(_ => "---|"))}", .. rows.Select(row => $"| {row} |")]);
}
