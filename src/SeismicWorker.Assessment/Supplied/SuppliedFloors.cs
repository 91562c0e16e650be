using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Supplied;

/// <summary>
/// Precast units, where their row says that they lie, against the larger supplied drift of the two storeys that adjoin their floor.
/// </summary>
internal sealed class SuppliedFloors(Building building, SuppliedDemands demands, SettingValues settings, Notes notes)
{
    private readonly List<(Floor Floor, UnitSituation Situation, double Demand)> seats = [];

    public List<Finding> Findings() => [.. building.Floors.SelectMany(Of)];

    /// <summary>Call it after <see cref="Findings"/>.</summary>
    public List<SeatingNeeded> SeatingNeeded() =>
    [
        .. seats.GroupBy(seat => seat.Floor, seat => (seat.Situation, seat.Demand))
            .Select(floor => SeatingSearch.Needed(floor.Key, [.. floor], trial => Resolve(trial, new()))),
    ];

    private static string Element(Floor floor, int storey, UnitSituation situation) => Invariant(
        $"Floor {storey}, {floor.Units!.DepthMm:0} mm unit spanning {Units.ToMetres(floor.Units.SpanMm):0.##} m in {floor.SpanDirection}, ")
        + (situation.InElongationZone ? "in the elongation zone" : "outside the elongation zone") + situation.Position switch
        {
            UnitPosition.Alpha => ", alpha",
            UnitPosition.AlphaPastColumn => ", alpha past a column",
            UnitPosition.Beta => ", beta",
            _ => "",
        };

    private PrecastFloor? Resolve(Floor floor, Notes into) => PrecastFloor.Resolve(floor, building.YearDesigned, 0, settings, into);

    private IEnumerable<Finding> Of(Floor floor)
    {
        if (floor.Type is FloorType.InSitu or FloorType.FlatPlate)
        {
            if (floor.Type == FloorType.FlatPlate)
            {
                notes.LeaveOut("slab-column joints");
            }

            yield break;
        }

        // Both are asked, so that all of a row's problems show at once.
        var stated = floor.Units is null ? null : StatedSituation.Of(floor, notes);
        if (Resolve(floor, notes) is not { } precast || stated is null)
        {
            yield break;
        }

        if (floor.Storeys.Where(storey => Adjoining(storey, [floor.SpanDirection!.Value]).Length == 0).ToList() is [_, ..] bare)
        {
            string name = FloorNames.Subject(floor with { Storeys = bare });
            notes.LeaveOut($"{char.ToLowerInvariant(name[0])}{name[1..]} (no drift along its span)");
            notes.Warn(floor.Source, "span_direction", $"{name}: no adjoining storey has a drift in {floor.SpanDirection}, so it is not assessed.",
                "Add those storeys to the drifts table: the floor may well govern.");
        }

        NoteFloorsWithOneDrift(floor);

        // Load sharing hands the ribs of an elongation zone to the first rib beyond it, which must then hold (C5E.7.1.2).
        UnitSituation[] situations = floor is { Type: FloorType.Rib, Units.Details.SharedRibs: > 0 } && stated.InElongationZone
            ? [stated, stated with { InElongationZone = false }]
            : [stated];
        foreach (var situation in situations)
        {
            foreach (var limit in precast.Limits(situation).Where(limit => limit.Drift is not null))
            {
                // A beta or twisted hollow-core unit is warped by the line that supports it, so the drift across the span counts too.
                bool warped = floor.Type == FloorType.HollowCore && limit.Mode == FailureModes.PositiveMoment
                    && (situation.Position == UnitPosition.Beta || situation.Torsion);
                foreach (int storey in floor.Storeys)
                {
                    if (Adjoining(storey, warped ? [Axis.X, Axis.Y] : [floor.SpanDirection!.Value]) is not [_, ..] drifts)
                    {
                        continue;
                    }

                    if (limit.Mode == FailureModes.LossOfSupport)
                    {
                        seats.Add((floor, situation, drifts.Max(each => each.Drift)));
                    }

                    yield return demands.Score(Capacity(floor, storey, precast, situation, limit), drifts);
                }
            }
        }
    }

    private void NoteFloorsWithOneDrift(Floor floor)
    {
        var span = floor.SpanDirection!.Value;
        if (floor.Storeys.Where(storey => storey < building.Storeys.Count && Adjoining(storey, [span]).Length == 1).ToList() is [_, ..] half)
        {
            string name = FloorNames.Subject(floor with { Storeys = half });
            notes.LeaveOut($"{char.ToLowerInvariant(name[0])}{name[1..]} (against the adjoining storey that has no drift)");
            notes.Warn(floor.Source, "storeys", $"{name}: only one of the two adjoining storeys has a drift in {span}, so the score may be too high.",
                "A floor takes the larger of the two. Add the other to the drifts table, unless you know that it drifts less.");
        }
    }

    /// <summary>Those that were given. The rest are listed as not assessed once for the whole building.</summary>
    private StoreyResponse[] Adjoining(int floor, Axis[] directions) =>
        [.. directions.SelectMany(direction => new[] { demands.At(direction, floor), demands.At(direction, floor + 1) }).OfType<StoreyResponse>()];

    private DriftCapacity Capacity(Floor floor, int storey, PrecastFloor precast, UnitSituation situation, FloorLimit limit) => new(
        limit.Mode, Element(floor, storey, situation), limit.Clause, Measure.StoreyDrift, limit.Note, limit.Drift!.Value / precast.ReliabilityFactor,
        trail => new FloorWorking(floor, building.YearDesigned, settings)
            .Limit(precast, situation, limit, () => StatedSituation.Cite(floor, trail), trail))
    {
        ByRatio = true,
    };
}
