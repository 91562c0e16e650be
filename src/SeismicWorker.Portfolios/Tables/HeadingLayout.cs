using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>What each place under one row of headings holds. Columns go by name, so that a list's own form of one finds the same cells.</summary>
internal sealed class HeadingLayout
{
    /// <summary>A place or an address may be spread over several. For any other column of a list, later places fill the blanks of the first.</summary>
    public Dictionary<string, List<int>> Places { get; } = [];

    /// <summary>The unit of bare numbers, where it is not the column's.</summary>
    public Dictionary<string, string> Units { get; } = [];

    /// <summary>For the rows with a bare number under a heading whose brackets hold no known unit.</summary>
    public Dictionary<string, Problem> UnitDoubts { get; } = [];

    /// <summary>The columns that were recognised from a heading of the user's own.</summary>
    public HashSet<string> Guessed { get; } = [];

    public HashSet<string> Mapped { get; } = [];

    /// <summary>The user's own columns, whether or not they are read too.</summary>
    public List<(int Place, string Heading)> Extras { get; } = [];

    public List<Suspect> Suspects { get; } = [];

    public List<(int Place, HeadingReading Reading)> Readings { get; } = [];
}

/// <summary>A heading that is not read, though it may stand for a column that nothing else fills.</summary>
/// <param name="Column">Null where there is no heading at all.</param>
/// <param name="IsSlip">It is so near the column's name that it is most likely meant as that.</param>
internal sealed record Suspect(int Place, string Heading, Column? Column, bool IsSlip);
