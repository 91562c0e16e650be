using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A column that only follows the drift in one direction: a gravity column, or a frame column out of its frame's plane.</summary>
/// <param name="Position">Its coordinate across <paramref name="Direction"/>.</param>
/// <param name="DriftFactor">Storey height over clear height, which turns storey drift into chord rotation.</param>
internal sealed record GravityColumn(
    string Element, int Storey, Axis Direction, double Position, double DriftFactor, bool StaysElastic, bool GravityRedistributes, ColumnCapacity Capacity,
    JointTies JointTies)
{
    /// <summary>The second and third conditions of C5.3.2.</summary>
    public bool IsNonDuctile { get; } = JointTies.MakeNonDuctile(Capacity);

    /// <summary>Where it stands, and the row that describes it.</summary>
    public required (ColumnStack Stack, MemberGroup Group) Input { get; init; }

    public static List<GravityColumn> AllIn(Plan plan, Deck[] decks, SectionBook book, Notes notes)
    {
        List<GravityColumn> columns = [];
        for (int storey = 0; storey < plan.Plates.Count; storey++)
        {
            foreach (var stack in plan.StacksIn(storey).Where(stack => !stack.IsWall))
            {
                var stations = stack.In(storey).ToList();
                CheckStack(stack, stations, storey, book, notes);
                foreach (var direction in (ReadOnlySpan<Axis>)[Axis.X, Axis.Y])
                {
                    var station = stations.FirstOrDefault(each => each.Grid.Line.Direction == direction, stations[0]);
                    if (!(station.Grid.IsFrame && station.Grid.Line.Direction == direction))
                    {
                        columns.Add(Of(stack, station, storey, direction, plan.Plates[storey].Rigid.StoreyHeight, decks[storey], book, notes));
                    }
                }
            }
        }

        return columns;
    }

    private static GravityColumn Of(ColumnStack stack, Station station, int storey, Axis direction, double height, Deck deck, SectionBook book, Notes notes)
    {
        var group = station.Grid.Column(storey, station.Position)!;
        var section = SectionIn(storey);
        double beamDepth = stack.Beams(storey).Select(beam => book.Section(beam.Group).Depth).DefaultIfEmpty().Max();
        double clear = group.ClearHeightMm ?? height - Math.Max(beamDepth, deck.Depth);
        if (group.ClearHeightMm is null && beamDepth == 0)
        {
            notes.Default($"Line {station.Grid.Line.Id}, columns {section.Input.Id}", "clear_height_m", Units.ToMetres(clear),
                "The storey height less the floor's depth, since no beam was given");
        }

        if (stack.Beams(storey).Count() is > 0 and < 4 && !stack.Beams(storey).Any(beam => beam.Grid.IsFrame)
            && !Joints.JointTies.AreKnown(section.Input, book.Year))
        {
            notes.LeaveOut("beam-column joints of gravity lines (no joint_ties given)");
        }

        if (group.TiedToFloor == false && !station.Grid.IsFrame)
        {
            notes.LeaveOut("buckling of untied gravity columns");
        }

        string name = station.Grid.ColumnName(storey, station.Position);
        if (clear > height || clear < section.Depth / 2)
        {
            notes.Error(group.Source, "clear_height_m", Invariant($"{name} has a clear height of {clear:0} mm in a storey of {height:0} mm."),
                "Check the storey height, the clear height and the depths of the column and beams.");
            clear = height;
        }

        return new(
            $"{name}, sway in {direction}", storey, direction, stack.Across(direction), height / clear, stack.Claims(storey, each => each.StaysElastic),
            stack.Claims(storey, each => each.GravityRedistributes), book.Column(section, new(stack.Gravity[storey], stack.Gravity[storey], clear / 2)),
            new(stack, storey, SectionIn, book.Year))
        {
            Input = (stack, group),
        };

        CrossSection SectionIn(int floor) => book.Section(station.Grid.Column(floor, station.Position)!, acrossLine: station.Grid.Line.Direction != direction);
    }

    private static void CheckStack(ColumnStack stack, List<Station> stations, int storey, SectionBook book, Notes notes)
    {
        var (first, group) = (stations[0], stations[0].Grid.Column(storey, stations[0].Position)!);
        var section = book.Section(group);
        if (stack.Gravity[storey] >= 0.9 * section.Bending.SquashLoad)
        {
            notes.Error(group.Source, "section_id",
                Invariant($"{first.Grid.ColumnName(storey, first.Position)} carries {Units.ToKn(stack.Gravity[storey]):0} kN of gravity load, which would crush it."),
                "Check its section and the floor weights, and that every column is on a line.");
        }

        foreach (var other in stations.Skip(1))
        {
            var otherGroup = other.Grid.Column(storey, other.Position)!;
            bool turned = (other.Grid.Line.Direction != first.Grid.Line.Direction) ^ group.Rotated ^ otherGroup.Rotated;
            var (a, b) = (section.Input, book.Section(otherGroup).Input);
            if ((a.WidthMm, a.DepthMm) != (turned ? (b.DepthMm, b.WidthMm) : (b.WidthMm, b.DepthMm)))
            {
                notes.Doubt(otherGroup.Source, "rotated",
                    $"Lines {first.Grid.Line.Id} and {other.Grid.Line.Id} share a column, but sections {a.Id} and {b.Id} give it different sizes in plan.",
                    "A section's depth lies along its line. Use one section, and set rotated on one of the lines.");
            }
        }
    }
}
