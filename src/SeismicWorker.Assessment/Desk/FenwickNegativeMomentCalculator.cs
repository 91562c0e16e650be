using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Negative moment failure of a hollow-core unit (Fenwick, Bull and Gardiner 2010, section 6.6).</summary>
internal static class FenwickNegativeMomentCalculator
{
    public static Calculation<FenwickNegativeMomentOutput> Calculate(FenwickNegativeMomentInput input)
    {
        var notes = new Notes();
        Validate(input, notes);
        if (notes.HasErrors || Slab.Of(input.ToppingMm, input.Mesh ?? Mesh.None, input.SlabBars, input.YearDesigned, null, notes) is not { } topping)
        {
            return new(null, notes.Problems);
        }

        FenwickProblems.WarnIfNotStandard(input.UnitDepthMm, null, notes);
        var unit = new FenwickUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, input.Strands)
        {
            StrandDiameterMm = input.StrandDiameterMm ?? FenwickUnit.UsualStrandMm,
            InSituFcMpa = input.InSituFcMpa ?? FenwickUnit.UsualInSituFcMpa,
        };
        var starters = new Starters(input.Starters, input.StarterLengthMm, input.StarterCoverMm ?? unit.UsualStarterCoverMm);
        var end = new EndConnection(
            unit, starters, input.YearDesigned, input.CellBars ?? false, input.Hairpins, input.HairpinLengthMm ?? FenwickUnit.UsualHairpinLengthMm);
        var strength = new CutOffStrength(unit, topping, input.YearDesigned) { StatedNmm = input.CutOffStrengthNmm };
        double load = input.LoadNPerMm ?? unit.SelfWeightNPerMm;
        var turned = Limit(EndCondition.Rotation);
        var pulled = input.InElongationZone == true ? Limit(EndCondition.Elongation) : (CrackMm: double.PositiveInfinity, X: 0);
        bool tension = pulled.CrackMm < turned.CrackMm;
        var (crack, x) = tension ? pulled : turned;
        if (double.IsFinite(pulled.CrackMm))
        {
            notes.Warn(null, "in_elongation_zone",
                Invariant($"Tension breaks the unit at a crack of {pulled.CrackMm:0.0#} mm, which elongation may open at a lesser drift."),
                "Compare that width with the beam's elongation, or assess the whole building.");
        }

        bool fails = double.IsFinite(crack);
        return new(
            new()
            {
                NegativeMomentDrift = fails ? end.Drift(crack, input.ColumnDrift ?? 0) : null,
                CrackWidthMm = fails ? crack : null,
                EndMomentNmm = fails ? end.Moment(crack) : null,
                CutOffStrengthNmm = strength.At(Math.Min(input.StarterLengthMm, input.SpanMm / 2), 0),
                Note = fails
                    ? Invariant($"Demand meets coverage at {x:0} mm, {(tension ? "with" : "without")} axial tension.")
                    : "Does not occur: the coverage outlasts the starters.",
            },
            notes.Problems);

        (double CrackMm, double X) Limit(EndCondition condition) =>
            new CutOffMoment(unit.SpanMm, load, end, strength, condition).Limit(input.VerticalCoefficient);
    }

    private static void Validate(FenwickNegativeMomentInput input, Notes notes)
    {
        FenwickProblems.CheckUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, input.StarterCoverMm, null, notes);
        FenwickProblems.CheckDetails(
            new()
            {
                Strands = input.Strands,
                StrandDiameterMm = input.StrandDiameterMm,
                InSituFcMpa = input.InSituFcMpa,
                Hairpins = input.Hairpins,
                HairpinLengthMm = input.HairpinLengthMm,
            },
            null, notes);
        foreach (var (column, bars) in new[] { ("starter_bars", input.Starters), ("slab_bars", input.SlabBars) })
        {
            notes.RequirePositive(column, bars?.DiameterMm);
            notes.RequirePositive(column, bars?.SpacingMm);
        }

        if (input is { Mesh: null, SlabBars: null, CutOffStrengthNmm: null })
        {
            notes.Error(null, "mesh", "The steel in the topping is not given.", "Give mesh (or 'none'), slab_bars or cut_off_strength_knm.");
        }
    }
}
