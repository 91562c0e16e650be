namespace SeismicWorker.Portfolios.Tables;

/// <summary>The declaration of a table.</summary>
/// <param name="purpose">What one row is, and the rules that no single column states.</param>
internal sealed class Table(string name, string purpose, params Column[] columns)
{
    private readonly Column[] declared = columns;

    public string Name { get; } = name;

    public string Purpose { get; } = purpose;

    public IReadOnlyList<Column> Columns => declared;

    /// <summary>An implausible value draws a warning here, where elsewhere it is an error.</summary>
    public bool AllowsUnusual { get; init; }

    /// <summary>Where the column is in the declared order, from 0.</summary>
    public int PlaceOf(Column column) => Array.IndexOf(declared, column) is >= 0 and int place
        ? place
        : throw new ArgumentException($"{column.Name} is not a column of {Name}.", nameof(column));

    /// <summary>The column that a header names, whatever its case and spacing.</summary>
    public Column? Find(string header)
    {
        string key = Words.Key(header);
        return Columns.FirstOrDefault(column => Words.Key(column.Name) == key);
    }
}
