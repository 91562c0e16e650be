using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

internal static class DiaphragmsReader
{
    public static Diaphragm[] Read(List<Row> rows, int? storeyCount) => [.. rows.Select(row => Read(row, storeyCount))];

    private static Diaphragm Read(Row row, int? storeyCount)
    {
        var kind = row.Get(DiaphragmColumns.Kind);
        var part = new Diaphragm
        {
            Storeys = row.StoreysWithin(DiaphragmColumns.Storeys, storeyCount),
            Kind = kind.GetValueOrDefault(),
            Ssw = row.Get(DiaphragmColumns.Ssw),
            Source = row.Source,
        };
        if (kind == DiaphragmPart.Floor)
        {
            row.Ignore([.. DiaphragmColumns.Edges, DiaphragmColumns.Bars], "a row whose kind is floor");
            return part;
        }

        if (kind == DiaphragmPart.Opening)
        {
            Array.ForEach(DiaphragmColumns.Edges, column => row.Require(column, "an opening"));
            row.Ignore([DiaphragmColumns.Bars], "an opening, whose trimming bars are rows of kind tie");
        }
        else if (kind == DiaphragmPart.Tie)
        {
            Array.ForEach([.. DiaphragmColumns.Edges, DiaphragmColumns.Bars], column => row.Require(column, "a tie"));
        }

        return part with
        {
            XMinMm = row.Get(DiaphragmColumns.MinX, Units.FromMetres),
            XMaxMm = row.Get(DiaphragmColumns.MaxX, Units.FromMetres),
            YMinMm = row.Get(DiaphragmColumns.MinY, Units.FromMetres),
            YMaxMm = row.Get(DiaphragmColumns.MaxY, Units.FromMetres),
            Bars = kind == DiaphragmPart.Opening ? [] : row.Get(DiaphragmColumns.Bars) ?? [],
        };
    }
}
