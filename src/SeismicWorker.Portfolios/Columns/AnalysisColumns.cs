using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class AnalysisColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Axis?> Direction = Column.Of("direction", "The axis that the building sways along.", Choice.Symbols<Axis>(), "X")
        .From<SuppliedAnalysis>(analysis => analysis.Direction);
    public static readonly Column<LoadingStandard?> Standard = Column.Of(
        "standard", "NZS 1170.5 is your own analysis for 100% of today's design earthquake. The others are original design calculations.",
        new ChoiceType<LoadingStandard?>(
            ("NZS 1170.5", LoadingStandard.Nzs1170), ("NZS 4203:1992", LoadingStandard.Nzs4203Of1992),
            ("NZS 4203:1984", LoadingStandard.Nzs4203Of1984), ("NZS 4203:1976", LoadingStandard.Nzs4203Of1976))
            .Also(("NZS 1170.5:2004", LoadingStandard.Nzs1170)),
        "NZS 1170.5")
        .From<SuppliedAnalysis>(analysis => analysis.Standard);
    public static readonly Column<SwaySystem?> System = Column.Of(
        "system", "What resists most of the sway. Frames yield storey by storey, and walls at their base.", Choice.Names<SwaySystem>(), "frame")
        .From<SuppliedAnalysis>(analysis => analysis.System);
    public static readonly Column<double?> Period = Column.Number("period_s", "The fundamental period that the analysis found.", 0.05, 10, 1.2)
        .From<SuppliedAnalysis>(analysis => analysis.PeriodS);
    public static readonly Column<bool?> IncludesDuctility = Column.Flag(
        "includes_ductility", "The drifts are already scaled up for inelastic response: by μ, or by K/SM before 1992.", null)
        .From<SuppliedAnalysis>(analysis => analysis.IncludesDuctility);
    public static readonly Column<bool?> IncludesPDelta = Column.Flag(
        "includes_p_delta", "The drifts already allow for P-delta as NZS 1170.5 clause 6.5 asks, or that clause exempts the building.", null)
        .From<SuppliedAnalysis>(analysis => analysis.IncludesPDelta);
    public static readonly Column<bool?> IncludesDriftModification = Column.Flag(
        "includes_drift_modification", "The drifts already include the drift modification factor of NZS 1170.5 Table 7.1.", null)
        .From<SuppliedAnalysis>(analysis => analysis.IncludesDriftModification);
    public static readonly Column<double?> Ductility = Column.Number(
        "ductility", "The μ that the analysis's forces were reduced for; 1 for an elastic analysis.", 1, 10, 3, "Required, except before 1992")
        .From<SuppliedAnalysis>(analysis => analysis.Ductility);
    public static readonly Column<double?> DriftModification = Column.Number(
        "drift_modification", "The drift modification factor that the drifts include.", 1, 2, 1.5, "Required if they include one")
        .From<SuppliedAnalysis>(analysis => analysis.DriftModification);
    public static readonly Column<double?> TorsionFactor = Column.Number(
        "torsion_factor",
        "The given drifts over those at the centre of mass. It lessens the P-delta that is calculated here, and raises the ductility.", 1, 2, 1.05, "1")
        .From<SuppliedAnalysis>(analysis => analysis.TorsionFactor);
    public static readonly Column<double?> BaseStrength = Column.Number(
        "base_strength_knm", "Walls: the flexural strength of all of them at the base, in today's terms.", 10, 1e8, 34_000,
        "Original calculations: from the design shears. Otherwise the ductility is taken as stated")
        .From<SuppliedAnalysis>(analysis => analysis.BaseStrengthNmm);
    public static readonly Column<AnalysisMethod?> Method = Column.Of(
        "method", "Original calculations: equivalent static or modal.", Choice.Names<AnalysisMethod>(), "static", "Required for them")
        .From<SuppliedAnalysis>(analysis => analysis.Method);
    public static readonly Column<double?> Sm = Column.Number(
        "sm", "1976 and 1984: the structural type factor S times the material factor M.", 0.5, 6, 0.64, "Required for them")
        .From<SuppliedAnalysis>(analysis => analysis.Sm);
    public static readonly Column<double?> StiffnessRatio = Column.Number(
        "stiffness_ratio", "Original calculations: the stiffness that they took, over today's.", 0.5, 5, 1.56,
        "1 for 1992; before that 1.56 for frames and 2.21 for walls")
        .From<SuppliedAnalysis>(analysis => analysis.StiffnessRatio);
    public static readonly Column<double?> DeflectionFactor = Column.Number(
        "deflection_factor", "Static calculations before 1992: kd of NZS 1170.5 Table 6.1. Give 1 if there is a soft or weak storey.", 0.85, 1, 1,
        "1 for one storey, falling to 0.85 at six")
        .From<SuppliedAnalysis>(analysis => analysis.DeflectionFactor);
    public static readonly Column<double?> ElasticBaseShear = Column.Number(
        "elastic_base_shear_kn", "Original calculations: today's base shear for elastic response, with Sp.", 10, 1e7, 10_100,
        "From the site, the period and the storeys' weights")
        .From<SuppliedAnalysis>(analysis => analysis.ElasticBaseShearN);

    public static readonly Table Table = new(
        "analyses",
        "One row says what a building's drifts in one direction are. A building with rows here is supplied: its precast floors and gravity "
        + "columns are scored against the drifts table, and it has no lines or members.",
        BuildingId, Direction, Standard, System, Period, IncludesDuctility, IncludesPDelta, IncludesDriftModification, Ductility, DriftModification,
        TorsionFactor, BaseStrength, Method, Sm, StiffnessRatio, DeflectionFactor, ElasticBaseShear)
    {
        Records = building => building.Supplied?.Analyses ?? [],
        Key = [Direction],
        OnlyFor = Evidence.Supplied,
    };
}
