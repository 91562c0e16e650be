using SeismicWorker.Portfolios;

namespace SeismicWorker.Reports;

/// <summary>How the reading of a heading is put to a person, in the terminal, the workbook and the pages alike.</summary>
public static class HeadingWords
{
    public static string Explain(HeadingReading reading) => reading switch
    {
        { Basis: HeadingBasis.Named } => "It is the column's own name.",
        { Basis: HeadingBasis.Mapped, Column: null } => "The column mapping says not to read it.",
        { Basis: HeadingBasis.Mapped } => "The column mapping says so.",
        { Basis: HeadingBasis.Recognised } => "It is an ordinary name for that column.",
        { Basis: HeadingBasis.Unsure } => $"It may stand for {reading.Column}, but that is not clear enough to act on.",
        _ => "It is only carried through to the report.",
    } + (reading.Unit is { } unit ? $" Its numbers are in {unit}." : "") + (reading.Note is { } note ? $" {note}" : "");

    /// <summary>The headings that were recognised, in one sentence. Null if none was.</summary>
    public static string? Recognised(IEnumerable<HeadingReading> readings) =>
        string.Join(", ", readings.Where(reading => reading.Basis == HeadingBasis.Recognised).Select(reading => $"'{reading.Heading}' as {reading.Column}"))
            is { Length: > 0 } list
            ? $"Headings were read: {list}."
            : null;
}
