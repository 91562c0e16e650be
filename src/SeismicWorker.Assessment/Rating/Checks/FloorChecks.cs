using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>The drift that fails a unit, on any of some lines in any of a run of storeys.</summary>
internal sealed record UnitDriftLimit(string Mode, PlanLine[] Lines, int Storey, int Storeys, double Drift);

/// <summary>Precast units against the larger drift of the two storeys that adjoin their floor, scored by Equation C5E.0.</summary>
internal sealed class FloorChecks : ICheckSource
{
    private const int AdjoiningStoreys = 2;

    private readonly List<UnitCheck> checks = [];
    private readonly double higherModes = 1;
    private readonly Func<Floor, PrecastFloor?> resolveQuietly;
    private readonly StructuralModel model;
    private readonly SettingValues settings;

    public FloorChecks(StructuralModel model, SettingValues settings, Notes notes)
    {
        (this.model, this.settings) = (model, settings);
        resolveQuietly = floor => PrecastFloor.Resolve(floor, model.Building.YearDesigned, ColumnDepth(model, floor), settings, new Notes());
        foreach (var floor in model.Building.Floors.Where(floor => floor.Type is not (FloorType.InSitu or FloorType.FlatPlate)
            && !FenwickSettings.Scores(floor, settings)))
        {
            higherModes = settings[SettingCatalogue.HigherModeFactor];
            if (model.Walls.Count > 0)
            {
                notes.LeaveOut("bending of precast units and their support beams by wall elongation");
            }

            if (PrecastFloor.Resolve(floor, model.Building.YearDesigned, ColumnDepth(model, floor), settings, notes) is { } precast)
            {
                checks.AddRange(floor.Storeys.SelectMany(storey => ChecksAt(model, floor, precast, storey - 1, notes)));
            }
        }
    }

    public IEnumerable<UnitDriftLimit> Limits => checks.Select(check =>
        new UnitDriftLimit(check.Limit.Mode, check.Lines, check.Storey, Math.Min(AdjoiningStoreys, model.Sway.Storeys - check.Storey), DriftOf(check)));

    public void Observe(PushResponse push)
    {
        foreach (var check in checks)
        {
            var (position, drift) = push.Drift(check.Lines, check.Storey, AdjoiningStoreys, DriftOf(check));
            double demand = higherModes * drift;

            // A unit that fails between the end of the push and the demand counts as reached: C5E.0 needs only the demand.
            double limit = check.Capacity / check.Floor.ReliabilityFactor;
            var outcome = push.Outcome(position, limit, demand) with { ByRatio = true, Reached = double.IsFinite(position) || limit <= demand };
            check.Worst = outcome.IsWorseThan(check.Worst) ? outcome : check.Worst;
            check.GreatestDemand = Math.Max(check.GreatestDemand, demand);
        }
    }

    public IEnumerable<Finding> Findings() => checks.Select(check => check.Worst.ToFinding(
        check.Limit.Mode, check.Element, check.Limit.Clause, Measure.StoreyDrift, check.Limit.Note,
        trail => new FloorWorking(check.Input, model.Building.YearDesigned, settings).Limit(check.Floor, check.Situation, check.Limit,
            () => HingeWorking.Explain(model, check.Input, check.Storey, check.Situation, trail), trail),
        trail => DriftDemand.Explain(check.Worst.Demand,
            $"along the span at this unit{(check.Lines.Length > 1 ? " or along its support" : "")}, in the storeys below and above its floor",
            settings, trail)) with
    {
        AsDrift = new(IsFloor: true, check.Storey, check.Input.SpanDirection!.Value, check.Worst.Limit / higherModes),
    });

    public List<SeatingNeeded> SeatingNeeded() =>
    [
        .. checks.Where(check => check.Limit.Mode == FailureModes.LossOfSupport).GroupBy(check => check.Input)
            .Select(floor => SeatingSearch.Needed(floor.Key, [.. floor.Select(check => (check.Situation, check.GreatestDemand))], resolveQuietly)),
    ];

    private static IEnumerable<UnitCheck> ChecksAt(StructuralModel model, Floor floor, PrecastFloor precast, int storey, Notes notes)
    {
        var (units, direction) = (floor.Units!, floor.SpanDirection!.Value);
        foreach (var unit in new UnitPlacement(model, units, direction, storey).Find().SelectMany(each => WithNextRib(floor, each)))
        {
            if (unit.Situation is { InElongationZone: true, Hinges.Count: 0 } && units.Hinges != 0)
            {
                UnitPlacement.RefuseStatedZone(floor, notes);
            }

            var along = model.Sway.Line(direction, unit.Position);
            string element = Invariant($"Floor {storey + 1}, {units.DepthMm:0} mm unit spanning {Units.ToMetres(units.SpanMm):0.##} m in {direction}, {unit.Place}");
            foreach (var limit in precast.Limits(unit.Situation))
            {
                // A beta or twisted hollow-core unit is warped by the line that supports it, so that line's drift counts too.
                PlanLine[] lines = (unit.Support ?? unit.TwistedBy) is { } support
                    && floor.Type == FloorType.HollowCore && limit.Mode == FailureModes.PositiveMoment
                    ? [along, model.Sway.Line(support.Line.Direction, support.Line.PositionMm)]
                    : [along];
                if (limit.Drift is { } capacity)
                {
                    yield return new(element, storey, lines, floor, precast, unit.Situation, limit, capacity);
                }
            }
        }
    }

    /// <summary>Load sharing hands the ribs of an elongation zone to the first rib beyond it, which must then hold (C5E.7.1.2).</summary>
    private static PlacedUnit[] WithNextRib(Floor floor, PlacedUnit unit) =>
        floor is { Type: FloorType.Rib, Units.Details.SharedRibs: > 0 } && unit.Situation.InElongationZone
            ? [unit, unit with { Place = $"beyond the elongation zone {unit.Place}", Situation = unit.Situation with { InElongationZone = false } }]
            : [unit];

    /// <summary>The deepest frame column, along the span, under this floor; or the thickest wall that runs across the span.</summary>
    private static double ColumnDepth(StructuralModel model, Floor floor) => model.Frames.SelectMany(frame => frame.Columns
        .Where(column => floor.Storeys.Contains(column.Storey + 1))
        .Select(column => frame.Direction == floor.SpanDirection ? column.UnderGravity.Section.Depth : column.UnderGravity.Section.Width))
        .Concat(model.Walls.Where(line => line.Direction != floor.SpanDirection).SelectMany(line => line.Storeys)
            .Where(wall => floor.Storeys.Contains(wall.Storey + 1)).Select(wall => wall.Section.Thickness))
        .DefaultIfEmpty().Max();

    private double DriftOf(UnitCheck check) => check.Capacity / (higherModes * check.Floor.ReliabilityFactor);

    private sealed record UnitCheck(string Element, int Storey, PlanLine[] Lines, Floor Input, PrecastFloor Floor, UnitSituation Situation, FloorLimit Limit, double Capacity)
    {
        public Outcome Worst { get; set; }

        public double GreatestDemand { get; set; }
    }
}
