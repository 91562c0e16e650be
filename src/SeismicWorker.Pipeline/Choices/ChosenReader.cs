using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <param name="Asks">Whether the pages should put a question before they show the job.</param>
internal sealed record ChosenReading(Portfolio Portfolio, ListReading List, bool Asks);

/// <summary>Reads an upload with its mapping, and with those remembered choices that suit it.</summary>
internal static class ChosenReader
{
    /// <summary>A reading lists only the commonest unclear values, so settling those may bring up more.</summary>
    private const int MostRounds = 5;

    /// <exception cref="PortfolioException">Nothing can be read.</exception>
    public static ChosenReading Read(Func<IReadOnlyList<MappingRow>, Portfolio> read, ReadingRequest request, CancellationToken cancellation)
    {
        var mapping = request.Mapping;
        var portfolio = read(mapping);
        var remembered = new RememberedChoices(portfolio.OverridesMapping ? [] : request.Remembered);
        var (more, clashes) = remembered.ForHeadings(portfolio.Guess);
        for (int round = 0; round < MostRounds; round++)
        {
            more = more.Count > 0 ? more : [.. remembered.ForValues(portfolio.Guess).Except(mapping)];
            cancellation.ThrowIfCancellationRequested();
            if (more.Count == 0 || TryRead(read, [.. mapping, .. more]) is not { } again)
            {
                break;
            }

            (portfolio, mapping, more) = (again, [.. mapping, .. more], []);
        }

        var list = ListReading.Of(portfolio, mapping) with { Remembered = mapping.Intersect(request.Remembered).Count(), Clashes = clashes };
        bool isUnclear = Subjects.UnclearIn(list.Guess).Except(request.Asked).Any() && IsWorthAsking(portfolio);
        return new(portfolio, list, request.MayAsk && !list.HasOwnMapping && (isUnclear || clashes.Count > 0));
    }

    /// <summary>A choice that was made for another file must not make this one unreadable.</summary>
    private static Portfolio? TryRead(Func<IReadOnlyList<MappingRow>, Portfolio> read, IReadOnlyList<MappingRow> mapping)
    {
        try
        {
            return read(mapping);
        }
        catch (PortfolioException)
        {
            return null;
        }
    }

    /// <summary>In an engineer's own tables a value that cannot be read is a slip to mend in the file, and its error says where.</summary>
    private static bool IsWorthAsking(Portfolio portfolio) =>
        portfolio.Guess.Headings.Any(heading => heading.Basis == HeadingBasis.Unsure)
        || (portfolio.Entries.All(entry => entry.Building is null)
            && (portfolio.Entries.Any(entry => entry.Evidence == Evidence.Screening)
                || portfolio.Guess.Headings.Any(heading => heading.Basis != HeadingBasis.Named)));
}
