using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A precast floor's drift capacity in each failure mode (Appendix C5E), wherever in the building a unit lies.</summary>
internal sealed class PrecastFloor(double reliabilityFactor, IFloorCheck[] checks)
{
    /// <summary>X of C5E.1.1, by which the drift demand is multiplied.</summary>
    public double ReliabilityFactor => reliabilityFactor;

    /// <summary>Records the defaults that it applies. Null after recording an error.</summary>
    /// <param name="columnDepthMm">Along the span, of the columns in the supporting frames.</param>
    public static PrecastFloor? Resolve(Floor floor, int year, double columnDepthMm, SettingValues settings, Notes notes)
    {
        if (floor.SpanDirection is null)
        {
            notes.Error(floor.Source, "span_direction", "A precast floor needs the direction in which its units span.", "Give X or Y.");
        }

        if (floor.Units is null)
        {
            notes.Error(floor.Source, "unit_depth_mm", "A precast floor needs its units described.", "Give unit_depth_mm, span_m and seating_mm.");
        }

        if (Slab.Resolve(floor, year, notes) is not { } topping || floor.SpanDirection is null || floor.Units is null
            || !DetailProblems.AreSound(floor.Type, floor.Units, floor.Source, notes))
        {
            return null;
        }

        if (floor.FcProbableMpa is null)
        {
            notes.Default(FloorNames.Subject(floor), "fc_probable_mpa", topping.Fc, "Table C5.3");
        }

        // C5E.5.1 asks for it as a separate check, and gives no method.
        notes.LeaveOut("vertical shaking of precast floors");
        if (floor.Type == FloorType.HollowCore)
        {
            return new HollowCoreFloor(floor, floor.Units, year, notes).Checks(topping, columnDepthMm, settings) is { } hollowCore
                ? new(HollowCoreFloor.ReliabilityFactor, hollowCore)
                : null;
        }

        var solid = new SolidFloor(floor, floor.Units, year, settings, notes);
        return solid.Checks(topping, year, columnDepthMm) is { } solidChecks ? new(solid.ReliabilityFactor, solidChecks) : null;
    }

    /// <summary>One for each failure mode of this type of floor, always in the same order.</summary>
    public IReadOnlyList<FloorLimit> Limits(UnitSituation situation, Trail? trail = null) =>
        Array.ConvertAll(checks, check => check.Limit(situation, trail));

    public FloorLimit Limit(string mode, UnitSituation situation, Trail? trail = null) =>
        checks.Single(check => check.Mode == mode).Limit(situation, trail);
}
