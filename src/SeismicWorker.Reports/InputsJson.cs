using System.Buffers;
using System.Text.Json;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Reports.BuildingSheets;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports;

/// <summary>A building's inputs in results.json, in the names and units of the portfolio tables. Each table takes one line.</summary>
internal sealed class InputsJson(Utf8JsonWriter json)
{
    // The result already has these.
    private static readonly Input<Building>[] SiteColumns = [.. InputColumns.Buildings.Where(input => input.Name is not ("building_id" or "name"))];

    private readonly ArrayBufferWriter<byte> line = new();

    public void Write(Building building)
    {
        json.WriteStartObject("inputs");
        Table("buildings", [building], SiteColumns);
        Table("storeys", [.. building.Storeys.Select((storey, index) => (index + 1, storey))], InputColumns.Storeys);
        Table("lines", building.Lines, InputColumns.Lines);
        Table("members", [.. building.Lines.SelectMany(each => each.Members.Select(group => (each, group)))], InputColumns.Members);
        Table("sections", building.Sections, InputColumns.Sections);
        Table("floors", building.Floors, InputColumns.Floors);
        Table("diaphragms", building.Diaphragms, InputColumns.Diaphragms);
        Table("stairs", building.Stairs, InputColumns.Stairs);
        Table("analyses", building.Supplied?.Analyses ?? [], SuppliedInputColumns.Analyses);
        Table("drifts", building.Supplied?.Drifts ?? [], SuppliedInputColumns.Drifts);
        Table("gravity_columns", building.Supplied?.GravityColumns ?? [], SuppliedInputColumns.GravityColumns);
        Table("scores", building.EngineerScores, InputColumns.EngineerScores);
        Table("settings", building.Settings, InputColumns.Settings);
        json.WriteEndObject();
    }

    private void Table<T>(string name, IReadOnlyList<T> records, Input<T>[] columns)
    {
        if (records.Count == 0)
        {
            return;
        }

        line.ResetWrittenCount();
        using (var rows = new Utf8JsonWriter(line, json.Options with { Indented = false }))
        {
            rows.WriteStartArray();
            foreach (var record in records)
            {
                rows.WriteStartObject();
                foreach (var column in columns)
                {
                    Field(rows, column.Name, column.Value(record));
                }

                rows.WriteEndObject();
            }

            rows.WriteEndArray();
        }

        json.WritePropertyName(name);
        json.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
    }

    private static void Field(Utf8JsonWriter row, string name, Cell cell)
    {
        if (cell.Value.IsNumber)
        {
            // Adding zero turns −0 into 0, as a round trip through the database may.
            row.WriteNumber(name, cell.Value.GetNumber() + 0.0);
        }
        else if (cell.Value.IsText)
        {
            row.WriteString(name, CellText.Unquoted(cell.Value.GetText()));
        }
    }
}
