using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <summary>How a job's list was read, cut to a size that the pages can load whatever the file held.</summary>
internal sealed record ListReading(ListGuess Guess, IReadOnlyList<MappingRow> Mapping)
{
    /// <summary>No longer heading or value is offered for a choice.</summary>
    public const int LongestText = 200;

    private const int MostHeadings = 150;
    private const int LongestSample = 40;

    /// <summary>How many headings were too long or too many to keep here.</summary>
    public int LeftOut { get; init; }

    /// <summary>The upload has a columns table, which no choice can change.</summary>
    public bool HasOwnMapping { get; init; }

    /// <summary>How many rows of the mapping were remembered ones.</summary>
    public int Remembered { get; init; }

    /// <summary>Remembered headings that were not used, since another heading gives their column in this file.</summary>
    public IReadOnlyList<MappingRow> Clashes { get; init; } = [];

    public static ListReading Of(Portfolio portfolio, IReadOnlyList<MappingRow> mapping)
    {
        var guess = portfolio.Guess;
        int[] kept =
        [
            .. guess.Headings.Index().Where(each => each.Item.Heading.Length <= LongestText)
                .OrderBy(each => each.Item.Basis switch { HeadingBasis.Spare => 2, HeadingBasis.Unsure => 1, _ => 0 })
                .Take(MostHeadings).Select(each => each.Index).Order(),
        ];
        var shown = new ListGuess(
            [.. kept.Select(place => guess.Headings[place])],
            [.. guess.FirstRows.Select(row => Array.ConvertAll(kept, place => Sample(row[place])))],
            [.. guess.Values.Where(value => value.Value.Length <= LongestText)],
            guess.Missing);
        return new(shown, mapping) { LeftOut = guess.Headings.Count - kept.Length, HasOwnMapping = portfolio.OverridesMapping };
    }

    private static string Sample(string cell) =>
        cell.Length <= LongestSample ? cell : $"{cell[..(char.IsLowSurrogate(cell[LongestSample]) ? LongestSample - 1 : LongestSample)]}…";
}

/// <param name="IsAsking">Something is unclear, and no one has yet made a choice or accepted the guess.</param>
/// <param name="ReplacedBy">The job that read the same upload with other choices.</param>
internal sealed record JobReading(ListReading List, bool IsAsking, Guid? ReplacedBy);
