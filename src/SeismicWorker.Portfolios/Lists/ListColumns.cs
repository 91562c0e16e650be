using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Columns of the buildings table as a list may fill them, which is more loosely than a described building may.</summary>
internal static class ListColumns
{
    public static readonly Column<Band?> Years = Worded<Band?>(BuildingColumns.YearDesigned, Bands.Years);
    public static readonly Column<Band?> Storeys = Worded<Band?>(BuildingColumns.Storeys, Bands.Storeys);
    public static readonly Column<Construction?> System = Worded<Construction?>(BuildingColumns.System, Construction.Parse);
    public static readonly Column<Construction?> Material = Worded<Construction?>(BuildingColumns.Material, Construction.Parse);
    public static readonly Column<ListedFloor?> Floor = Worded<ListedFloor?>(BuildingColumns.FloorType, FloorWords.Read);

    private static readonly Column[] All = [Years, Storeys, System, Material, Floor];

    /// <summary>The list's own form of a column, or else the column.</summary>
    public static Column For(Column column) => Array.Find(All, own => own.Name == column.Name) ?? column;

    private static Column<T> Worded<T>(Column column, Func<string, T> parse) =>
        new(column.Name, column.Meaning, new WordedType<T>(column.Type.Description, parse), column.Example, "A mix");
}
