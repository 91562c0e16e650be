using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>Inputs that are each possible but do not agree with one another. Most such slips raise the score, so none passes in silence.</summary>
internal static class Plausibility
{
    private const double TallStorey = 8000;

    /// <summary>Further than this from a support, a floor with no stated span probably has columns that were left out.</summary>
    private const double UsualReach = 7500;

    public static void Check(Building building, Plan plan, Deck[] decks, Notes notes)
    {
        for (int storey = 0; storey < plan.Plates.Count; storey++)
        {
            CheckStorey(building.Storeys[storey], plan.Plates[storey], isRoof: storey == plan.Plates.Count - 1, notes);
            CheckStatedLoads(plan, storey, notes);
            CheckWithinWalls(plan.StacksIn(storey), storey, notes);
            if (plan.Reaches[storey] > Math.Max(UsualReach, double.Hypot((decks[storey].Span ?? 0) / 2, 0.6 * UsualReach)))
            {
                notes.LeaveOut("gravity columns (none given under part of a floor)");
                notes.Doubt(building.Storeys[storey].Source, "storeys",
                    Invariant($"Part of a floor lies {Units.ToMetres(plan.Reaches[storey]):0.#} m from the nearest column or wall."),
                    "Add any gravity columns that are missing, in every storey. They often govern, and without them their load goes to the others.");
            }
        }

        foreach (var floor in building.Floors.Where(floor => floor is { Units: not null, SpanDirection: not null }))
        {
            var plates = floor.Storeys.Select(storey => plan.Plates[storey - 1].EdgesAlong(floor.SpanDirection!.Value.Other()));
            if (plates.Any(edges => floor.Units!.SpanMm > 1.05 * (edges.High - edges.Low)))
            {
                notes.Error(floor.Source, "span_m", "The units are longer than the floor.", "Check the span and its direction.");
            }
        }

        foreach (var section in building.Sections)
        {
            CheckSection(section, notes);
        }
    }

    private static void CheckStorey(Storey storey, FloorPlate plate, bool isRoof, Notes notes)
    {
        if (storey.HeightMm > TallStorey)
        {
            notes.Doubt(storey.Source, "height_m", Invariant($"A storey is {Units.ToMetres(storey.HeightMm):0.##} m high."), "Check that it is in metres.");
        }

        // Only a roof can be much lighter than a concrete slab.
        double kpa = Units.ToKpa(plate.Pressure);
        var (possible, usual) = isRoof ? (0.3, 3.0) : (2.0, 4.5);
        Action<SourceRow?, string?, string, string>? report = !(kpa >= possible && kpa <= 50) ? notes.Error : kpa < usual || kpa > 20 ? notes.Doubt : null;
        report?.Invoke(storey.Source, storey.WeightN is null ? "weight_kpa" : "weight_kn", Invariant($"A floor weighs {kpa:0.##} kPa over its plan."),
            "Check the weight and its unit, and the floor's edges. Most concrete floors weigh 5 to 14 kPa with their columns and live load.");
    }

    private static void CheckStatedLoads(Plan plan, int storey, Notes notes)
    {
        foreach (var stack in plan.StacksIn(storey).Where(stack => stack.Gravity[storey] < 0.6 * stack.GravityByArea[storey]))
        {
            if (stack.Groups(storey).FirstOrDefault(group => group.AxialN is not null || group.TributaryAreaMm2 is not null) is { } group)
            {
                notes.Doubt(group.Source, group.AxialN is null ? "tributary_area_m2" : "axial_kn",
                    "This gives less than 60% of the load that the nearest parts of the floors would, which can hide a severe structural weakness.",
                    "Check the value and its unit, or leave it blank.");
            }
        }
    }

    private static void CheckWithinWalls(List<ColumnStack> stacks, int storey, Notes notes)
    {
        foreach (var wall in stacks.Where(stack => stack.IsWall))
        {
            var (line, half) = (wall.Stations[0].Grid.Line, wall.Lengths[storey] / 2);
            foreach (var other in stacks.Where(stack => Math.Abs(stack.Across(line.Direction) - line.PositionMm) <= Plan.SamePoint))
            {
                var (station, apart) = (other.Stations[0], Math.Abs(other.Across(line.Direction.Other()) - wall.Across(line.Direction.Other())));
                var its = station.Grid.Line;
                if (!other.IsWall && apart < half - Plan.SamePoint && other.Stations.TrueForAll(each => !each.Grid.IsFrame))
                {
                    notes.Doubt(its.Source, "bays_m",
                        Invariant($"Column {station.Position + 1} of line {its.Id} stands inside a wall of line {line.Id}, and takes floor load from it."),
                        "Leave the column out, with none as its section_id in the members table. The lighter load can hide a wall's weakness.");
                }
            }
        }
    }

    private static void CheckSection(Section section, Notes notes)
    {
        if (section.Shape == SectionShape.Rectangular && section.TieLegs > Math.Max(section.TopBars.Sum(bars => bars.Count), section.BottomBars.Sum(bars => bars.Count)) + 2)
        {
            notes.Doubt(section.Source, "tie_legs", $"Section {section.Id} has more tie legs than its bars could hold.", "Count the legs of one set, in one direction.");
        }

        if (section.FcProbableMpa > 3 * section.FcSpecifiedMpa)
        {
            notes.Doubt(section.Source, "fc_probable_mpa", $"Section {section.Id} has a probable concrete strength over three times the specified one.",
                "Keep it only if cores show it.");
        }
    }
}
