using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Files;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>The table whose headings a sheet has, whatever it is called.</summary>
/// <param name="Places">Of the columns that its headings name.</param>
/// <param name="IsWhole">It has every required column, and few others: it could be read as the table. Otherwise it only resembles it.</param>
internal sealed record SheetLikeness(Table Table, SheetRow Headings, Dictionary<Column, int> Places, bool IsWhole)
{
    /// <summary>A wider row is a dump of something else.</summary>
    private const int MostHeadings = 300;

    public static SheetLikeness? Of(Sheet sheet, ColumnMap map) => sheet.Rows.Take(Limits.TitleRows + 1)
        .SelectMany(row => PortfolioTables.All.Select(table => Of(sheet, row, table, map)))
        .OfType<SheetLikeness>()
        .OrderByDescending(likeness => (likeness.IsWhole, likeness.Places.Count))
        .FirstOrDefault();

    /// <summary>The building_id of one of the sheet's rows.</summary>
    public string IdOf(SheetRow row) => row[Places.GetValueOrDefault(Table.Find(BuildingColumns.BuildingId.Name)!, -1)];

    private static SheetLikeness? Of(Sheet sheet, SheetRow row, Table table, ColumnMap map)
    {
        Dictionary<Column, int> places = [];
        var headings = row.Cells.Index().Where(cell => cell.Item.Length > 0).Take(MostHeadings).ToList();
        foreach (var (place, heading) in headings)
        {
            if ((map.Find(table, heading) is [var mapped, ..] ? mapped.Column : table.Find(heading) ?? table.FindInOtherUnit(heading)) is { } column)
            {
                places.TryAdd(column, place);
            }
        }

        int lacking = table.Columns.Count(column => column.IsRequired && !places.ContainsKey(column));
        if (places.Count < 2 || lacking > 1 || (table == SettingColumns.Table && !NamesSettings(sheet, places)))
        {
            return null;
        }

        // Two ordinary words, such as building_id and type, say little among other headings.
        bool mostly = places.Count == headings.Count || (places.Count >= 3 && 2 * places.Count >= headings.Count) || places.Count >= 5;
        return lacking == 0 && mostly ? new(table, row, places, IsWhole: true) : places.Count >= 3 ? new(table, row, places, IsWhole: false) : null;
    }

    /// <summary>Any list of parameters has a name and a value.</summary>
    private static bool NamesSettings(Sheet sheet, Dictionary<Column, int> places) => places.TryGetValue(SettingColumns.Name, out int place)
        && sheet.Rows.Take(Sheet.GlimpsedRows).Any(row => SettingColumns.Name.Type.Choices.Any(name => Words.Key(name) == Words.Key(row[place])));
}
