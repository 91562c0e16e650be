using System.Globalization;
using System.Text;
using CsvHelper;

namespace SeismicWorker.Reports.Comparing;

/// <summary>What differs between two results of a portfolio. Buildings are matched by id.</summary>
public sealed class ResultsComparison
{
    public ResultsComparison(SavedResults old, SavedResults now)
    {
        Basis =
        [
            .. Difference.Between(DifferenceKind.Basis, "product version", old.File.ProductVersion, now.File.ProductVersion),
            .. Difference.Between(DifferenceKind.Basis, "edition", old.File.Edition, now.File.Edition),
            .. Difference.Between(DifferenceKind.Basis, "loading", old.File.Loading, now.File.Loading),
        ];
        var (before, after) = (ById(old), ById(now));
        Buildings =
        [
            .. after.Keys.Union(before.Keys)
                .Select(key => BuildingChange.Of(before.GetValueOrDefault(key), after.GetValueOrDefault(key), sameBasis: Basis.Count == 0))
                .OrderBy(change => change.Kind)
                .ThenBy(change => change.New?.Score - change.Old?.Score ?? 0),
        ];
    }

    internal IReadOnlyList<Difference> Basis { get; }

    /// <summary>By kind of change, with the largest fall first.</summary>
    internal IReadOnlyList<BuildingChange> Buildings { get; }

    /// <summary>For people to read. They hold users' text as it is.</summary>
    public IEnumerable<string> Lines() => ComparisonText.Lines(this);

    /// <summary>A row for each difference. The stream is left open.</summary>
    public void WriteCsv(Stream stream)
    {
        // The byte order mark tells Excel that it is UTF-8.
        stream.Write(Encoding.UTF8.Preamble);
        using var csv = CsvWriter.Create(stream, leaveOpen: true);
        Write("building_id", "kind", "table", "record", "column", "old", "new");
        var rows = Basis.Select(each => ("", each))
            .Concat(Buildings.SelectMany(change => change.Differences.Select(each => (change.Latest.Id, each))));
        foreach (var (id, row) in rows)
        {
            Write(id, row.Kind.ToName(), row.Table, row.Record, row.Column, row.Old, row.New);
        }

        void Write(params string?[] fields) => csv.WriteRecord(Array.ConvertAll(fields, field => NeverFormula(field ?? "")));
    }

    private static string NeverFormula(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ? "'" + text
            : text;

    /// <summary>Invalid buildings may share an id, and are then matched in order.</summary>
    private static OrderedDictionary<(string Id, int Repeat), SavedBuilding> ById(SavedResults results) => new(results.File.Buildings
        .GroupBy(building => building.Id)
        .SelectMany(group => group.Select((building, repeat) => KeyValuePair.Create((building.Id, repeat), building))));
}
