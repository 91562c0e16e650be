using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Choices;

/// <summary>Picks out the remembered choices that are safe for one file. One for a whole column never is: the next list may be of another town.</summary>
internal sealed class RememberedChoices(IReadOnlyList<MappingRow> rows)
{
    private readonly Dictionary<string, MappingRow> bySubject = rows.DistinctBy(Subjects.Of).ToDictionary(Subjects.Of);

    /// <summary>A heading that is a column's own name is always read as that, unless someone says otherwise for the very file.</summary>
    public static bool CanRemember(MappingRow row) => !MappingRules.IsOwnName(row.Heading);

    /// <summary>A mapped heading would push aside any other that gives the same column, so it is used only where there is none.</summary>
    /// <param name="guess">That of the file when it is read with no mapping.</param>
    public (List<MappingRow> Rows, List<MappingRow> Clashes) ForHeadings(ListGuess guess)
    {
        List<MappingRow> used = [], clashes = [];
        var claims = guess.Headings.Select(reading => (Reading: reading, Choice: Find(reading)))
            .GroupBy(each => each.Choice?.Column ?? (each.Reading.Basis == HeadingBasis.Unsure ? null : each.Reading.Column));
        foreach (var claim in claims.Where(claim => claim.Any(each => each.Choice is not null)))
        {
            if (claim.Key == MappingRow.NoColumn || claim.Count() == 1
                || (MappingRules.IsShared(claim.Key!) && claim.All(each => each.Reading.Basis != HeadingBasis.Named)))
            {
                used.AddRange(claim.Select(each => each.Choice ?? new(each.Reading.Heading, claim.Key!)));
            }
            else
            {
                clashes.AddRange(claim.Select(each => each.Choice).OfType<MappingRow>());
            }
        }

        return ([.. used.Distinct()], [.. clashes.Distinct()]);
    }

    /// <summary>Only a value that is unclear in this file takes a remembered meaning.</summary>
    public IEnumerable<MappingRow> ForValues(ListGuess guess) => guess.Values.Where(value => value.Value.Length > 0)
        .Select(value => bySubject.GetValueOrDefault(Subjects.OfValue(value.Column, value.Value))).OfType<MappingRow>();

    private MappingRow? Find(HeadingReading reading) =>
        bySubject.GetValueOrDefault(Subjects.OfHeading(reading.Heading)) is { } row && CanRemember(row) ? row : null;
}
