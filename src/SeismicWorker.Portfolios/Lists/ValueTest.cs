using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Whether cells hold what a column would, to judge a heading by what stands under it.</summary>
internal static class ValueTest
{
    private const int MostTried = 100;

    public static bool Reads(Column column, string text)
    {
        var type = (BuildingColumns.Table.Has(column) ? ListColumns.For(column) : column).Type;
        try
        {
            text = type is not IWorded && Labels.AppliesTo(type) ? Labels.Strip(column.Name, text) : text;
            type.Check(text);
            return type is not NumberType number || number.Doubt(number.Parse(text)) is null;
        }
        catch (CellException)
        {
            return false;
        }
    }

    /// <summary>At least half of those that say anything.</summary>
    public static bool MostlyRead(Column column, IEnumerable<string> cells)
    {
        List<string> given = [.. cells.Where(text => !ListWords.IsUnknown(text)).Take(MostTried)];
        return given.Count > 0 && 2 * given.CountBy(text => text).Where(each => ReadsWithAnyMark(each.Key)).Sum(each => each.Value) >= given.Count;

        // What a comma means is judged later, from all of the table's numbers.
        bool ReadsWithAnyMark(string text) => Reads(column, text) || (column.Type.IsNumeric && text.Contains(',') && Reads(column, text.Replace(',', '.')));
    }
}
