using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The drift capacities of one precast unit by Appendix C5E, before the factor X.</summary>
internal static class FloorCalculator
{
    public static Calculation<FloorOutput> Calculate(FloorInput input)
    {
        var notes = new Notes();
        var floor = AsFloor(input);
        ValidateUnit(input, notes);
        ValidateFrame(input, notes);
        if (!DetailProblems.AreSound(floor.Type, floor.Units!, null, notes) || notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        var output = input.Type == PrecastType.HollowCore ? HollowCore(input, floor.Units!, notes) : Solid(input, floor, notes);
        return new(notes.HasErrors ? null : output, notes.Problems);
    }

    private static FloorOutput? HollowCore(FloorInput input, PrecastUnits units, Notes notes)
    {
        var unit = new HollowCoreUnit(input.UnitDepthMm, input.ToppingMm, input.SpanMm, input.SuperimposedMpa, input.CellBars ?? false);
        var defaults = new UnitDefaults(units, "Floor", notes);
        var movement = defaults.Movement(unit.OverallDepthMm, input.ToppingMm, 0);
        if (!HollowCoreProblems.Fits(unit, movement, null, notes))
        {
            return null;
        }

        var situation = Situation(input);
        var negative = NegativeMomentOf(input, notes, (topping, starters, year) =>
        {
            HollowCoreProblems.WarnIfNotStandard(unit, null, notes);
            return new NegativeMoment(unit, topping, starters, year, input.InspectedUncracked ?? false);
        });
        var spalling = Spalling.ForHollowCore(input.SpallingMm, defaults.Armouring() is (true, true), new SettingValues());
        var support = new LossOfSupport(
            unit, input.SeatingMm, input.SeatingMeasured ?? false, spalling, input.BearingLengthMm, movement, input.Details?.FaceShellMm ?? 0);
        Answer positive = input.Position is null
            ? new(null, "Not assessed: it needs unit_position.")
            : Answer.Of(new PositiveMoment(unit, input.BearingStrip ?? false, input.LinkSlab ?? false, input.Torsion ?? false), situation);
        return Output(Answer.Of(support, situation), positive, negative, Answer.None, HollowCoreFloor.ReliabilityFactor);
    }

    private static FloorOutput? Solid(FloorInput input, Floor floor, Notes notes)
    {
        var solid = new SolidFloor(floor, floor.Units!, input.YearDesigned, new SettingValues(), notes);
        if (solid.Resolve(input.ToppingMm, 0) is not var (unit, movement))
        {
            return null;
        }

        var situation = Situation(input);
        var negative = solid.MayFailInNegativeMoment
            ? NegativeMomentOf(input, notes, (topping, starters, year) => solid.Negative(unit, topping, starters, year))
            : new(null, "Exempt: the webs have stirrups.");
        var flange = !solid.IsFlangeHung ? Answer.None
            : input.YearDesigned is { } designed
                && solid.Flange(unit, movement, input.FcProbableMpa ?? Concrete.DefaultStrength(designed)) is { } check
                ? Answer.Of(check, situation)
                : new(null, "Not assessed: it needs flange_bars and flange_length_mm.");
        return Output(Answer.Of(solid.Support(unit, movement), situation), Answer.Of(solid.Positive(unit), situation), negative, flange,
            solid.ReliabilityFactor);
    }

    private static FloorOutput Output(Answer support, Answer positive, Answer negative, Answer flange, double factor)
    {
        (string Mode, string Note)[] remarks =
            [("Loss of support", support.Note), ("Positive moment", positive.Note), ("Negative moment", negative.Note),
                ("Flange failure", flange.Note)];
        string note = string.Join(' ', remarks.Where(remark => remark.Note.Length > 0).Select(remark => $"{remark.Mode}. {remark.Note}"));
        return new(support.Drift, positive.Drift, negative.Drift, note) { FlangeFailureDrift = flange.Drift, XFactor = factor };
    }

    private static Floor AsFloor(FloorInput input) => new()
    {
        Storeys = [1],
        Type = input.Type switch
        {
            PrecastType.DoubleTee => FloorType.DoubleTee,
            PrecastType.Rib => FloorType.Rib,
            PrecastType.FlatSlab => FloorType.FlatSlab,
            _ => FloorType.HollowCore,
        },
        Units = new()
        {
            DepthMm = input.UnitDepthMm,
            SpanMm = input.SpanMm,
            SeatingMm = input.SeatingMm,
            SeatingMeasured = input.SeatingMeasured,
            SpallingMm = input.SpallingMm,
            BearingLengthMm = input.BearingLengthMm,
            SuperimposedMpa = input.SuperimposedMpa,
            Armoured = input.Armoured,
            BearingStrip = input.BearingStrip,
            CellBars = input.CellBars,
            StarterCoverMm = input.StarterCoverMm,
            ContinuityBars = input.ContinuityBars ?? true,
            InspectedUncracked = input.InspectedUncracked,
            LedgeOffsetMm = input.LedgeOffsetMm,
            Details = input.Details,
        },
    };

    private static UnitSituation Situation(FloorInput input)
    {
        ElongatingHinge[] hinges = input is { InElongationZone: true, Hinges: > 0 and int count }
            ? [.. Enumerable.Repeat(new ElongatingHinge(input.BeamDepthMm!.Value, input.BeamBarCentresMm!.Value, input.BayMm!.Value,
                input.HingeSpacingMm!.Value, input.YieldDrift, input.HingeRestraint!.Value), count)]
            : [];
        return new(input.InElongationZone, hinges, input.BeamDepthMm ?? 0, input.YieldDrift, input.Position ?? UnitPosition.Other)
        {
            Wall = input.WallLengthMm is { } length ? new(length, input.WallNeutralAxisMm ?? 0, length / 2) : null,
        };
    }

    private static Answer NegativeMomentOf(FloorInput input, Notes notes, Func<Slab, Starters, int, IFloorCheck> check)
    {
        if (input is not { Starters: { } bars, StarterLengthMm: { } length, YearDesigned: { } year }
            || (input.Mesh is null && input.SlabBars is null))
        {
            (string Column, object? Value)[] needed =
            [
                ("starter_bars", input.Starters), ("starter_length_mm", input.StarterLengthMm), ("year_designed", input.YearDesigned),
                ("mesh or slab_bars", input.Mesh ?? (object?)input.SlabBars),
            ];
            return new(null, $"Not assessed: it needs {string.Join(", ", needed.Where(item => item.Value is null).Select(item => item.Column))}.");
        }

        return Slab.Of(input.ToppingMm, input.Mesh ?? Mesh.None, input.SlabBars, year, null, notes, input.FcProbableMpa) is { } topping
            ? Answer.Of(check(topping, new Starters(bars, length, input.StarterCoverMm), year), Situation(input))
            : Answer.None;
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
        notes.RequirePositive("fc_probable_mpa", input.FcProbableMpa);
        notes.RequirePositive("wall_length_mm", input.WallLengthMm);
        notes.RequireNotNegative("wall_neutral_axis_mm", input.WallNeutralAxisMm);
        if (input is { YearDesigned: null, Details: { FlangeBars.Count: > 0 } or { HangerBars.Count: > 0 } })
        {
            notes.Error(null, "year_designed", "The grade of flange bars and hanger bars depends on the year.", "Give year_designed.");
        }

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

    private sealed record Answer(double? Drift, string Note)
    {
        public static Answer None { get; } = new(null, "");

        public static Answer Of(IFloorCheck check, UnitSituation situation)
        {
            var limit = check.Limit(situation);
            return new(limit.Drift, limit.Note);
        }
    }
}
