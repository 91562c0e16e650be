using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class StoreyRange
{
    /// <summary>The storeys that a row covers; none if they cannot be told.</summary>
    /// <param name="count">Null when the storeys table has errors that hide it.</param>
    public static int[] StoreysWithin(this Row row, Column<Selection?> column, int? count)
    {
        var selection = row.Has(column) ? row.Get(column) : Selection.All;
        if (selection is null || count is null)
        {
            return [];
        }

        if (selection.Highest > count)
        {
            row.Error(column, $"There is no storey {selection.Highest}: the building has {count}.",
                "Correct the range, or add to the storeys table.");
        }

        return selection.Within(count.Value);
    }
}
