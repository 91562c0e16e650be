using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Gathers what was understood of a buildings table, and what was not.</summary>
internal static class ListGuesser
{
    private const int RowsShown = 5;
    private const int MostValues = 40;

    /// <summary>A column with more different values than this is no set of choices, and its rows' errors say what is wrong.</summary>
    private const int MostTried = 500;

    private static readonly string[] Others = ["timber", "steel", "masonry"];

    private static readonly (Column Column, IReadOnlyList<string> Choices)[] Worded =
    [
        (BuildingColumns.System, [.. BuildingColumns.System.Type.Choices, "concrete", .. Others]),
        (BuildingColumns.Material, ["concrete", .. Others]),
        (BuildingColumns.FloorType, BuildingColumns.FloorType.Type.Choices),
        (BuildingColumns.SoilClass, BuildingColumns.SoilClass.Type.Choices),
        (BuildingColumns.ImportanceLevel, BuildingColumns.ImportanceLevel.Type.Choices),
        (BuildingColumns.YearDesigned, []),
        (BuildingColumns.Storeys, []),
    ];

    /// <summary>Unlike the buildings table of a portfolio whose other tables were left behind, it says something to screen by.</summary>
    public static bool IsList(Header header) => !header.Has(BuildingColumns.SoilClass) || !header.Has(BuildingColumns.ImportanceLevel)
        || header.Rows.Any(row => row.Has(BuildingColumns.Storeys) || row.Has(BuildingColumns.System));

    public static IReadOnlyList<string> ChoicesOf(string column) => Array.Find(Worded, each => each.Column.Name == column).Choices ?? [];

    /// <param name="isAlone">No other table describes a building.</param>
    public static ListGuess Of(Header header, bool isAlone)
    {
        var readings = header.Layout.Readings;

        // A described building has its bad cells mended, not mapped.
        List<Row> rows = [.. header.Rows.Where(row => isAlone || row.Has(BuildingColumns.Storeys) || row.Has(BuildingColumns.System))];
        return new(
            [.. readings.Select(each => each.Reading)],
            [.. header.FirstRows(RowsShown).Select(row => readings.Select(each => row[each.Place]).ToArray())],
            [.. Worded.SelectMany(each => Unclear(rows, each.Column, each.Choices)).OrderByDescending(value => value.Rows).Take(MostValues)],
            isAlone ? [.. Missing(header).Select(column => column.Name)] : [])
        {
            MappedValues = header.Map.RowsOfValues(header.Table),
        };
    }

    private static IEnumerable<Column> Missing(Header header) =>
    [
        .. Array.Exists(BuildingColumns.Placing, header.Has) ? [] : new[] { BuildingColumns.Location },
        .. new Column[] { BuildingColumns.YearDesigned, BuildingColumns.Storeys }.Where(column =>
            !header.Has(column) && !header.Rows.Take(RowsShown).All(row => Supplies(row, column))),
    ];

    private static bool Supplies(Row row, Column column) => ValueTest.Reads(BuildingColumns.System, row.Text(BuildingColumns.System))
        && Construction.Parse(row.Text(BuildingColumns.System)) is var code && (column == BuildingColumns.Storeys ? code.Storeys : code.Years) is not null;

    private static IEnumerable<UnclearValue> Unclear(List<Row> rows, Column column, IReadOnlyList<string> choices) => rows
        .Select(row => row.Text(column)).Where(text => !ListWords.IsUnknown(text)).CountBy(text => text, StringComparer.OrdinalIgnoreCase).Take(MostTried)
        .Where(each => !ValueTest.Reads(column, each.Key) || (column == BuildingColumns.FloorType && FloorWords.IsUnclear(each.Key)))
        .Select(each => new UnclearValue(column.Name, each.Key, each.Value, choices));
}
