using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickWebSplittingCheck
{
    private static readonly Column<double?> ColumnDepth = Column.Number("column_depth_mm", "Of the columns, along the beam.", 150, 3000, 700);
    private static readonly Column<double?> LedgeOffset = FloorColumns.LedgeOffset.As(
        "From the column centreline to the unit's support.", 250, "0, as for a unit that spans past the column");
    private static readonly Column<double?> Ductility = AnalysisColumns.Ductility.As(
        "The building's ductility at the limit, which sets Sp.", 3, "3, which gives the least Sp of 0.7");

    public static readonly CheckTable Table = CheckTable.Of<FenwickWebSplittingInput, FenwickWebSplittingOutput>(
        "fenwick-web-splitting",
        "Web splitting of hollow-core that is cast against a beam.",
        "By Fenwick, Bull and Gardiner (2010), section 6.8.",
        [
            FenwickColumns.Topping, FenwickColumns.Bay, FenwickColumns.BeamDepth, ColumnDepth, FenwickColumns.BeamFy, LedgeOffset, Ductility,
            FenwickColumns.ColumnDrift,
        ],
        Read,
        FenwickWebSplittingCalculator.Calculate,
        new("web_splitting_pct", "The drift at web splitting. Empty if the unit rises with the beam.",
            result => SectionChecks.Percent(result.WebSplittingDrift)),
        new("displacement_limit_mm", "The limit on the beam's movement past the unit, with Sp (Equation 6-5).",
            result => result.DisplacementLimitMm));

    private static FenwickWebSplittingInput Read(Row row) => new()
    {
        ToppingMm = row.Get(FenwickColumns.Topping).GetValueOrDefault(),
        BayMm = row.Get(FenwickColumns.Bay, Units.FromMetres).GetValueOrDefault(),
        BeamDepthMm = row.Get(FenwickColumns.BeamDepth).GetValueOrDefault(),
        ColumnDepthMm = row.Get(ColumnDepth).GetValueOrDefault(),
        BeamFyMpa = row.Get(FenwickColumns.BeamFy),
        LedgeOffsetMm = row.Get(LedgeOffset),
        Ductility = row.Get(Ductility),
        ColumnDrift = row.Get(FenwickColumns.ColumnDrift, Units.FromPercent),
    };
}
