using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>One line in elevation: which group, if any, gives each beam and each column. A wall counts as a column. Storeys and positions count from 0 here.</summary>
internal sealed class MemberGrid
{
    private readonly MemberGroup?[,] columns;
    private readonly MemberGroup?[,] beams;

    public MemberGrid(Line line, int storeys, Notes notes)
    {
        Line = line;
        Along = new double[line.BaysMm.Count + 1];
        Along[0] = line.StartMm;
        for (int bay = 0; bay < line.BaysMm.Count; bay++)
        {
            Along[bay + 1] = Along[bay] + line.BaysMm[bay];
        }

        columns = Assign(IsWall ? MemberRole.Wall : MemberRole.Column, storeys, Along.Length, notes);
        beams = Assign(MemberRole.Beam, storeys, Along.Length - 1, notes);
        Storeys = Enumerable.Range(0, storeys).Count(storey => ColumnPositions(storey).Any());
        CheckSupport(storeys, notes);
    }

    public Line Line { get; }

    /// <summary>Each column's coordinate along the line.</summary>
    public double[] Along { get; }

    /// <summary>How many storeys have a column.</summary>
    public int Storeys { get; }

    public bool IsFrame => Line.Kind == LineKind.Frame;

    public bool IsWall => Line.Kind == LineKind.Wall;

    private string Upright => IsWall ? "wall" : "column";

    /// <summary>Every column, storey by storey from the ground.</summary>
    public List<(int Storey, int Position)> Places() => [.. Enumerable.Range(0, Storeys).SelectMany(storey => ColumnPositions(storey).Select(position => (storey, position)))];

    /// <summary>Null where there is none, beyond the grid included.</summary>
    public MemberGroup? Column(int storey, int position) => At(columns, storey, position);

    public MemberGroup? Beam(int storey, int bay) => At(beams, storey, bay);

    public IEnumerable<int> ColumnPositions(int storey) => Enumerable.Range(0, Along.Length).Where(position => Column(storey, position) is not null);

    public (double X, double Y) Point(int position) => Line.Direction == Axis.X ? (Along[position], Line.PositionMm) : (Line.PositionMm, Along[position]);

    /// <summary>To where another line puts the same column. The bays keep the lengths that were given.</summary>
    public void MoveColumn(int position, double along) => Along[position] = along;

    public string ColumnName(int storey, int position) => Invariant($"Line {Line.Id}, {Upright} {position + 1}, storey {storey + 1}");

    public string BeamName(int storey, int bay) => Invariant($"Line {Line.Id}, bay {bay + 1}, floor {storey + 1}");

    private static MemberGroup? At(MemberGroup?[,] grid, int storey, int position) =>
        (uint)storey < grid.GetLength(0) && (uint)position < grid.GetLength(1) ? grid[storey, position] : null;

    private static bool IsInside(MemberGroup inner, MemberGroup outer) =>
        inner.Storeys.All(outer.Storeys.Contains) && inner.Positions.All(outer.Positions.Contains);

    private static MemberGroup Content(MemberGroup group) => group with { Storeys = [], Positions = [], Source = null };

    private MemberGroup?[,] Assign(MemberRole role, int storeys, int positions, Notes notes)
    {
        var grid = new MemberGroup?[storeys, positions];
        var groups = Line.Members.Where(group => group.Role == role).OrderBy(group => group.Storeys.Count * group.Positions.Count).ToList();
        foreach (var group in groups.Where(group => group.Storeys.Any(s => s < 1 || s > storeys) || group.Positions.Any(p => p < 1 || p > positions)))
        {
            notes.Error(group.Source, "positions", $"These members lie outside line {Line.Id}.",
                Invariant($"Keep to storeys 1 to {storeys} and positions 1 to {positions}."));
        }

        // The smallest group goes first and keeps its cells, and every other group there must hold it whole or agree with it.
        foreach (var group in groups)
        {
            HashSet<MemberGroup> met = new(ReferenceEqualityComparer.Instance);
            foreach (int storey in group.Storeys.Where(storey => storey >= 1 && storey <= storeys))
            {
                foreach (int position in group.Positions.Where(position => position >= 1 && position <= positions))
                {
                    var first = grid[storey - 1, position - 1] ??= group;
                    if (!ReferenceEquals(first, group) && met.Add(first) && Clash(first, group))
                    {
                        string other = first.Source is { } source ? Invariant($"row {source.Row}") : "another group";
                        notes.Error(group.Source, "storeys",
                            Invariant($"This row and {other} both give position {position} in storey {storey} of line {Line.Id}, and neither lies inside the other."),
                            "Split the rows so that they do not overlap, or so that the exception lies wholly inside the general row.");
                    }
                }
            }
        }

        for (int storey = 0; storey < storeys; storey++)
        {
            for (int position = 0; position < positions; position++)
            {
                grid[storey, position] = grid[storey, position] is { SectionId: not null } group ? group : null;
            }
        }

        return grid;

        static bool Clash(MemberGroup smaller, MemberGroup larger) =>
            Content(smaller) != Content(larger) && (!IsInside(smaller, larger) || IsInside(larger, smaller));
    }

    private void CheckSupport(int storeys, Notes notes)
    {
        foreach (var stray in Line.Members.Where(group => group.Role == (IsWall ? MemberRole.Column : MemberRole.Wall)))
        {
            notes.Error(stray.Source, "role", $"Line {Line.Id} can hold only {Upright}s and beams.", "Put walls on a line of kind wall, and columns on a frame or gravity line.");
        }

        if (IsWall && Line.PinnedBase == true)
        {
            notes.Error(Line.Source, "base", $"The walls of line {Line.Id} are pinned, which is not supported.", "Leave the base fixed, and enter your own score for the foundations.");
        }

        if (Storeys == 0)
        {
            notes.Error(Line.Source, "line_id", $"Line {Line.Id} has no {Upright}s.", $"Give it {Upright}s in the members table, or remove it.");
            return;
        }

        for (int storey = 0; storey < storeys; storey++)
        {
            for (int position = 0; position < Along.Length; position++)
            {
                if (storey > 0 && Column(storey, position) is { } column && Column(storey - 1, position) is null)
                {
                    notes.Error(column.Source, "storeys", $"{ColumnName(storey, position)} has no {Upright} under it. Transfer structures are not supported.",
                        $"Give this {Upright} in every storey down to the ground.");
                }

                if (Beam(storey, position) is { } beam && (Column(storey, position) is null || Column(storey, position + 1) is null))
                {
                    notes.Error(beam.Source, "positions", $"The beam at {BeamName(storey, position)} lacks a {Upright} under one end.",
                        $"Add the {Upright}, or leave the beam out with the section 'none'.");
                }
            }

            if (IsFrame && ColumnPositions(storey).Skip(1).Any() && Enumerable.Range(0, Along.Length).All(bay => Beam(storey, bay) is null))
            {
                notes.Doubt(Line.Source, "line_id", Invariant($"Frame {Line.Id} has no beams at floor {storey + 1}."),
                    "Give its beams in the members table, unless the columns really stand alone there.");
            }
        }
    }
}
