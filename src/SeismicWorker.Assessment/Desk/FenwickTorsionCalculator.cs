using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The twist limit of a hollow-core unit (Fenwick, Bull and Gardiner 2010, section 6.9).</summary>
internal static class FenwickTorsionCalculator
{
    public static Calculation<FenwickTorsionOutput> Calculate(FenwickTorsionInput input)
    {
        var notes = new Notes();
        FenwickProblems.CheckUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, null, null, notes);
        FenwickProblems.CheckDetails(new() { UnitFcMpa = input.UnitFcMpa, InSituFcMpa = input.InSituFcMpa }, null, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        FenwickProblems.WarnIfNotStandard(input.UnitDepthMm, null, notes);
        var unit = new FenwickUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm)
        {
            UnitFcMpa = input.UnitFcMpa ?? FenwickUnit.UsualUnitFcMpa,
            InSituFcMpa = input.InSituFcMpa ?? FenwickUnit.UsualInSituFcMpa,
        };
        var torsion = new UnitTorsion(unit, input.PrestressN ?? unit.PrestressN(FenwickUnit.FewStrands));
        var (lower, _, upper) = FenwickRules.TensileStrength(unit.UnitFcMpa);
        return new(
            new()
            {
                Twist = torsion.Limit(),
                BoxTwist = torsion.BoxTwist(),
                SlabTwist = torsion.SlabTwist(),
                LevelDifferenceMm = torsion.Limit() * FenwickUnit.WidthMm,
                CrackingTorqueNmm = torsion.CrackingTorque(),
                LowerCrackingTorqueNmm = torsion.CrackingTorque(lower),
                UpperCrackingTorqueNmm = torsion.CrackingTorque(upper),
            },
            notes.Problems);
    }
}
