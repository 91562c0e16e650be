using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Finds the rows of a sheet that are headings.</summary>
internal static class HeadingRows
{
    /// <summary>The first row with the most known names or, if none has any, with the most cells.</summary>
    public static SheetRow First(Table table, Sheet sheet, ColumnMap map) => sheet.Rows.Take(Limits.TitleRows + 1)
        .MaxBy(row => Known(table, row, map) is > 1 and int known ? (known, 0) : (Named(table, row, map), Filled(row))) ?? new SheetRow(1, []);

    /// <summary>How many of the table's columns a row names, by their own names, the mapping or, in a list, an ordinary name.</summary>
    public static int Known(Table table, SheetRow row, ColumnMap map) => row.Cells.Where(cell => cell.Length > 0)
        .Select(cell => Exactly(table, cell, map) ?? table.FindInOtherUnit(cell)
            ?? (table == BuildingColumns.Table && OrdinaryHeadings.Of(cell) is { Strength: HeadingStrength.Name } meaning ? meaning.Columns[0] : null))
        .OfType<Column>().Distinct().Count();

    /// <summary>Tables that were pasted together each bring their headings, and not always in the same order.</summary>
    public static bool IsAnother(Table table, SheetRow row, SheetRow first, ColumnMap map)
    {
        // Nearly every record has a number, and looking for one is far quicker than looking up its cells.
        if (Array.Exists(row.Cells, cell => cell.Length > 0 && char.IsAsciiDigit(cell[^1]) && NumberType.TryRead(cell, out _)))
        {
            return false;
        }

        int known = Known(table, row, map);
        return row.Cells.AsSpan().SequenceEqual(first.Cells) || (known >= 2 && (known > 3 || 2 * known > Filled(row)))
            || (Filled(row) > 1 && row.Cells.Contains(BuildingColumns.BuildingId.Name, StringComparer.OrdinalIgnoreCase) && table != ColumnMap.Table);
    }

    private static int Named(Table table, SheetRow row, ColumnMap map) => row.Cells.Any(cell => cell.Length > 0 && Exactly(table, cell, map) is not null) ? 1 : 0;

    private static Column? Exactly(Table table, string cell, ColumnMap map) => map.Find(table, cell) is [var mapped, ..] ? mapped.Column : table.Find(cell);

    private static int Filled(SheetRow row) => row.Cells.Count(cell => cell.Length > 0);
}
