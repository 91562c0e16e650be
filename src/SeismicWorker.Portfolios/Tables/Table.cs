using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>The declaration of a table.</summary>
/// <param name="purpose">What one row is, and the rules that no single column states.</param>
internal sealed class Table(string name, string purpose, params Column[] columns)
{
    private readonly Column[] declared = columns;
    private readonly HashSet<Column> own = [.. columns];
    private readonly ILookup<string, Column> byKey = columns.ToLookup(column => Words.HeadingKey(column.Name));

    public string Name { get; } = name;

    public string Purpose { get; } = purpose;

    public IReadOnlyList<Column> Columns => declared;

    /// <summary>What each row becomes in a building, for <see cref="Column.CellOf"/>.</summary>
    public Func<Building, IEnumerable<object>> Records { get; init; } = _ => [];

    /// <summary>The columns that, with the storey, say which record a row is.</summary>
    public IReadOnlyList<Column> Key { get; init; } = [];

    /// <summary>The one kind of building that has rows here. Null if any may.</summary>
    public Evidence? OnlyFor { get; init; }

    /// <summary>An implausible value draws a warning here, where elsewhere it is an error.</summary>
    public bool AllowsUnusual { get; init; }

    public bool Has(Column column) => own.Contains(column);

    /// <summary>Where the column is in the declared order, from 0.</summary>
    public int PlaceOf(Column column) => Array.IndexOf(declared, column) is >= 0 and int place
        ? place
        : throw new ArgumentException($"{column.Name} is not a column of {Name}.", nameof(column));

    /// <summary>The column that a header names, whatever its case and spacing.</summary>
    public Column? Find(string header) => byKey[Words.HeadingKey(header)].FirstOrDefault();

    /// <summary>The column that a header names with another unit of the same kind: height_m for "Height (mm)".</summary>
    public Column? FindInOtherUnit(string header) => TypedUnits.OfHeading(header) is var (stem, unit)
        ? Columns.FirstOrDefault(column => TypedUnits.Factor(unit, column.Type.Unit) is not null
            && TypedUnits.OfHeading(column.Name.Replace("_per_", "/", StringComparison.Ordinal)) is { } own
            && Words.HeadingKey(own.Stem) == Words.HeadingKey(stem))
        : null;
}
