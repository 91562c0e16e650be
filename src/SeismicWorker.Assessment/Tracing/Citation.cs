using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Tracing;

/// <summary>Where a value came from, and the place to look.</summary>
internal readonly record struct Citation(TermOrigin Origin, string Source)
{
    /// <param name="table">Stands in for the row of a building that was not read from a file.</param>
    public static Citation Cell(SourceRow? row, string table, string column) =>
        new(TermOrigin.Typed, row is null ? $"{table}, {column}" : Invariant($"{row.Sheet} row {row.Row}, {column}"));

    public static Citation Era(string basis, int year) => new(TermOrigin.EraDefault, Invariant($"{basis} for {year}"));

    public static Citation Default(string column, string basis) => new(TermOrigin.OtherDefault, $"{column} is blank: {basis}");

    public static Citation Standard(string clause) => new(TermOrigin.Standard, clause);

    public static Citation Derived(string how) => new(TermOrigin.Calculated, how);

    /// <summary>For a value that is this one scaled or added to.</summary>
    public Citation And(string more) => this with { Source = $"{Source}, {more}" };
}
