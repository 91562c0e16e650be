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
        var selection = row.SelectionOrAll(column);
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

    /// <summary>Null if the cell is bad.</summary>
    public static Selection? SelectionOrAll(this Row row, Column<Selection?> column) => row.Get(column) ?? (row.Has(column) ? null : Selection.All);

    /// <summary>Where G stands beside a 1, the 1 may be the storey above it, and every number one too low.</summary>
    /// <param name="rows">One building's rows of things that stand in a storey.</param>
    public static void CheckGround(List<Row> rows, Column<Selection?> column)
    {
        if (rows.Find(row => row.Get(column) is { Ground: true }) is { } ground
            && rows.Find(row => row.Get(column) is { Ground: false, Numbers: [1, ..] }) is { } first)
        {
            ground.Error(column, $"This row calls the ground storey {Words.Quote(ground.Text(column))}, and row {first.Source.Row} has a storey 1.",
                "Number the storeys from 1 at the ground, in every row.");
        }
    }
}
