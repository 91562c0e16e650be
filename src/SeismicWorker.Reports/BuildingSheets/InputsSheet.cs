using SeismicWorker.Assessment.Model;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>The building as it was read, table by table.</summary>
internal static class InputsSheet
{
    // The wide tables are turned on their side, in blocks of this many records, to fit the page.
    private const int RecordsAcross = 8;

    public static void Write(Sheet sheet, Building building)
    {
        sheet.Title("Inputs");
        sheet.Note("As they were read, under the portfolio's column names, which end in their units. Inputs that were not given are left out.");
        Sideways(sheet, "buildings", [building], InputColumns.Buildings);
        Upright(sheet, "storeys", [.. building.Storeys.Select((storey, index) => (index + 1, storey))], InputColumns.Storeys);
        if (building.Supplied is { } supplied)
        {
            Sideways(sheet, "analyses", supplied.Analyses, SuppliedInputColumns.Analyses);
            Upright(sheet, "drifts", supplied.Drifts, SuppliedInputColumns.Drifts);
            Upright(sheet, "gravity_columns", supplied.GravityColumns, SuppliedInputColumns.GravityColumns);
        }
        else
        {
            Upright(sheet, "lines", building.Lines, InputColumns.Lines);
            Upright(sheet, "members", [.. building.Lines.SelectMany(line => line.Members.Select(group => (line, group)))], InputColumns.Members);
        }

        Sideways(sheet, "sections", building.Sections, InputColumns.Sections);
        Sideways(sheet, "floors", building.Floors, InputColumns.Floors);
        if (building.Supplied is null)
        {
            Upright(sheet, "diaphragms", building.Diaphragms, InputColumns.Diaphragms);
            Upright(sheet, "stairs", building.Stairs, InputColumns.Stairs);
        }

        Upright(sheet, "scores (the engineer's own)", building.EngineerScores, InputColumns.EngineerScores);
        Upright(sheet, "settings", building.Settings, InputColumns.Settings);
    }

    private static void Upright<T>(Sheet sheet, string table, IReadOnlyList<T> records, Input<T>[] inputs)
    {
        Heading(sheet, table, records.Count);
        if (records.Count > 0)
        {
            sheet.Table(records, Given(records, inputs));
        }
    }

    private static void Sideways<T>(Sheet sheet, string table, IReadOnlyList<T> records, Input<T>[] inputs)
    {
        Heading(sheet, table, records.Count);
        foreach (var (index, block) in records.Chunk(RecordsAcross).Index())
        {
            if (index > 0)
            {
                sheet.Gap();
            }

            sheet.SidewaysTable(block, Given(block, inputs));
        }
    }

    private static void Heading(Sheet sheet, string table, int records) => sheet.Heading(records == 0 ? $"{table}: none given" : table);

    private static Column<T>[] Given<T>(IReadOnlyList<T> records, Input<T>[] inputs) =>
    [
        .. inputs.Where(input => records.Any(record => !input.Value(record).Value.IsBlank))
            .Select(input => new Column<T>(input.Name, Math.Max(Sheet.RecordWidth, input.Name.Length + 2), input.Value)),
    ];
}
