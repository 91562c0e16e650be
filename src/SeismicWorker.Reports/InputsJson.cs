using System.Buffers;
using System.Text.Json;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports;

/// <summary>A building's inputs in results.json, in the names and units of the portfolio tables. Each table takes one line.</summary>
internal sealed class InputsJson(Utf8JsonWriter json)
{
    private readonly ArrayBufferWriter<byte> line = new();

    public void Write(Building building)
    {
        json.WriteStartObject("inputs");
        foreach (var table in PortfolioTables.All)
        {
            Write(table, [.. table.Records(building)]);
        }

        json.WriteEndObject();
    }

    private void Write(Table table, object[] records)
    {
        if (records.Length == 0)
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

                // The result already has the building's name.
                foreach (var column in table.Columns.Where(column => column != BuildingColumns.Name))
                {
                    Field(rows, column.Name, column.CellOf(record));
                }

                rows.WriteEndObject();
            }

            rows.WriteEndArray();
        }

        json.WritePropertyName(table.Name);
        json.WriteRawValue(line.WrittenSpan, skipInputValidation: true);
    }

    private static void Field(Utf8JsonWriter row, string name, object? cell)
    {
        switch (cell)
        {
            case int whole:
                row.WriteNumber(name, whole);
                break;
            case double number when double.IsFinite(number):
                // Adding zero turns −0 into 0, as a round trip through the database may.
                row.WriteNumber(name, number + 0.0);
                break;
            case string { Length: > 0 } text:
                row.WriteString(name, CellText.Unquoted(CellText.Safe(text)));
                break;
        }
    }
}
