using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Shear in the negative moment zone of a hollow-core unit (Fenwick, Bull and Gardiner 2010, section 6.7).</summary>
internal static class FenwickShearCalculator
{
    public static Calculation<FenwickShearOutput> Calculate(FenwickShearInput input)
    {
        var notes = new Notes();
        FenwickProblems.CheckUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, input.StarterCoverMm, null, notes);
        FenwickProblems.CheckDetails(new() { WebWidthMm = input.WebWidthMm, UnitFcMpa = input.UnitFcMpa }, null, notes);
        notes.RequirePositive("vertical_coefficient", input.VerticalCoefficient);
        notes.RequirePositive("starter_bars", input.Starters?.DiameterMm);
        notes.RequirePositive("starter_bars", input.Starters?.SpacingMm);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var unit = new FenwickUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm) { UnitFcMpa = input.UnitFcMpa ?? FenwickUnit.UsualUnitFcMpa };
        var shear = new NegativeZoneShear(
            unit, input.WebWidthMm ?? unit.UsualWebWidthMm, unit.OverallDepthMm - (input.StarterCoverMm ?? unit.UsualStarterCoverMm),
            input.Starters is { } bars ? Slab.AreaPerMm(bars) * FenwickUnit.WidthMm : 0, input.DeadLoadNPerMm + input.SeismicLiveLoadNPerMm);
        double moment = input.EndMomentNmm ?? 0, strength = shear.Strength();
        double still = shear.Demand(0, moment), shaken = shear.Demand(input.VerticalCoefficient, moment);
        double gravity = shear.Static((1.2 * input.DeadLoadNPerMm) + (1.5 * input.LiveLoadNPerMm));
        if (shear.CallsForStirrups(Math.Max(shaken, gravity)))
        {
            notes.Warn(null, "unit_depth_mm", NegativeZoneShear.NeedsStirrups,
                "Hollow-core units have no stirrups, so judge the floor by half its strength.");
        }

        return new(
            new()
            {
                FlexuralShearN = strength,
                WebShearN = shear.WebShear,
                WebCrackingN = shear.WebCracking,
                GravityDemandN = gravity,
                SeismicDemandN = shaken,
                NbsA = Math.Clamp(100 * (strength - still) / (shaken - still), 0, Check.LargestScore),
                NbsB = Math.Min(100 * strength / shaken, Check.LargestScore),
            },
            notes.Problems);
    }
}
