using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Writing;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>The rows of a synthetic building that do not depend on its structure: the building and its storeys.</summary>
internal static class SiteRows
{
    public static void Add(PortfolioRows rows, DesignBrief brief, Layout layout)
    {
        rows.Add(BuildingColumns.Table, (BuildingColumns.BuildingId, brief.Id),
            (BuildingColumns.Name, FormattableString.Invariant($"Synthetic {brief.Storeys}-storey {layout.Description}")),
            (BuildingColumns.Location, brief.Place), (BuildingColumns.SoilClass, brief.Soil),
            (BuildingColumns.ImportanceLevel, brief.ImportanceLevel), (BuildingColumns.YearDesigned, brief.Year));

        var runs = Enumerable.Range(1, brief.Storeys)
            .GroupBy(storey => (Height: layout.HeightOf(storey), Kpa: layout.KpaOf(storey), Length: layout.BaysAlong(Axis.X, storey) * layout.BayX));
        foreach (var run in runs)
        {
            rows.Add(StoreyColumns.Table, (StoreyColumns.BuildingId, brief.Id), (StoreyColumns.Storeys, Words.Runs([.. run])),
                (StoreyColumns.Height, run.Key.Height), (StoreyColumns.WeightPerArea, run.Key.Kpa),
                (StoreyColumns.MassX, layout.MassOffset > 0 ? Math.Round((0.5 + layout.MassOffset) * run.Key.Length, 1) : null));
        }
    }
}
