using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickVerticalCheck
{
    private static readonly Column<double?> Z = BuildingColumns.Z.As("The hazard factor.", 0.4);
    private static readonly Column<int?> ImportanceLevel = BuildingColumns.ImportanceLevel.Optional("2");
    private static readonly Column<bool?> DuctileTopping = Column.Flag(
        "ductile_topping",
        "The topping has Grade E bars and no mesh, so μ is 2 and Sp 0.8, in place of 1.25 and 0.9. Not for the coefficient in fenwick-shear.");
    private static readonly Column<double?> Period = Column.Number(
        "period_s", "The floor's own vertical period. None below 0.1 s is used.", 0.01, 2, 0.2, "0.2");

    public static readonly CheckTable Table = CheckTable.Of<FenwickVerticalInput, FenwickVerticalOutput>(
        "fenwick-vertical",
        "The vertical seismic force on a precast floor.",
        "By Fenwick, Bull and Gardiner (2010), section 3.5. The other fenwick kinds take its answer.",
        [Z, BuildingColumns.SoilClass, ImportanceLevel, DuctileTopping, Period],
        Read,
        FenwickVerticalCalculator.Calculate,
        new Output<FenwickVerticalOutput>("vertical_coefficient", "Fs / W: the vertical seismic force over the seismic weight of the span.",
            result => result.VerticalCoefficient));

    private static FenwickVerticalInput Read(Row row) => new()
    {
        Z = row.Get(Z).GetValueOrDefault(),
        SoilClass = row.Get(BuildingColumns.SoilClass).GetValueOrDefault(),
        ImportanceLevel = row.Get(ImportanceLevel),
        DuctileTopping = row.Get(DuctileTopping),
        PeriodS = row.Get(Period),
    };
}
