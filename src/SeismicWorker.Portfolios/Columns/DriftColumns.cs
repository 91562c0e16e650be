using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Columns;

internal static class DriftColumns
{
    public static readonly Column<string?> BuildingId = BuildingColumns.BuildingId;
    public static readonly Column<Axis?> Direction = AnalysisColumns.Direction.From<SuppliedDrift>(row => row.Direction);
    public static readonly Column<int?> Storey = Column.Of("storey", "The storey, from 1 at the ground.", new WholeType(1, Limits.Storeys), "3")
        .From<SuppliedDrift>(row => row.Storey);
    public static readonly Column<double?> Drift = Column.Of(
        "drift_pct", "The greatest drift anywhere in the storey, in percent of its height: 0.012 as a ratio is 1.2.",
        new NumberType(0.0001, 15, "%"), "1.2")
        .From<SuppliedDrift>(row => row.Drift);
    public static readonly Column<double?> Shear = Column.Number(
        "shear_kn", "The whole storey's shear from inertia, at the forces of the analysis.", 0.1, 1e7, 2200,
        "Required for original calculations, with a strength, and to calculate P-delta")
        .From<SuppliedDrift>(row => row.ShearN);
    public static readonly Column<double?> Strength = Column.Number(
        "strength_kn", "Frames: the whole storey's shear strength, in today's terms.", 1, 1e7, 2600,
        "Original calculations: from the design shear. Otherwise the ductility is taken as stated")
        .From<SuppliedDrift>(row => row.StrengthN);
    public static readonly Column<double?> PDeltaDrift = Column.Of(
        "p_delta_drift_pct", "The drift from P-delta, in the same terms as drift_pct. It is part of drift_pct if includes_p_delta is yes.",
        new NumberType(0, 15, "%"), "0.3", "From the storeys' weights, where it is needed")
        .From<SuppliedDrift>(row => row.PDeltaDrift);
    public static readonly Column<double?> PDeltaShear = Column.Number(
        "p_delta_shear_kn", "The whole storey's shear from P-delta.", 0, 1e7, 350, "From the storeys' weights, where it is needed")
        .From<SuppliedDrift>(row => row.PDeltaShearN);

    public static readonly Table Table = new(
        "drifts",
        "One row is one storey's results in one direction, from the analysis that the analyses table describes. "
        + "What stands in a storey with no row is listed as not assessed.",
        BuildingId, Direction, Storey, Drift, Shear, Strength, PDeltaDrift, PDeltaShear)
    {
        Records = building => building.Supplied?.Drifts ?? [],
        Key = [Direction, Storey],
        OnlyFor = Evidence.Supplied,
    };
}
