using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>Where a supplied building's unit lies. There are no frames to derive it from, so its row must say.</summary>
internal static class StatedSituation
{
    /// <summary>Null after recording an error.</summary>
    public static UnitSituation? Of(Floor floor, Notes notes)
    {
        var (units, beside) = (floor.Units!, floor.Units!.Beside ?? new());
        bool sound = true, inZone = units.InElongationZone == true, hinged = inZone && units.Hinges > 0;
        const string Any = "a supplied building's precast floor", Zone = "a unit in the elongation zone", Hinged = "a unit beside a hinge";
        Need("in_elongation_zone", units.InElongationZone, true, Any, "Say whether the unit lies beside a frame that runs along it (C5E.3.1).");
        Need("yield_drift_pct", units.YieldDrift, true, Any, "Give the storey drift at which the structure along the span yields.");
        Need("ledge_offset_mm", units.LedgeOffsetMm, true, Any, "Give the distance from the column centreline to the face of the ledge.");
        Need("unit_position", units.Position, floor.Type == FloorType.HollowCore, "a supplied building's hollow-core floor",
            "Give that of the worst placed unit (C5E.5.4), or a row for each.");
        Need("beam_depth_mm", beside.BeamDepthMm, inZone, Zone, "Give it for the beam that runs beside the unit.");
        Need("hinges", units.Hinges, inZone, Zone, "Give the number of hinges whose elongation goes to one end of the unit.");
        Need("hinge_restraint", units.HingeRestraint, hinged, Hinged, "Give U, R1 or R2 (Figure C5E.3).");
        Need("beam_bar_centres_mm", beside.BeamBarCentresMm, hinged, Hinged, "Give d − d′ for the beam that runs beside the unit.");
        Need("bay_m", beside.BayMm, hinged, Hinged, "Give the distance between the column centres of that beam.");
        Need("hinge_spacing_m", beside.HingeSpacingMm, hinged, Hinged, "Give the distance between that beam's two hinges.");
        Refuse(beside.BeamBarCentresMm > beside.BeamDepthMm, "beam_bar_centres_mm", "The bars are further apart than the beam is deep.",
            "Give d − d′, less than beam_depth_mm.");
        Refuse(beside.HingeSpacingMm > beside.BayMm, "hinge_spacing_m", "The hinges are further apart than the bay is long.",
            "Give no more than bay_m.");
        Refuse(new[] { beside.BeamDepthMm, beside.BeamBarCentresMm, beside.BayMm, beside.HingeSpacingMm, beside.WallLengthMm, units.YieldDrift }
            .Any(value => value is not (null or > 0)) || units.Hinges < 0 || beside.WallNeutralAxisMm < 0,
            null, "A size of the structure beside the unit is not above zero.", "Check the value and its unit.");
        if (!sound)
        {
            return null;
        }

        ElongatingHinge[] hinges = !hinged ? [] :
        [
            .. Enumerable.Repeat(new ElongatingHinge(beside.BeamDepthMm!.Value, beside.BeamBarCentresMm!.Value, beside.BayMm!.Value,
                beside.HingeSpacingMm!.Value, units.YieldDrift!.Value, units.HingeRestraint!.Value), units.Hinges!.Value),
        ];
        return new(inZone, hinges, beside.BeamDepthMm ?? 0, units.YieldDrift!.Value, units.Position ?? UnitPosition.Other)
        {
            Torsion = floor.Type == FloorType.HollowCore
                && (units.Torsion ?? notes.Default(FloorNames.Subject(floor), "torsion", false, "Its two supports are taken to turn together")),
            Wall = beside.WallLengthMm is { } length ? new(length, beside.WallNeutralAxisMm ?? 0, length / 2) : null,
        };

        void Need(string column, object? value, bool needed, string by, string mend) =>
            Refuse(needed && value is null, column, $"{column} is blank, and {by} needs it.", mend);

        void Refuse(bool wrong, string? column, string message, string mend)
        {
            if (wrong)
            {
                notes.Error(floor.Source, column, message, mend);
                sound = false;
            }
        }
    }

    public static void Cite(Floor floor, Trail trail)
    {
        (string Symbol, string Column)[] cells =
        [
            ("δe", "yield_drift_pct"), ("δy", "yield_drift_pct"), ("hb", "beam_depth_mm"), ("d − d′", "beam_bar_centres_mm"), ("Lbay", "bay_m"),
            ("Lhinges", "hinge_spacing_m"), ("Lw", "wall_length_mm"), ("c", "wall_neutral_axis_mm"),
        ];
        Array.ForEach(cells, cell => trail.Cite(cell.Symbol, Citation.Cell(floor.Source, "floors", cell.Column)));
        if (floor.Units!.Beside?.WallNeutralAxisMm is null)
        {
            trail.Cite("c", Citation.Default("wall_neutral_axis_mm", "0, which lifts the unit most"));
        }
    }
}
