using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Where two of a list's headings give one column, the first is read. A row on which they disagree must say so.</summary>
internal static class SecondOpinions
{
    /// <summary>A building is finished this long after it was designed.</summary>
    private const int YearsToBuild = 3;

    public static void Note(Row row)
    {
        Compare(row, ListColumns.Years, (one, other) => Apart(one!, other!, YearsToBuild));
        Compare(row, ListColumns.Storeys, (one, other) => Apart(one!, other!, 0));
        Compare(row, ListColumns.System, (one, other) => Differ(one!, other!));
        Compare(row, ListColumns.Material, (one, other) => Differ(one!, other!));
        Compare(row, ListColumns.Floor, (one, other) => other!.Type is not null && one!.Type != other.Type);
        Compare(row, BuildingColumns.SoilClass, (one, other) => one != other);
        Compare(row, BuildingColumns.ImportanceLevel, (one, other) => one != other);
    }

    private static bool Apart(Band one, Band other, int allowed) => one.First - other.Last > allowed || other.First - one.Last > allowed;

    private static bool Differ(Construction one, Construction other) =>
        other.Material == Material.Other || (other.Systems.Length > 0 && !one.Systems.SequenceEqual(other.Systems));

    private static void Compare<T>(Row row, Column<T> column, Func<T, T, bool> differ)
    {
        if (row.Texts(column).ToList() is [var first, _, ..] texts && ValueTest.Reads(column, first)
            && texts.Skip(1).FirstOrDefault(text => !ValueTest.Reads(column, text) || differ(Parse(first), Parse(text))) is { } other)
        {
            row.Doubt(column, $"Two headings give {column.Name}: {Words.Quote(first)} is used, and not {Words.Quote(other)}.",
                $"Correct one of them, or map the heading that is not to be read to {MappingRow.NoColumn}.");
        }

        T Parse(string text) => column.Parser.Parse(column.Type is IWorded ? text : Labels.Strip(column.Name, text));
    }
}
