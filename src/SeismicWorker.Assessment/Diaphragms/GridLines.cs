using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The coordinates of a grillage's nodes along one axis: at every edge, beam, column, wall end and opening, and evenly between.</summary>
internal sealed class GridLines
{
    /// <summary>Features this close share a line, since a sliver of a cell has no useful diagonal.</summary>
    public const double SameLine = 500;

    /// <summary>So that rounding never decides a round number.</summary>
    public const double Slack = 1e-3;

    private readonly List<(double Last, int Index)> features = [];

    public GridLines(FloorLayout floor, Axis axis, double spacing)
    {
        var (low, high) = floor.Edges.Along(axis);
        List<(double At, bool IsLine)> marks = [(low, false), (high, false)];
        foreach (var run in floor.Chords.Select(chord => chord.Run).Concat(floor.Columns))
        {
            marks.AddRange(run.Direction == axis ? [(run.From, false), (run.To, false)] : [(run.Position, true)]);
        }

        foreach (var (from, to) in floor.Openings.Select(opening => opening.Along(axis)))
        {
            marks.AddRange([(Math.Clamp(from, low, high), false), (Math.Clamp(to, low, high), false)]);
        }

        marks.Sort((a, b) => a.At.CompareTo(b.At));
        double near = Math.Min(SameLine, spacing / 2) + Slack;
        List<double> lines = [];
        for (int first = 0, next; first < marks.Count; first = next)
        {
            for (next = first + 1; next < marks.Count && marks[next].At - marks[next - 1].At <= near;)
            {
                next++;
            }

            var close = marks[first..next];
            var leading = close.Exists(mark => mark.IsLine) ? close.FindAll(mark => mark.IsLine) : close;
            double at = (leading[0].At + leading[^1].At) / 2, before = lines.Count == 0 ? at : lines[^1];
            int parts = (int)Math.Ceiling((at - before - Slack) / spacing);
            for (int part = 1; part < parts; part++)
            {
                lines.Add(before + ((at - before) * part / parts));
            }

            features.Add((close[^1].At, lines.Count));
            lines.Add(at);
        }

        At = [.. lines];
    }

    public double[] At { get; }

    public int Count => At.Length;

    /// <summary>The line that a feature of the floor was put on.</summary>
    public int IndexOf(double coordinate)
    {
        foreach (var (last, index) in features)
        {
            if (coordinate <= last + Slack)
            {
                return index;
            }
        }

        return Count - 1;
    }

    /// <summary>Halfway to the next line on one side, −1 or 1; the line itself if there is none.</summary>
    public double Halfway(int index, int side) => (At[index] + At[Math.Clamp(index + side, 0, Count - 1)]) / 2;
}
