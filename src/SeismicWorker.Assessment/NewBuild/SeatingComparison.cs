using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using static System.FormattableString;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The seating of one precast floor against what its worst placed unit would need.</summary>
internal sealed class SeatingComparison
{
    /// <summary>A tee bears on its webs alone. This is the length in the commentary's example.</summary>
    private const double TeeBearing = 20;

    private readonly StructuralModel model;
    private readonly Floor floor;
    private readonly PrecastUnits units;
    private readonly Axis direction;
    private readonly List<Level> levels;
    private (RequiredSeating Seating, string Place, string Demand)? worst;

    public SeatingComparison(StructuralModel model, Floor floor, double topping)
    {
        (this.model, this.floor, units, direction) = (model, floor, floor.Units!, floor.SpanDirection!.Value);

        // A flange-hung tee bears under its flange, not at the foot of its webs.
        double seatDepth = topping + (units.Details is { FlangeHung: true } hung ? hung.FlangeDepthMm ?? 50 : units.DepthMm);
        levels = [.. floor.Storeys.Select(storey => At(storey - 1, seatDepth))];
    }

    public void Observe(DesignResponse response)
    {
        foreach (var level in levels)
        {
            foreach (var (place, position, situation) in level.Units)
            {
                double drift = response.Drift(model.Sway.Line(direction, position), level.Storey, storeys: 2);
                var seating = level.Ductile with
                {
                    Elongation = situation.InElongationZone ? situation.Hinges.Sum(hinge => Elongation(hinge, drift, response.Sp)) : 0,
                    Rotation = RequiredSeating.LossByRotation(Math.Max(drift - situation.YieldDrift, 0), level.SeatHeight, response.Sp),
                };
                if (worst is null || seating.Sum > worst.Value.Seating.Sum)
                {
                    worst = (seating, Invariant($"floor {level.Storey + 1}, {place}"),
                        Invariant($" Drift {Units.ToPercent(drift):0.00}%, Sp {response.Sp:0.00}. {response.Description}"));
                }
            }
        }
    }

    public Comparison Result(bool ductile)
    {
        var nominal = levels.MaxBy(level => level.Nominal.Sum)!;
        var (seating, place, demand) = ductile ? worst!.Value : (nominal.Nominal, Invariant($"floor {nominal.Storey + 1}"), "");
        string note = Invariant($"{(ductile ? "Ductile" : "Nominally ductile")} structure. In mm: bearing {seating.Bearing:0.#}, ")
            + Invariant($"ledge spalling {seating.LedgeSpalling:0.#}, unit spalling {seating.UnitSpalling:0.#}, ")
            + Invariant($"elongation {seating.Elongation:0.#}, rotation {seating.Rotation:0.#}, shortening {seating.Shortening:0.#}, ")
            + Invariant($"tolerance {seating.Tolerance:0.#}; at least {seating.Least:0}.");
        return new("Floor seating", $"{FloorNames.Subject(floor)}: {place}", ductile ? "18.8.1" : "18.7.4.3", seating.Length, units.SeatingMm, "mm",
            units.SeatingMm >= seating.Length, note + demand);
    }

    /// <summary>At the peak of the MCE. A unit that spans past a hinge halves its elongation (clause 7.8).</summary>
    public static double Elongation(ElongatingHinge hinge, double drift, double sp)
    {
        double rotation = PeakMovement.AtMce(StrainIndex.BeamRotation(drift, hinge.YieldDrift, hinge.BayMm, hinge.HingeSpacingMm), sp);
        return (hinge.Restraint == HingeRestraint.R1 ? 0.5 : 1) * PeakMovement.Elongation(rotation, hinge.BeamDepthMm, hinge.BarCentresMm);
    }

    private Level At(int storey, double seatDepth)
    {
        CrossSection[] supports =
        [
            .. model.Plan.Grids.Where(grid => grid.Line.Direction != direction && !grid.IsWall)
                .SelectMany(grid => grid.ColumnPositions(storey).Select(bay => grid.Beam(storey, bay))).OfType<MemberGroup>()
                .Select(beam => model.Book.Section(beam)).Distinct(),
        ];
        return new(
            storey, [.. new UnitPlacement(model, units, direction, storey).Find().Select(unit => (unit.Place, unit.Position, unit.Situation))],
            supports.Select(beam => Math.Abs((beam.Depth / 2) - seatDepth)).DefaultIfEmpty(seatDepth).Max(),
            AtRest(ductile: false), AtRest(ductile: true));

        RequiredSeating AtRest(bool ductile)
        {
            const double Bar = RequiredSeating.UsualLedgeBar;
            double ledge = supports.Select(beam => RequiredSeating.SpallingOfLedge(ductile, beam.Cover, beam.Ties.Diameter, beam.LargestBar))
                .DefaultIfEmpty(RequiredSeating.SpallingOfLedge(ductile, RequiredSeating.UsualSpalling, Bar, Bar)).Max();
            return new(
                units.SpanMm, floor.Type == FloorType.FlatSlab,
                RequiredSeating.BearingLength(units.BearingLengthMm ?? (floor.Type == FloorType.DoubleTee ? TeeBearing : null)),
                (units.Details?.LedgeArmoured ?? units.Armoured) == true ? 0 : Math.Max(ledge, units.Details?.FaceShellMm ?? 0),
                (units.Details?.UnitArmoured ?? units.Armoured) == true ? 0 : RequiredSeating.UsualSpalling,
                RequiredSeating.UsualShortening(units.SpanMm), units.SeatingMeasured == true ? 0 : RequiredSeating.UsualTolerance);
        }
    }

    private sealed record Level(
        int Storey, (string Place, double Position, UnitSituation Situation)[] Units, double SeatHeight, RequiredSeating Nominal,
        RequiredSeating Ductile);
}
