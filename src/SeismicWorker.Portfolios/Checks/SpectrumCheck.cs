using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class SpectrumCheck
{
    private static readonly Column<double?> Z = BuildingColumns.Z.As("The hazard factor, used as given.", 0.4);
    private static readonly Column<double?> FaultDistance = BuildingColumns.FaultDistance.As(
        "The distance to the nearest major fault.", 2, "No near-fault factor");
    private static readonly Column<double?> Period = Column.Number("period_s", "The period T.", 0, 20, 1);

    public static readonly CheckTable Table = CheckTable.Of<SpectrumInput, SpectrumOutput>(
        "spectrum",
        "The elastic site spectrum of NZS 1170.5:2004 at a period.",
        "C(T) = Ch(T) · Z·R · N(T, D), with Z·R at most 0.7.",
        [Z, BuildingColumns.SoilClass, BuildingColumns.ImportanceLevel, FaultDistance, Period],
        Read,
        SpectrumCalculator.Calculate,
        [new("c_g", "The elastic coefficient C(T), with the spectral shape for modal analysis.", result => result.CoefficientG)]);

    private static SpectrumInput Read(Row row) => new()
    {
        Z = row.Get(Z).GetValueOrDefault(),
        SoilClass = row.Get(BuildingColumns.SoilClass).GetValueOrDefault(),
        ImportanceLevel = row.Get(BuildingColumns.ImportanceLevel).GetValueOrDefault(),
        FaultDistanceKm = row.Get(FaultDistance),
        PeriodS = row.Get(Period).GetValueOrDefault(),
    };
}
