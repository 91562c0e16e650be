using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>Connections that only have to survive a storey drift: slab-column joints, and the bases of singly reinforced panels.</summary>
internal sealed class DriftChecks : ICheckSource
{
    /// <summary>A column within this distance of a floor's edge, beyond its own face, has no punching perimeter on that side.</summary>
    private const double NearEdge = 600;

    private readonly Limit[] limits;
    private readonly Outcome[] worst;
    private readonly double higherModes;
    private readonly SettingValues settings;

    public DriftChecks(StructuralModel model, SettingValues settings, Notes notes)
    {
        this.settings = settings;
        limits = [.. SlabColumnJoints(model, settings, notes), .. PanelConnections(model)];
        worst = new Outcome[limits.Length];
        higherModes = limits.Length == 0 ? 1 : settings[SettingCatalogue.HigherModeFactor];
    }

    public void Observe(PushResponse push)
    {
        foreach (var (index, limit) in limits.Index())
        {
            var (position, demand) = push.Drift(limit.Lines, limit.Storey, limit.Storeys, limit.Drift / higherModes);
            var outcome = push.Outcome(position, limit.Drift, higherModes * demand);
            worst[index] = outcome.IsWorseThan(worst[index]) ? outcome : worst[index];
        }
    }

    public IEnumerable<Finding> Findings() =>
        limits.Zip(worst, (limit, outcome) =>
            outcome.ToFinding(limit.Mode, limit.Element, limit.Clause, Measure.StoreyDrift, limit.Note, limit.Explain,
            trail => DriftDemand.Explain(
                outcome.Demand, limit.Storeys > 1 ? "in X or Y at this column, in the storeys below and above" : "at either end of the wall",
                settings, trail)));

    private static IEnumerable<Limit> SlabColumnJoints(StructuralModel model, SettingValues settings, Notes notes)
    {
        foreach (var floor in model.Building.Floors.Where(floor => floor.Type == FloorType.FlatPlate))
        {
            var slab = Floors.Slab.Resolve(floor, model.Building.YearDesigned, notes)!;
            foreach (int storey in floor.Storeys.Select(storey => storey - 1))
            {
                var plate = model.Plan.Plates[storey];
                foreach (var stack in model.Plan.StacksIn(storey).Where(stack => !stack.IsWall && !stack.Beams(storey).Any()))
                {
                    var station = stack.In(storey).First();
                    var column = model.Book.Section(station.Grid.Column(storey, station.Position)!);
                    double reach = NearEdge + (Math.Max(column.Depth, column.Width) / 2), shear = stack.FloorLoads[storey];

                    // Stated loads may say that this floor gives the column more than its area does. They say so only where the storey above has one too.
                    bool stated = IsStated(stack, storey) && (IsStated(stack, storey + 1) || !stack.In(storey + 1).Any());
                    shear = stated ? Math.Max(shear, stack.Gravity[storey] - stack.Gravity.ElementAtOrDefault(storey + 1)) : shear;
                    int edges = (Math.Min(stack.X - plate.MinX, plate.MaxX - stack.X) < reach ? 1 : 0) + (Math.Min(stack.Y - plate.MinY, plate.MaxY - stack.Y) < reach ? 1 : 0);
                    var joint = Of(null);
                    yield return new(
                        FailureModes.SlabColumn, Invariant($"Line {station.Grid.Line.Id}, column {station.Position + 1}, floor {storey + 1}"), "C5.5.4.5",
                        Invariant($"Vg/Vp = {joint.ShearRatio:0.00}{(joint.IsSsw ? ", so it is a severe structural weakness" : "")}."),
                        [model.Sway.Line(Axis.X, stack.Y), model.Sway.Line(Axis.Y, stack.X)], storey, 2, joint.DriftLimit, trail =>
                        {
                            LoadWorking.FloorShear(model, stack, storey, shear, trail);
                            Of(trail);
                        });

                    SlabColumnJoint Of(Trail? trail) => SlabColumnJoint.Of(floor, slab, column, edges, shear, model.Building.YearDesigned, settings, notes, trail);
                }
            }
        }
    }

    private static bool IsStated(ColumnStack stack, int storey) => stack.Groups(storey).Any(group => group.AxialN is not null);

    private static IEnumerable<Limit> PanelConnections(StructuralModel model)
    {
        foreach (var line in model.Walls)
        {
            var across = line.Direction.Other();
            foreach (var wall in line.Storeys.Where(wall => wall.Storey == 0))
            {
                double centre = line.Grid.Along[wall.Position], half = wall.Section.Length / 2;
                if (wall.Section.ConnectionLimit(wall.Gravity) is { } drift)
                {
                    yield return new(
                        FailureModes.WallConnection, $"{line.Grid.ColumnName(0, wall.Position)}, sway in {across}", "C5.5.3.3.3.4",
                        $"Section {wall.Section.Input.Id} is singly reinforced.", [model.Sway.Line(across, centre - half), model.Sway.Line(across, centre + half)],
                        0, 1, drift, trail => wall.Section.ConnectionLimit(wall.Gravity, trail));
                }
            }
        }
    }

    /// <param name="Storeys">How many storeys, from <paramref name="Storey"/> up, it takes the largest drift of.</param>
    private sealed record Limit(
        string Mode, string Element, string Clause, string Note, PlanLine[] Lines, int Storey, int Storeys, double Drift, Action<Trail> Explain);
}
