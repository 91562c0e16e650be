namespace SeismicWorker.Reports.Charts;

/// <summary>A chart and the cells that it covers.</summary>
internal sealed record PlacedChart(Chart Chart, Corner From, Corner To, double WidthPoints, double HeightPoints);

/// <summary>The top of a row, some way into a column. Both count from 0.</summary>
internal readonly record struct Corner(int Row, int Column, double OffsetPoints);
