namespace SeismicWorker.Portfolios;

/// <summary>How the buildings table was understood, and what a person could be asked about it.</summary>
/// <param name="Headings">In the sheet's order. Of a very wide sheet's spare columns, only the first are here.</param>
/// <param name="FirstRows">The first few rows, each with a cell for each of <paramref name="Headings"/>.</param>
/// <param name="Values">The commonest values that could not be read, or that have two meanings.</param>
/// <param name="Missing">The columns that a list needs and this one lacks.</param>
public sealed record ListGuess(
    IReadOnlyList<HeadingReading> Headings, IReadOnlyList<IReadOnlyList<string>> FirstRows, IReadOnlyList<UnclearValue> Values, IReadOnlyList<string> Missing)
{
    /// <summary>What a heading can be mapped to.</summary>
    public static IReadOnlyList<string> Columns { get; } = [.. Portfolios.Columns.BuildingColumns.Table.Columns.Select(column => column.Name)];

    public bool IsClear => Values.Count == 0 && Missing.Count == 0 && Headings.All(heading => heading.Basis != HeadingBasis.Unsure);

    /// <summary>Every heading is a column's own name or plainly spare, and nothing is unclear.</summary>
    public bool IsPlain => IsClear && Headings.All(heading => heading.Basis is HeadingBasis.Named or HeadingBasis.Spare);

    /// <summary>The rows of the mapping that was used, other than those of headings.</summary>
    public IReadOnlyList<MappingRow> MappedValues { get; init; } = [];

    /// <summary>
    /// A mapping to edit, which as it stands reads the list just as the guess does. An unsure heading is left with nothing under column,
    /// and an unclear value or a missing column with nothing under means.
    /// </summary>
    public IEnumerable<MappingRow> Draft() =>
    [
        .. Headings.Where(heading => heading.Basis != HeadingBasis.Named || Headings.Any(other => other.Order > 0 && other.Column == heading.Column))
            .OrderBy(heading => heading.Order).Select(heading => new MappingRow(
            heading.Heading, heading.Basis == HeadingBasis.Unsure ? "" : heading.Column ?? MappingRow.NoColumn, Unit: heading.Unit ?? "")),
        .. MappedValues,
        .. Values.Select(value => new MappingRow("", value.Column, value.Value)),
        .. Missing.Select(column => new MappingRow("", column)),
    ];
}

/// <param name="Rows">How many rows have it.</param>
/// <param name="Choices">What it can be mapped to, besides <see cref="MappingRow.Blank"/>. Empty if that is free text, as a year is.</param>
public sealed record UnclearValue(string Column, string Value, int Rows, IReadOnlyList<string> Choices);
