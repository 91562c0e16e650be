namespace SeismicWorker.Reports.Charts;

/// <summary>Charts that share the width of a sheet over some of its rows.</summary>
/// <param name="FirstRow">From 1, as is <paramref name="FirstColumn"/>.</param>
internal sealed record ChartRow(int FirstRow, int Rows, IReadOnlyList<Chart> Charts, int FirstColumn = 1)
{
    public const double RowPoints = 15;

    private const double GapPoints = 6;

    /// <param name="widths">Of the sheet's columns, in characters.</param>
    public IEnumerable<PlacedChart> Place(IReadOnlyList<double> widths)
    {
        // A character of the body font is 7 pixels, a column has 5 more, and a pixel is 0.75 points.
        double[] columns = [.. widths.Select(width => ((width * 7) + 5) * 0.75)];
        double start = FirstColumn == 1 ? 0 : columns[..(FirstColumn - 1)].Sum() + GapPoints;
        double each = (columns.Sum() - start - 1 - (GapPoints * (Charts.Count - 1))) / Charts.Count;
        return Charts.Select((chart, index) =>
        {
            double left = start + (index * (each + GapPoints));
            return new PlacedChart(chart, At(columns, FirstRow - 1, left), At(columns, FirstRow - 1 + Rows, left + each), each, Rows * RowPoints);
        });
    }

    private static Corner At(double[] columns, int row, double points)
    {
        int column = 0;
        while (column < columns.Length - 1 && points >= columns[column])
        {
            points -= columns[column++];
        }

        return new(row, column, points);
    }
}
