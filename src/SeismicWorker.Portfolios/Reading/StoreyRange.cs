using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class StoreyRange
{
    /// <summary>The storeys that a row covers; none if they cannot be told.</summary>
    /// <param name="count">Null when the storeys table has errors that hide it.</param>
    /// <param name="standsIn">The row is of something that stands in a storey, and does not lie on top of it.</param>
    public static int[] StoreysWithin(this Row row, Column<Selection?> column, int? count, bool standsIn = false)
    {
        var selection = row.Has(column) ? row.Get(column) : Selection.All;
        if (selection is { Ground: true } && !standsIn)
        {
            row.Error(column, $"{Words.Quote(row.Text(column))} could mean the level of the ground, or the floor on top of the ground storey.",
                "Write 1 for the floor on top of the ground storey. What lies on the ground is left out.");
        }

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
