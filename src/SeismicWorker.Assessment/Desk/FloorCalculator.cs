using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The drift capacities of one precast unit by Appendix C5E, before the factor X.</summary>
public static class FloorCalculator
{
    public static Calculation<FloorOutput> Calculate(FloorInput input)
    {
        var notes = new Notes();
        if (input.Type != PrecastType.HollowCore)
        {
            notes.Error(null, "type", "This type of floor is not assessed: only hollow-core is.", "Assess it by hand, by C5E.6 to C5E.8.");
            return new(null, notes.Problems);
        }

        ValidateUnit(input, notes);
        ValidateFrame(input, notes);
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var unit = new HollowCoreUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, input.SuperimposedMpa, input.CellBars ?? false);
        var movement = new SupportMovement(unit.SpanMm, unit.OverallDepthMm, input.LedgeOffsetMm, input.StarterCoverMm, input.ContinuityBars ?? true);
        var situation = Situation(input);
        var negative = HollowCoreProblems.Fits(unit, movement, null, notes) ? NegativeMomentOf(input, unit, situation, notes) : default;
        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var spalling = Spalling.ForHollowCore(input.SpallingMm, input.Armoured ?? false, new SettingValues());
        var support = new LossOfSupport(unit, input.SeatingMm, input.SeatingMeasured ?? false, spalling, input.BearingLengthMm, movement)
            .Limit(situation);
        var positive = PositiveMomentOf(input, unit, situation);
        (string Mode, string Note)[] remarks =
            [("Loss of support", support.Note), ("Positive moment", positive.Note), ("Negative moment", negative.Note)];
        string note = string.Join(' ', remarks.Where(remark => remark.Note.Length > 0).Select(remark => $"{remark.Mode}. {remark.Note}"));
        return new(new FloorOutput(support.Drift, positive.Drift, negative.Drift, note), notes.Problems);
    }

    private static UnitSituation Situation(FloorInput input)
    {
        ElongatingHinge[] hinges = input is { InElongationZone: true, Hinges: > 0 and int count }
            ? [.. Enumerable.Repeat(new ElongatingHinge(input.BeamDepthMm!.Value, input.BeamBarCentresMm!.Value, input.BayMm!.Value,
                input.HingeSpacingMm!.Value, input.YieldDrift, input.HingeRestraint!.Value), count)]
            : [];
        return new(input.InElongationZone, hinges, input.BeamDepthMm ?? 0, input.YieldDrift, input.Position ?? UnitPosition.Other);
    }

    private static (double? Drift, string Note) PositiveMomentOf(FloorInput input, HollowCoreUnit unit, UnitSituation situation)
    {
        if (input.Position is null)
        {
            return (null, "Not assessed: it needs unit_position.");
        }

        var limit = new PositiveMoment(unit, input.BearingStrip ?? false, input.LinkSlab ?? false, input.Torsion ?? false).Limit(situation);
        return (limit.Drift, limit.Note);
    }

    private static (double? Drift, string Note) NegativeMomentOf(FloorInput input, HollowCoreUnit unit, UnitSituation situation, Notes notes)
    {
        if (input is not { Starters: { } bars, StarterLengthMm: { } length, YearDesigned: { } year }
            || (input.Mesh is null && input.SlabBars is null))
        {
            (string Column, object? Value)[] needed =
            [
                ("starter_bars", input.Starters), ("starter_length_mm", input.StarterLengthMm), ("year_designed", input.YearDesigned),
                ("mesh or slab_bars", input.Mesh ?? (object?)input.SlabBars),
            ];
            return (null, $"Not assessed: it needs {string.Join(", ", needed.Where(item => item.Value is null).Select(item => item.Column))}.");
        }

        if (Slab.Of(input.ToppingMm, input.Mesh ?? Mesh.None, input.SlabBars, year, null, notes) is not { } topping)
        {
            return default;
        }

        HollowCoreProblems.WarnIfNotStandard(unit, null, notes);
        var limit = new NegativeMoment(unit, topping, new Starters(bars, length, input.StarterCoverMm), year, input.InspectedUncracked ?? false)
            .Limit(situation);
        return (limit.Drift, limit.Note);
    }

    private static void ValidateUnit(FloorInput input, Notes notes)
    {
        notes.RequirePositive("unit_depth_mm", input.UnitDepthMm);
        notes.RequireNotNegative("topping_mm", input.ToppingMm);
        notes.RequirePositive("span_m", input.SpanMm);
        notes.RequireNotNegative("seating_mm", input.SeatingMm);
        notes.RequireNotNegative("spalling_mm", input.SpallingMm);
        notes.RequireNotNegative("bearing_length_mm", input.BearingLengthMm);
        notes.RequireNotNegative("superimposed_kpa", input.SuperimposedMpa);
        notes.RequireNotNegative("ledge_offset_mm", input.LedgeOffsetMm);
        notes.RequireNotNegative("starter_cover_mm", input.StarterCoverMm);
        notes.RequirePositive("starter_length_mm", input.StarterLengthMm);
        foreach (var (column, bars) in new[] { ("starter_bars", input.Starters), ("slab_bars", input.SlabBars) })
        {
            notes.RequirePositive(column, bars?.DiameterMm);
            notes.RequirePositive(column, bars?.SpacingMm);
        }
    }

    private static void ValidateFrame(FloorInput input, Notes notes)
    {
        const int MostHinges = 100;
        notes.RequireNotNegative("yield_drift_pct", input.YieldDrift);
        if (!input.InElongationZone)
        {
            return;
        }

        Need("beam_depth_mm", input.BeamDepthMm);
        if (input.Hinges is not (>= 0 and <= MostHinges))
        {
            notes.Error(null, "hinges", "A unit in the elongation zone needs its number of hinges.", $"Give a whole number from 0 to {MostHinges}.");
        }

        if (input.Hinges is not > 0)
        {
            return;
        }

        Need("beam_bar_centres_mm", input.BeamBarCentresMm);
        Need("bay_m", input.BayMm);
        Need("hinge_spacing_m", input.HingeSpacingMm);
        if (input.HingeRestraint is null)
        {
            notes.Error(null, "hinge_restraint", "A unit in the elongation zone needs hinge_restraint.", "Give U, R1 or R2.");
        }

        if (input.BeamBarCentresMm > input.BeamDepthMm)
        {
            notes.Error(null, "beam_bar_centres_mm", "The bars are further apart than the beam is deep.", "Give d − d′, less than beam_depth_mm.");
        }

        if (input.HingeSpacingMm > input.BayMm)
        {
            notes.Error(null, "hinge_spacing_m", "The hinges are further apart than the bay is long.", "Give no more than bay_m.");
        }

        void Need(string column, double? value)
        {
            notes.RequirePositive(column, value);
            if (value is null)
            {
                notes.Error(null, column, $"A unit in the elongation zone needs {column}.", "Give it for the beam that runs beside the unit.");
            }
        }
    }
}
