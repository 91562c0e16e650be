using System.Text.RegularExpressions;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Tells the rows of a table that hold no record: units, totals and footnotes.</summary>
internal sealed partial class SpareRows(Table table, HeadingLayout layout)
{
    private const int WordsInANote = 6;

    /// <summary>A row with none of these says nothing of any one building.</summary>
    private static readonly Column[] OfOneBuilding =
        [BuildingColumns.BuildingId, BuildingColumns.Name, .. BuildingColumns.Placing, BuildingColumns.System, BuildingColumns.Material];

    /// <summary>The unit of each column, if the row holds only units or words such as "yyyy". Otherwise null.</summary>
    public Dictionary<string, string>? Units(SheetRow row)
    {
        var given = table.Columns.Select(column => (Column: column, Text: Unit(Text(row, column)))).Where(cell => cell.Text.Length > 0).ToList();
        var units = given.FindAll(cell => cell.Column.Type.Unit.Length > 0 && TypedUnits.IsUnit(cell.Text));
        bool isUnits = given.Count == 0
            ? row.Cells.Select(Unit).All(text => text.Length == 0 || TypedUnits.IsUnit(text) || Format().IsMatch(text))
            : given.Except(units).All(cell => Format().IsMatch(cell.Text));
        return isUnits ? units.ToDictionary(cell => cell.Column.Name, cell => cell.Text) : null;

        static string Unit(string text) => text.Trim('(', ')', '[', ']', '-', '–');
    }

    /// <summary>What the row is, such as "a total", or null for a record.</summary>
    /// <param name="isLast">No record comes after it.</param>
    public string? Kind(SheetRow row, bool isLast)
    {
        bool isList = table == BuildingColumns.Table;
        if (Array.Find(row.Cells, text => text.Length > 0) is { } first
            && (isList ? Total().IsMatch(first) && NamesNoBuilding(row, first)
                : BareTotal().IsMatch(first) && table.Columns.Any(column => column.IsRequired && Text(row, column).Length == 0)))
        {
            return "a total";
        }

        string[] filled = isList ? Array.FindAll(row.Cells, text => text.Length > 0) : [];
        if (filled is [var label] && label == Text(row, BuildingColumns.Location))
        {
            return "the label of a group";
        }

        if (!isList || !isLast)
        {
            return null;
        }

        return filled is [var only] && (Note().IsMatch(only) || IsSentence(only)) ? "a note"
            : Array.TrueForAll(OfOneBuilding, column => Text(row, column).Length == 0 || Total().IsMatch(Text(row, column)))
                && Array.Exists(BuildingColumns.Placing, column => layout.Places.ContainsKey(column.Name))
                && Text(row, BuildingColumns.YearDesigned).Length == 0 ? "a total"
            : null;
    }

    private static bool IsSentence(string text) => text.EndsWith('.') && text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length >= WordsInANote;

    /// <summary>Total Fitness is a building, and has a town, a system or a year.</summary>
    private bool NamesNoBuilding(SheetRow row, string label) =>
        Array.TrueForAll(BuildingColumns.Placing, column => Text(row, column) is var text && (text.Length == 0 || text == label))
        && Text(row, BuildingColumns.System).Length == 0
        && (Text(row, BuildingColumns.YearDesigned).Length < 4 || !label.Contains(' ', StringComparison.Ordinal)
            || !ValueTest.Reads(BuildingColumns.YearDesigned, Text(row, BuildingColumns.YearDesigned)));

    private string Text(SheetRow row, Column column) => layout.Places.TryGetValue(column.Name, out var places) ? row[places[0]] : "";

    [GeneratedRegex(@"^(?:(?:grand\s+|sub[\s-]?)?totals?\b.*|.*\s(?:sub[\s-]?)?total|count|sum|average|mean):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(?:(?:grand\s+|sub[\s-]?)?totals?|count|sum|average|mean):?$", RegexOptions.IgnoreCase)]
    private static partial Regex BareTotal();

    [GeneratedRegex(@"^(?:\*|(?:notes?|sources?|printed|generated|exported|updated|as at|end of)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Note();

    [GeneratedRegex(@"^(?:units?|yyyy|years?|yr|no\.|nr|number|count|#|text|name|id|type|class|storeys|degrees|deg|°|\$|nzd|y/n|yes/no)$", RegexOptions.IgnoreCase)]
    private static partial Regex Format();
}
