using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using static SeismicWorker.Reports.BuildingSheets.InputColumns;

namespace SeismicWorker.Reports.BuildingSheets;

/// <summary>A supplied building's own tables, in the columns and units of the portfolio.</summary>
internal static class SuppliedInputColumns
{
    public static Input<SuppliedAnalysis>[] Analyses { get; } =
    [
        new("direction", analysis => analysis.Direction.ToString()),
        new("standard", analysis => NameOf(analysis.Standard)),
        new("system", analysis => Choice(analysis.System)),
        new("period_s", analysis => analysis.PeriodS),
        new("includes_ductility", analysis => analysis.IncludesDuctility),
        new("includes_p_delta", analysis => analysis.IncludesPDelta),
        new("includes_drift_modification", analysis => analysis.IncludesDriftModification),
        new("ductility", analysis => analysis.Ductility),
        new("drift_modification", analysis => analysis.DriftModification),
        new("torsion_factor", analysis => analysis.TorsionFactor),
        new("base_strength_knm", analysis => In(Units.ToKnm, analysis.BaseStrengthNmm)),
        new("method", analysis => Choice(analysis.Method)),
        new("sm", analysis => analysis.Sm),
        new("stiffness_ratio", analysis => analysis.StiffnessRatio),
        new("deflection_factor", analysis => analysis.DeflectionFactor),
        new("elastic_base_shear_kn", analysis => In(Units.ToKn, analysis.ElasticBaseShearN)),
    ];

    public static Input<SuppliedDrift>[] Drifts { get; } =
    [
        new("direction", row => row.Direction.ToString()),
        new("storey", row => row.Storey),
        new("drift_pct", row => In(Units.ToPercent, row.Drift)),
        new("shear_kn", row => In(Units.ToKn, row.ShearN)),
        new("strength_kn", row => In(Units.ToKn, row.StrengthN)),
        new("p_delta_drift_pct", row => In(Units.ToPercent, row.PDeltaDrift)),
        new("p_delta_shear_kn", row => In(Units.ToKn, row.PDeltaShearN)),
    ];

    public static Input<SuppliedColumn>[] GravityColumns { get; } =
    [
        new("storeys", column => Ranges(column.Storeys)),
        new("section_id", column => column.SectionId),
        new("axial_kn", column => In(Units.ToKn, column.AxialN)),
        new("clear_height_m", column => In(Units.ToMetres, column.ClearHeightMm)),
        new("name", column => column.Name),
        new("rotated", column => column.Rotated),
        new("beam_sides", column => column.BeamSides),
        new("stays_elastic", column => column.StaysElastic),
        new("gravity_redistributes", column => column.GravityRedistributes),
    ];

    public static string NameOf(LoadingStandard standard) => standard switch
    {
        LoadingStandard.Nzs4203Of1992 => "NZS 4203:1992",
        LoadingStandard.Nzs4203Of1984 => "NZS 4203:1984",
        LoadingStandard.Nzs4203Of1976 => "NZS 4203:1976",
        _ => "NZS 1170.5",
    };
}
