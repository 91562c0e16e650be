using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating;

/// <summary>Names the members that gravity alone exhausts, or has begun to, since their scores then say little about earthquakes.</summary>
internal static class GravityWarnings
{
    private const string Mend = "Check the floor's weight, the span and the section. If they are right, review it under gravity load first.";

    /// <summary>A joint with less than a quarter of its strength to spare is worth naming, since it is brittle.</summary>
    private const double HeavyShare = 0.75;

    private enum Stage
    {
        Elastic,
        Yielded,
        Exhausted,
    }

    /// <param name="settled">The frames under gravity, with and without any slip of bars, and with no sway axial load in their strengths.</param>
    public static void Note(StructuralModel model, IReadOnlyList<FrameState>[] settled, Notes notes)
    {
        var members = settled.SelectMany(frames => model.Frames.Zip(frames)).Where(each => model.Directions.Contains(each.First.Direction))
            .SelectMany(each => Strained(each.First, each.Second))
            .GroupBy(member => (member.Kind, member.Name), (_, alike) => alike.MaxBy(member => (member.Strain.Stage, member.Strain.Share))!);
        foreach (var kind in members.GroupBy(member => (member.Kind, member.Strain.Stage)).OrderByDescending(kind => kind.Key.Stage))
        {
            var worst = kind.MaxBy(member => Math.Round(member.Strain.Share, 6))!;
            string which = $"the {worst.Kind} at {worst.Name}" + (kind.Count() > 1 ? Invariant($" (and {kind.Count() - 1} more)") : "");
            notes.Warn(worst.Source, null, kind.Key.Stage switch
            {
                Stage.Exhausted => $"Gravity alone takes {which} to its limit, before any earthquake.",
                Stage.Yielded => Invariant($"Gravity alone takes {which} to its strength, and to {100 * worst.Strain.Share:0}% of its deformation limit."),
                _ => Invariant($"Gravity alone takes {which} to {100 * worst.Strain.Share:0}% of its strength, which leaves little for an earthquake."),
            }, Mend);
        }
    }

    /// <summary>A beam that only yields is left out: it hands its moment to its span, as it was designed to.</summary>
    private static IEnumerable<Member> Strained(MomentFrame frame, FrameState state)
    {
        var grid = frame.Grid;
        foreach (var (index, column) in frame.Columns.Index())
        {
            if (AtWorseEnd(state, index) is { Stage: > Stage.Elastic } strain)
            {
                yield return new("column", grid.ColumnName(column.Storey, column.Position), grid.Column(column.Storey, column.Position)!.Source, strain);
            }
        }

        foreach (var (index, beam) in frame.Beams.Index())
        {
            if (AtWorseEnd(state, frame.Columns.Length + index) is { Stage: Stage.Exhausted } strain)
            {
                yield return new("beam", grid.BeamName(beam.Storey, beam.Bay), grid.Beam(beam.Storey, beam.Bay)!.Source, strain);
            }
        }

        foreach (var (core, column) in frame.Cores.Select(joint => frame.Columns[joint]).Index())
        {
            if (StrainOf(state, state.Frame.SlipHinge(core)) is ({ Stage: > Stage.Elastic } or { Share: >= HeavyShare }) and var strain)
            {
                yield return new("joint", Invariant($"Line {grid.Line.Id}, column {column.Position + 1}, floor {column.Storey + 1}"),
                    grid.Column(column.Storey, column.Position)!.Source, strain);
            }
        }
    }

    private static (Stage Stage, double Share) AtWorseEnd(FrameState state, int member) =>
        new[] { StrainOf(state, 2 * member), StrainOf(state, (2 * member) + 1) }.Max();

    /// <summary>The share is of the strength while elastic, and then of the deformation limit.</summary>
    private static (Stage Stage, double Share) StrainOf(FrameState state, int hinge)
    {
        var (limits, moment, turn) = (state.Limits[hinge], state.Moments[hinge], state.Rotations[hinge]);
        return state.History.Exhausted[hinge] == 0 ? (Stage.Exhausted, 1)
            : state.History.Yielded[hinge] == 0
                ? (Stage.Yielded, (limits.YieldRotation + Math.Abs(turn)) / (limits.YieldRotation + limits.Rotation(Math.Sign(turn))))
            : (Stage.Elastic, Math.Abs(moment) / limits.Strength(Math.Sign(moment)));
    }

    private sealed record Member(string Kind, string Name, SourceRow? Source, (Stage Stage, double Share) Strain);
}
