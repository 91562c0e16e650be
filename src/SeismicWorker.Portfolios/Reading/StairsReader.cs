using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class StairsReader
{
    public static Stair[] Read(List<Row> rows, int? storeyCount)
    {
        StoreyRange.CheckGround(rows, StairColumns.Storeys);
        return [.. rows.Select(row => Read(row, storeyCount))];
    }

    private static Stair Read(Row row, int? storeyCount) => new()
    {
        Storeys = row.StoreysWithin(StairColumns.Storeys, storeyCount, standsIn: true),
        Direction = row.Get(StairColumns.Direction).GetValueOrDefault(),
        LedgeMm = row.Get(StairColumns.Ledge).GetValueOrDefault(),
        Name = row.Get(StairColumns.Name),
        PositionMm = row.Get(StairColumns.Position, Units.FromMetres),
        GapMm = row.Get(StairColumns.Gap),
        Armoured = row.Get(StairColumns.Armoured),
        Hinges = row.Get(StairColumns.Hinges),
        Source = row.Source,
    };
}
