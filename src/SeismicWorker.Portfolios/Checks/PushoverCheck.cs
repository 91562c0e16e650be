using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class PushoverCheck
{
    private static readonly Column<double[]?> Heights = new(
        "storey_heights_m", "From the ground up.", new NumberListType(new(1.5, 15, "m"), Limits.Storeys), "4.2;2x3.5");
    private static readonly Column<double[]?> Bays = LineColumns.Bays.Required();
    private static readonly Column<double?> ColumnEi = Column.Number("column_ei_knm2", "The flexural stiffness of each column.", 100, 1e9, 80_000);
    private static readonly Column<double?> ColumnEa = Column.Number("column_ea_kn", "The axial stiffness of each column.", 10_000, 1e12, 6e6);
    private static readonly Column<double?> ColumnMoment = Column.Number("column_moment_knm", "The strength of each column hinge.", 1, 1e6, 500);
    private static readonly Column<double?> BeamEi = Column.Number("beam_ei_knm2", "The flexural stiffness of each beam.", 100, 1e9, 100_000);
    private static readonly Column<double?> BeamMoment = Column.Number("beam_moment_knm", "The strength of each beam hinge.", 1, 1e6, 300);
    private static readonly Column<double?> Weight = Column.Number(
        "floor_weight_kn", "Of each floor, shared among its joints by tributary length.", 0, 500_000, 900);
    private static readonly Column<double?> RoofDrift = Column.Number("roof_drift_pct", "Where the push stops.", 0, 10, 2);

    public static readonly CheckTable Table = CheckTable.Of<PushoverInput, PushoverOutput>(
        "pushover",
        "The base shear and storey drift of one frame, pushed to a roof drift.",
        "The frame has a fixed base, centreline dimensions, elastic-perfectly-plastic hinges and P-delta. Lateral load is in proportion to height.",
        [Heights, Bays, ColumnEi, ColumnEa, ColumnMoment, BeamEi, BeamMoment, Weight, RoofDrift],
        Read,
        PushoverCalculator.Calculate,
        new("base_shear_kn", "The sum of the lateral loads at that roof drift.", result => Units.ToKn(result.BaseShearN)),
        new("max_storey_drift_pct", "The largest storey drift there.", result => Units.ToPercent(result.MaxStoreyDrift)),
        new("peak_shear_kn", "The greatest base shear on the way.", result => Units.ToKn(result.PeakShearN)),
        new("equilibrium_residual", "The largest out-of-balance action, as a share of the largest action.", result => result.EquilibriumResidual));

    private static PushoverInput Read(Row row) => new()
    {
        StoreyHeightsMm = Array.ConvertAll(row.Get(Heights) ?? [], Units.FromMetres),
        BaysMm = Array.ConvertAll(row.Get(Bays) ?? [], Units.FromMetres),
        ColumnEiNmm2 = row.Get(ColumnEi, Units.FromKnm2).GetValueOrDefault(),
        ColumnEaN = row.Get(ColumnEa, Units.FromKn).GetValueOrDefault(),
        ColumnMomentNmm = row.Get(ColumnMoment, Units.FromKnm).GetValueOrDefault(),
        BeamEiNmm2 = row.Get(BeamEi, Units.FromKnm2).GetValueOrDefault(),
        BeamMomentNmm = row.Get(BeamMoment, Units.FromKnm).GetValueOrDefault(),
        FloorWeightN = row.Get(Weight, Units.FromKn).GetValueOrDefault(),
        RoofDrift = row.Get(RoofDrift, Units.FromPercent).GetValueOrDefault(),
    };
}
