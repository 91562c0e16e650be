using CsvHelper;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios;

/// <summary>
/// One row of a column mapping for the buildings table. A heading alone says what that heading stands for, and a value what that value
/// <paramref name="Means"/>. With neither, it gives the value of every blank cell of the column.
/// </summary>
/// <param name="Column">A column's name, or <see cref="NoColumn"/>.</param>
public sealed record MappingRow(string Heading, string Column, string Value = "", string Means = "", string Unit = "")
{
    /// <summary>For a heading that is not to be read.</summary>
    public const string NoColumn = "none";

    /// <summary>For a value that is to be read as an empty cell.</summary>
    public const string Blank = "blank";

    /// <summary>As <c>--columns</c> reads it. Text that a spreadsheet would run as a formula is guarded by an apostrophe.</summary>
    public static void WriteCsv(IEnumerable<MappingRow> rows, TextWriter writer)
    {
        using var csv = CsvWriter.Create(writer, new() { NewLine = "\n" }, leaveOpen: true);
        foreach (string[] cells in ColumnMap.CellsOf(rows))
        {
            csv.WriteRecord(Array.ConvertAll(cells, cell => cell is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell));
        }
    }
}
