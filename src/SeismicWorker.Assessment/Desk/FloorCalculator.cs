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
        FloorInputChecks.ValidateUnit(input, notes);
        FloorInputChecks.ValidateFrame(input, notes);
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
        var defaults = new UnitDefaults(units, "Floor", null, notes);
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
            Starters = input.Starters,
            ContinuityBars = input.ContinuityBars ?? !UnitDefaults.IsLight(input.Starters),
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
