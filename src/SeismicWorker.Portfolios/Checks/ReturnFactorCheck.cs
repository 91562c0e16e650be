using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class ReturnFactorCheck
{
    private static readonly Column<double?> ElasticShear = Column.Number(
        "elastic_shear_kn", "The storey shear for elastic response to the design earthquake.", 1, 1e6, 6600);
    private static readonly Column<double?> PDeltaShear = DriftColumns.PDeltaShear.As("The storey shear from P-delta.", 321);
    private static readonly Column<double?> Strength = DriftColumns.Strength.As("The storey's shear strength.", 1000);
    private static readonly Column<double?> InertialDrift = Column.Number(
        "inertial_drift_mm", "The storey drift from inertia, with ductility, before the drift modification factor.", 0.1, 1000, 37);
    private static readonly Column<double?> PDeltaDrift = Column.Number("p_delta_drift_mm", "The same drift from P-delta.", 0, 1000, 22);
    private static readonly Column<double?> Ductility = Column.Number("reference_ductility", "The ductility of the analysis.", 1, 10, 6);
    private static readonly Column<double?> Height = Column.Number("storey_height_mm", "Floor to floor.", 1500, 15_000, 3550);
    private static readonly Column<double?> Modification = AnalysisColumns.DriftModification.As(
        "The full drift modification factor (NZS 1170.5 Table 7.1).", 1.5);
    private static readonly Column<double?> Limit = Column.Number("drift_limit_pct", "The storey drift that may be reached.", 0, 10, 1.5);

    public static readonly CheckTable Table = CheckTable.Of<ReturnFactorInput, ReturnFactorOutput>(
        "return-factor",
        "%NBS for a storey's drift limit, from one elastic analysis.",
        "The method is that of Fenwick, Bull and Gardiner, *Assessment of hollow-core floors for seismic performance* (2010), section 4.4.",
        [ElasticShear, PDeltaShear, Strength, InertialDrift, PDeltaDrift, Ductility, Height, Modification, Limit],
        Read,
        ReturnFactorCalculator.Calculate,
        new("nbs_a", "The share of the design earthquake, in percent, that just reaches the limit.", result => result.NbsA),
        new("nbs_b", "100 × the limit ÷ the drift in the design earthquake.", result => result.NbsB));

    private static ReturnFactorInput Read(Row row) => new()
    {
        ElasticShearN = row.Get(ElasticShear, Units.FromKn).GetValueOrDefault(),
        PDeltaShearN = row.Get(PDeltaShear, Units.FromKn).GetValueOrDefault(),
        StrengthN = row.Get(Strength, Units.FromKn).GetValueOrDefault(),
        InertialDriftMm = row.Get(InertialDrift).GetValueOrDefault(),
        PDeltaDriftMm = row.Get(PDeltaDrift).GetValueOrDefault(),
        ReferenceDuctility = row.Get(Ductility).GetValueOrDefault(),
        StoreyHeightMm = row.Get(Height).GetValueOrDefault(),
        DriftModification = row.Get(Modification).GetValueOrDefault(),
        DriftLimit = row.Get(Limit, Units.FromPercent).GetValueOrDefault(),
    };
}
