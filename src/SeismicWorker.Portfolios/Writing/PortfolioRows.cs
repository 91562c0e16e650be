using System.Globalization;
using CsvHelper;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Writing;

/// <summary>Rows of the portfolio tables, in users' units, to be written as CSV files or as a workbook laid out like the template.</summary>
internal sealed class PortfolioRows
{
    private readonly Dictionary<Table, List<string[]>> rows = PortfolioTables.All.ToDictionary(table => table, _ => new List<string[]>());

    /// <summary>A table's rows, each with a cell for every declared column.</summary>
    public IReadOnlyList<string[]> this[Table table] => rows[table];

    /// <summary>Adds a row. A value is text as a user would type it, a number, a flag, or bars; null leaves the cell blank.</summary>
    public void Add(Table table, params ReadOnlySpan<(Column Column, object? Value)> cells)
    {
        string[] row = new string[table.Columns.Count];
        Array.Fill(row, "");
        foreach (var (column, value) in cells)
        {
            row[table.PlaceOf(column)] = value switch
            {
                bool flag => flag ? "yes" : "no",
                double number => Words.Number(number),
                _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
            };
        }

        rows[table].Add(row);
    }

    /// <summary>Writes a file for every table, even an empty one, so that none is left over from an earlier portfolio.</summary>
    public void WriteCsv(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var table in PortfolioTables.All)
        {
            using var file = new StreamWriter(Path.Combine(folder, table.Name + ".csv"));
            WriteCsv(table, file);
        }
    }

    public void WriteCsv(Table table, TextWriter output)
    {
        using var csv = CsvWriter.Create(output, new() { NewLine = "\n" }, leaveOpen: true);
        foreach (string[] row in rows[table].Prepend([.. table.Columns.Select(column => column.Name)]))
        {
            csv.WriteRecord(row);
        }
    }

    public void WriteWorkbook(Stream output) => WorkbookWriter.Write(this, output);
}
