using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Reports.Spreadsheets;
using Table = SeismicWorker.Portfolios.Tables.Table;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The building as it was read, table by table.</summary>
internal static class InputsSheet
{
    // A table of more columns than this is turned on its side, in blocks of so many records, to fit the page.
    private const int MostColumnsAcross = 15;
    private const int RecordsAcross = 8;

    public static void Write(Sheet sheet, Building building)
    {
        sheet.Title("Inputs");
        sheet.Note("As they were read, under the portfolio's column names, which end in their units. Inputs that were not given are left out.");
        var evidence = building.Supplied is null ? Evidence.Modelled : Evidence.Supplied;
        foreach (var table in PortfolioTables.All.Where(table => (table.OnlyFor ?? evidence) == evidence))
        {
            object[] records = [.. table.Records(building)];
            string title = table == ScoreColumns.Table ? $"{table.Name} (the engineer's own)" : table.Name;
            sheet.Heading(records.Length == 0 ? $"{title}: none given" : title);
            if (table == BuildingColumns.Table)
            {
                sheet.SidewaysTable(records, [Shown(BuildingColumns.BuildingId.Name, _ => building.Id), .. Given(table, records)]);
            }
            else if (table.Columns.Count > MostColumnsAcross)
            {
                Sideways(sheet, table, records);
            }
            else if (records.Length > 0)
            {
                sheet.Table(records, Given(table, records));
            }
        }
    }

    private static void Sideways(Sheet sheet, Table table, object[] records)
    {
        foreach (var (index, block) in records.Chunk(RecordsAcross).Index())
        {
            if (index > 0)
            {
                sheet.Gap();
            }

            var columns = Given(table, block);
            sheet.SidewaysTable(block, [Shown(columns[0].Header, record => columns[0].Value(record) with { Tone = Tone.Strong }), .. columns[1..]]);
        }
    }

    private static Column<object>[] Given(Table table, object[] records) =>
    [
        .. table.Columns.Select(column => Shown(column.Name, record => CellOf(column.CellOf(record))))
            .Where(column => records.Any(record => !column.Value(record).Value.IsBlank)),
    ];

    private static Column<object> Shown(string name, Func<object, Cell> value) => new(name, Math.Max(Sheet.RecordWidth, name.Length + 2), value);

    private static Cell CellOf(object? value) => value switch
    {
        int whole => whole,
        double number => number,
        _ => (string?)value,
    };
}
