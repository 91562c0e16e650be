using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>The errors of one building so far, which say what can still be trusted.</summary>
internal sealed class KnownErrors(List<Problem> errors)
{
    private const int MostPasses = 5;

    private static readonly Column[] Placing =
    [
        BuildingColumns.Location, BuildingColumns.Z, BuildingColumns.FaultDistance, BuildingColumns.Address, BuildingColumns.Latitude,
        BuildingColumns.Longitude, BuildingColumns.Easting, BuildingColumns.Northing,
    ];

    private readonly HashSet<(string?, int?, string?)> cells = [.. errors.Select(PlaceOf)];
    private readonly HashSet<(string?, int?)> badRows = [.. errors.Select(error => (error.Sheet, error.Row))];
    private readonly HashSet<(string?, string?)> badColumns = [.. errors.Select(error => (error.Sheet, error.Column))];
    private readonly HashSet<string?> badSheets = [.. errors.Where(IsOfHeadings).Select(error => error.Sheet)];

    /// <summary>Stands in for a site while something else is checked.</summary>
    public static Site AnySite { get; } = new() { Z = 0.4, FaultDistanceKm = 100, SoilClass = SoilClass.C, ImportanceLevel = 2 };

    /// <summary>Looks again for as long as that finds errors in new places, and gives those.</summary>
    public static List<Problem> Extend(IEnumerable<Problem> problems, Func<KnownErrors, IEnumerable<Problem>> look)
    {
        List<Problem> errors = [.. problems.Where(problem => problem.Severity == Severity.Error)];
        int given = errors.Count;
        for (int pass = 0, before = -1; pass < MostPasses && before < errors.Count; pass++)
        {
            before = errors.Count;
            var known = new KnownErrors(errors);
            errors.AddRange([.. look(known).Where(error => !known.Holds(error)).Distinct()]);
        }

        return errors[given..];
    }

    public static Problem[] FoundBy(Action<Notes> check) => FoundBy(() =>
    {
        var notes = new Notes();
        check(notes);
        return notes.Problems;
    });

    public static Problem[] FoundBy(Func<IEnumerable<Problem>> check)
    {
        try
        {
            return [.. check().Where(problem => problem.Severity == Severity.Error).Select(error => error with { BuildingId = null })];
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // The building is invalid already. A check that cannot run on what is left of it has its turn once it is mended.
            return [];
        }
    }

    public static bool IsIn(Problem error, SourceRow? row) => error.Sheet == row?.Sheet && error.Row == row?.Row;

    /// <summary>A missing column is an error of every row in its sheet.</summary>
    public bool Has(SourceRow? row) => badRows.Contains((row?.Sheet, row?.Row)) || badSheets.Contains(row?.Sheet);

    /// <summary>An error for a missing column stands in the row of headings, so any row of the sheet counts.</summary>
    public bool Has(SourceRow? row, Column column) => badColumns.Contains((row?.Sheet, column.Name));

    /// <summary>Whether there is already an error in the same cell.</summary>
    public bool Holds(Problem error) => cells.Contains(PlaceOf(error));

    public bool HasBadPlace(SourceRow? row) => Array.Exists(Placing, column => Has(row, column));

    /// <summary>The records whose rows have no error.</summary>
    public T[] Sound<T>(IEnumerable<T> records, Func<T, SourceRow?> source) => [.. records.Where(record => !Has(source(record)))];

    /// <summary>Whether every error is in a cell of the building's own row, other than its id, or in one of these rows.</summary>
    public bool AreAllIn(SourceRow? building, SourceRow?[] rows)
    {
        var (places, sheets) = (rows.Select(row => (row?.Sheet, row?.Row)).ToHashSet(), rows.Select(row => row?.Sheet).ToHashSet());
        return errors.TrueForAll(error => error.Sheet == building?.Sheet
            ? error.Column is not null && error.Column != BuildingColumns.BuildingId.Name
            : places.Contains((error.Sheet, error.Row)) || (IsOfHeadings(error) && sheets.Contains(error.Sheet)));
    }

    public Problem[] OfPlace(Site site, SourceRow? row, SettingValues settings) => HasBadPlace(row) ? [] : FoundBy(notes =>
        Spectrum.For(site with { SoilClass = AnySite.SoilClass, ImportanceLevel = AnySite.ImportanceLevel }, row, settings, notes));

    /// <summary>Where the year is bad, only an error that holds for both an old and a new building is sure.</summary>
    public IEnumerable<Problem> WhateverTheYear(SourceRow? row, int year, Func<int, IEnumerable<Problem>> look) =>
        Has(row, BuildingColumns.YearDesigned) ? look(1950).IntersectBy(look(2015).Select(PlaceOf), PlaceOf) : look(year);

    private static bool IsOfHeadings(Problem error) => error.Message.StartsWith($"There is no {error.Column} column", StringComparison.Ordinal);

    private static (string?, int?, string?) PlaceOf(Problem error) => (error.Sheet, error.Row, error.Column);
}
