using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.Charts;

/// <summary>The cells that feed a workbook's charts: a table for each, with a row for each bar or point.</summary>
internal static class ChartDataSheet
{
    public const string Name = "Chart data";
    public const char NameColumn = 'A';
    public const char XColumn = 'B';
    public const char YColumn = 'C';

    /// <returns>The row of the chart's first bar or point.</returns>
    public static int Write(Sheet sheet, Chart chart)
    {
        sheet.Heading(chart.Title);
        int first = sheet.Row + 1;
        if (chart is BarChart bars)
        {
            sheet.Table(bars.Bars, [new("Bar", 40, bar => bar.Label), new(bars.ValueTitle, 20, bar => Cell.Number(bar.Value, bars.Format))]);
        }
        else if (chart is ScatterChart scatter)
        {
            sheet.Table(
                scatter.Series.SelectMany(series => series.Points.Select(point => (series.Name, Point: point))),
                [
                    new("Series", 40, row => row.Name),
                    new(scatter.X.Title, 20, row => row.Point.IsGap ? default : Cell.Significant(row.Point.X)),
                    new(scatter.Y.Title, 20, row => row.Point.IsGap ? default : Cell.Significant(row.Point.Y)),
                    new("Label", 20, row => row.Point.Label),
                ]);
        }

        return first;
    }

    public static string Range(char column, int firstRow, int count) => $"'{Name}'!${column}${firstRow}:${column}${firstRow + count - 1}";
}
