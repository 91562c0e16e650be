using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>What the walls of one storey do to precast units that span in one direction (C5E.3.2, C5E.5.4).</summary>
internal sealed class WallSupports(StructuralModel model, Axis direction, int storey)
{
    /// <summary>A slender wall stays elastic for longer than the starters and gravity beams that sway with it.</summary>
    private const double GreatestElasticDrift = 0.005;

    /// <summary>δe where no frame gives one: the least yield drift at the base of the walls that run along the span.</summary>
    public double ElasticDrift() => Math.Min(GreatestElasticDrift, model.Walls.Where(line => line.Direction == direction)
        .SelectMany(line => line.UnderGravity.Where((_, index) => line.Storeys[index].Storey == 0))
        .Select(wall => Math.Min(wall.Forward.YieldDrift, wall.Backward.YieldDrift)).DefaultIfEmpty().Min());

    /// <summary>The wall of a parallel line that most lifts one support of a unit, and not the other. Null if none does.</summary>
    public WallLift? Lift(MemberGrid grid, double from, double to)
    {
        if (model.Walls.FirstOrDefault(line => line.Grid == grid) is not { } walls)
        {
            return null;
        }

        var lifts =
            from wall in Here(walls)
            where Covers(grid, wall, @from) != Covers(grid, wall, to)
            let ends = Covers(grid, wall, @from) ? (On: @from, Off: to) : (On: to, Off: @from)
            let atBase = walls.UnderGravity[Array.FindIndex(walls.Storeys, each => each.Position == wall.Position)]
            select new WallLift(wall.Section.Length, Math.Min(atBase.Forward.NeutralAxis, atBase.Backward.NeutralAxis),
                (ends.On - grid.Along[wall.Position]) * Math.Sign(ends.Off - ends.On));
        return lifts.MaxBy(lift => lift.SupportRotation(1, Math.Abs(to - from)));
    }

    /// <summary>Units that end on a wall or coupling beam: at each end of a wall, and in the middle of a beam.</summary>
    /// <returns>With whether the two ends of the unit twist against each other.</returns>
    public IEnumerable<(MemberGrid Grid, string Member, double Position, bool Twisted)> Seats(List<(double From, double To)> spans)
    {
        foreach (var line in model.Walls.Where(line => line.Direction != direction))
        {
            var grid = line.Grid;
            double[] farEnds = [.. spans.Where(span => IsAt(span.From, grid)).Select(span => span.To)];
            foreach (var wall in Here(line).Where(_ => farEnds.Length > 0))
            {
                double centre = grid.Along[wall.Position], half = wall.Section.Length / 2;
                foreach (var (end, position) in new[] { ("start", centre - half), ("end", centre + half) })
                {
                    yield return (grid, FormattableString.Invariant($"the {end} of wall {wall.Position + 1}"), position,
                        !Array.TrueForAll(farEnds, far => IsOnWall(far, position)));
                }

                if (grid.Beam(storey, wall.Position) is not null)
                {
                    double otherFace = grid.Along[wall.Position + 1] - model.Book.HalfDepth(grid.Column(storey, wall.Position + 1)!);
                    yield return (grid, FormattableString.Invariant($"coupling beam {wall.Position + 1}"), (centre + half + otherFace) / 2, true);
                }
            }
        }
    }

    private static bool IsAt(double coordinate, MemberGrid grid) => Math.Abs(coordinate - grid.Line.PositionMm) <= Plan.SamePoint;

    private static bool Covers(MemberGrid grid, WallStorey wall, double coordinate) =>
        Math.Abs(coordinate - grid.Along[wall.Position]) <= (wall.Section.Length / 2) + Plan.SamePoint;

    private IEnumerable<WallStorey> Here(WallLine line) => line.Storeys.Where(wall => wall.Storey == storey);

    private bool IsOnWall(double along, double across) =>
        model.Walls.Any(line => line.Direction != direction && IsAt(along, line.Grid) && Here(line).Any(wall => Covers(line.Grid, wall, across)));
}
