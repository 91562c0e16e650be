using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Fills the gaps in a building's hollow-core floor with cautious defaults, and sets up its three checks (C5E.5.1).</summary>
internal sealed class HollowCoreFloor(Floor floor, PrecastUnits units, int year, Notes notes)
{
    /// <summary>X of C5E.1.1.</summary>
    public const double ReliabilityFactor = 1.5;

    private readonly string subject = FloorNames.Subject(floor);

    /// <summary>Null after recording an error.</summary>
    public IFloorCheck[]? Checks(Slab topping, double columnDepthMm, SettingValues settings)
    {
        var unit = new HollowCoreUnit(units.DepthMm, topping.ThicknessMm, units.SpanMm, units.SuperimposedMpa, Flag("cell_bars", units.CellBars));
        var starters = ResolveStarters(topping);
        double offset = units.LedgeOffsetMm ?? notes.Default(subject, "ledge_offset_mm", columnDepthMm / 2, "The ledge is at the column face");
        var movement = new SupportMovement(unit.SpanMm, unit.OverallDepthMm, offset, starters.CoverMm, Flag("continuity_bars", units.ContinuityBars));
        if (!HollowCoreProblems.Fits(unit, movement, floor.Source, notes))
        {
            return null;
        }

        HollowCoreProblems.WarnIfNotStandard(unit, floor.Source, notes);
        RecordAssumptions(unit);
        var spalling = Spalling.ForHollowCore(units.SpallingMm, units.SpallingMm is null && Flag("armoured", units.Armoured), settings);
        return
        [
            new LossOfSupport(unit, units.SeatingMm, Flag("seating_measured", units.SeatingMeasured), spalling, units.BearingLengthMm, movement),
            new NegativeMoment(unit, topping, starters, year, Flag("inspected_uncracked", units.InspectedUncracked)),
            new PositiveMoment(unit, Flag("bearing_strip", units.BearingStrip), Flag("link_slab", units.LinkSlab),
                units.Torsion ?? notes.Default(subject, "torsion", false, "C5E.5.4: supports are usually flexible enough to limit it")),
        ];
    }

    private Starters ResolveStarters(Slab topping) => new(
        units.Starters ?? notes.Default(subject, "starter_bars", new SpacedBars(year < 2006 ? BarType.D : BarType.HD, 12, 300),
            "The heavier of the usual starters, which load the unit more"),
        units.StarterLengthMm ?? notes.Default(subject, "starter_length_mm", year < 2006 ? 400.0 : 600.0, "The shortest usual in the era"),
        units.StarterCoverMm ?? notes.Default(subject, "starter_cover_mm", Math.Min(30, topping.ThicknessMm / 2), "Starters high in the topping"));

    private void RecordAssumptions(HollowCoreUnit unit)
    {
        if (units.SuperimposedMpa is null)
        {
            notes.Default(subject, "superimposed_kpa", Units.ToKpa(HollowCoreUnit.HeavySuperimposedMpa),
                "A heavy load for the reaction; none where it would relieve negative moment");
        }

        if (units.BearingLengthMm is null)
        {
            notes.Default(subject, "bearing_length_mm", unit.BearingLength(), "C5E.5.2.4, from the reaction and at least 5 mm");
        }

        notes.Default(subject, "topping strength (MPa)", Concrete.DefaultStrength(year), "Table C5.3");
    }

    private bool Flag(string column, bool? given) => given ?? notes.Default(subject, column, false, "Not relied on unless stated");
}
