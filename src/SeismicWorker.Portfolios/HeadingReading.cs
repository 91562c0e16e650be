namespace SeismicWorker.Portfolios;

/// <summary>How one heading of the buildings table was read.</summary>
/// <param name="Column">The column that it was read as. For <see cref="HeadingBasis.Unsure"/>, the one that it may stand for. Null if neither.</param>
public sealed record HeadingReading(string Heading, string? Column, HeadingBasis Basis)
{
    /// <summary>From 0, among the headings that are read as one column.</summary>
    public int Order { get; init; }

    /// <summary>That of its bare numbers, where it is not the column's own.</summary>
    public string? Unit { get; init; }

    /// <summary>What a reader should know beyond that, as a sentence.</summary>
    public string? Note { get; init; }
}

public enum HeadingBasis
{
    /// <summary>It is the column's own name.</summary>
    Named,

    /// <summary>The column mapping says what it is, which may be nothing.</summary>
    Mapped,

    /// <summary>It is an ordinary name for the column.</summary>
    Recognised,

    /// <summary>It may stand for a column, but was not read.</summary>
    Unsure,

    /// <summary>It is only carried through to the report.</summary>
    Spare,
}
