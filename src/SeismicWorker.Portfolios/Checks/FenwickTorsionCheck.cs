using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Checks;

internal static class FenwickTorsionCheck
{
    private static readonly Column<double?> Prestress = Column.Number(
        "prestress_kn", "The force in all the strands of a unit, after losses.", 50, 3000, 600, "384, from four 12.9 mm strands");

    public static readonly CheckTable Table = CheckTable.Of<FenwickTorsionInput, FenwickTorsionOutput>(
        "fenwick-torsion",
        "The twist that a hollow-core unit can take between its supports.",
        "By Fenwick, Bull and Gardiner (2010), section 6.9.",
        [FenwickColumns.UnitDepth, FenwickColumns.Topping, FenwickColumns.Span, Prestress, HollowCoreColumns.UnitFc, HollowCoreColumns.InSituFc],
        Read,
        FenwickTorsionCalculator.Calculate,
        new("twist_rad", "The limit: the greater of the next two.", result => result.Twist),
        new("box_twist_rad", "2.5 / 1.25 times the twist that cracks the unit as a box.", result => result.BoxTwist),
        new("slab_twist_rad", "The twist that the slab above the voids can take alone.", result => result.SlabTwist),
        new("level_difference_mm", "Across the width of the unit, at the limit.", result => result.LevelDifferenceMm),
        new("cracking_torque_knm", "The nominal torque that cracks the box (Equation 6-7).", result => Units.ToKnm(result.CrackingTorqueNmm)),
        new("lower_cracking_torque_knm", "The same at the lower characteristic tensile strength.",
            result => Units.ToKnm(result.LowerCrackingTorqueNmm)),
        new("upper_cracking_torque_knm", "The same at the upper characteristic tensile strength.",
            result => Units.ToKnm(result.UpperCrackingTorqueNmm)));

    private static FenwickTorsionInput Read(Row row) => new()
    {
        UnitDepthMm = row.Get(FenwickColumns.UnitDepth).GetValueOrDefault(),
        ToppingMm = row.Get(FenwickColumns.Topping).GetValueOrDefault(),
        SpanMm = row.Get(FenwickColumns.Span, Units.FromMetres).GetValueOrDefault(),
        PrestressN = row.Get(Prestress, Units.FromKn),
        UnitFcMpa = row.Get(HollowCoreColumns.UnitFc),
        InSituFcMpa = row.Get(HollowCoreColumns.InSituFc),
    };
}
