using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Sets up the three checks of a building's hollow-core floor (C5E.5.1).</summary>
internal sealed class HollowCoreFloor(Floor floor, PrecastUnits units, int year, Notes notes)
{
    /// <summary>X of C5E.1.1.</summary>
    public const double ReliabilityFactor = 1.5;

    /// <summary>Null after recording an error.</summary>
    public IFloorCheck[]? Checks(Slab topping, double columnDepthMm, SettingValues settings)
    {
        string subject = FloorNames.Subject(floor);
        var defaults = new UnitDefaults(units, subject, floor.Source, notes);
        var unit = new HollowCoreUnit(units.DepthMm, topping.ThicknessMm, units.SpanMm, units.SuperimposedMpa,
            defaults.Flag("cell_bars", units.CellBars));
        var starters = defaults.Starters(topping.ThicknessMm, year);
        var movement = defaults.Movement(unit.OverallDepthMm, topping.ThicknessMm, columnDepthMm);
        if (!HollowCoreProblems.Fits(unit, movement, floor.Source, notes))
        {
            return null;
        }

        HollowCoreProblems.WarnIfNotStandard(unit, floor.Source, notes);
        defaults.RecordLoads(unit);
        var spalling = Spalling.ForHollowCore(units.SpallingMm, defaults.Armouring() is (true, true), settings);
        return
        [
            new LossOfSupport(unit, units.SeatingMm, defaults.Flag("seating_measured", units.SeatingMeasured), spalling, units.BearingLengthMm,
                movement, units.Details?.FaceShellMm ?? 0),
            new NegativeMoment(unit, topping, starters, year, defaults.Flag("inspected_uncracked", units.InspectedUncracked)),
            new PositiveMoment(unit, defaults.Flag("bearing_strip", units.BearingStrip), defaults.Flag("link_slab", units.LinkSlab),
                units.Torsion ?? notes.Default(subject, "torsion", false, "C5E.5.4: only on a coupling beam, or between a wall and a frame")),
        ];
    }
}
