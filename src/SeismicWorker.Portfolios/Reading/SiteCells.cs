using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The cells that place a building. A list's coordinates are often partly missing or mistyped, which matters only if nothing else places it.</summary>
internal static class SiteCells
{
    public static bool IsPlaced(Row row) => Array.Exists(BuildingColumns.Placing, column => Says(row, column));

    public static string? Text(Row row, Column<string?> column) => Says(row, column) ? row.Get(column) : null;

    public static double? Coordinate(Row row, Column<double?> column)
    {
        if (!Says(row, column))
        {
            return null;
        }

        // The assessment can say what is wrong with a pair, such as that it is swapped or on the old grid.
        if (!row.CanRead(column) && NumberType.TryRead(row.Text(column), out double unlikely))
        {
            return unlikely;
        }

        bool isSpare = Says(row, BuildingColumns.Location) || Says(row, BuildingColumns.Z);
        if (isSpare && !row.CanRead(column))
        {
            row.Warn(column, $"{Words.Quote(row.Text(column))} is not {column.Type.Description}, so the place is taken from the other cells.",
                "Correct it, or clear it.");
            return null;
        }

        return row.Get(column);
    }

    /// <summary>A program that has no coordinate often writes 0.</summary>
    private static bool Says(Row row, Column column) =>
        !ListWords.IsUnknown(row.Text(column)) && !(row.Text(column) is "0" or "0.0" && BuildingColumns.Coordinates.Contains(column));
}
