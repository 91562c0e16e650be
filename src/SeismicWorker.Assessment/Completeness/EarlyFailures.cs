using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Completeness;

/// <summary>Failures that the push carries on past and that no mode scores. A rating above one of them must say so.</summary>
internal sealed class EarlyFailures(StructuralModel model)
{
    /// <summary>A failure within this share of the governing score is as good as scored.</summary>
    private const double Near = 0.99;

    private readonly Dictionary<(int Line, bool? Forward), ILookup<bool, HingeName>> byBrittleness = [];
    private FailedBeam? first, firstBrittle;
    private double drop = double.PositiveInfinity;

    public void Observe(IStructureResponse response)
    {
        drop = Math.Min(drop, 100 * response.FirstDrop);
        foreach (var (line, frame) in model.Frames.Index().Where(each => model.Directions.Contains(each.Item.Direction)))
        {
            foreach (var hinges in HingesOf(line, frame.Direction == response.Case.Direction ? response.Case.Forward : null))
            {
                if (response.FirstFailure(hinges) is not var (hinge, share))
                {
                    continue;
                }

                var beam = new FailedBeam(frame, hinge.Member, 100 * share);
                first = beam.IsSoonerThan(first) ? beam : first;
                firstBrittle = (hinges.Key || share == 0) && beam.IsSoonerThan(firstBrittle) ? beam : firstBrittle;
            }
        }
    }

    public void Note(double governingScore, Notes notes)
    {
        double rated = Near * Math.Min(governingScore, 100);
        if (firstBrittle is { } brittle && brittle.Score < rated)
        {
            notes.LeaveIncomplete(new(Subjects.Beams, "one fails with no ductility before the rating is reached",
                "Assess whether the beams still carry their floor once they have failed.")
            {
                Detail = brittle.Score == 0 ? $"The beam at {brittle.Name} fails under gravity alone."
                    : Invariant($"The beam at {brittle.Name} fails at {brittle.Score:0}% of the earthquake."),
            });
        }
        else if (first is { } beam && beam.Score < rated)
        {
            notes.Warn(beam.Source, null,
                Invariant($"The beam at {beam.Name} runs out of rotation at {beam.Score:0}% of the earthquake, which is below the rating."),
                "The rating takes it to go on carrying its floor as a pinned beam. If it cannot, give that score in the scores table.");
        }

        if (drop < rated)
        {
            notes.Warn(model.Building.Source, null,
                Invariant($"The base shear drops by a fifth at {drop:0}% of the earthquake, before any mechanism. The rating relies on what is left."),
                "If what is left cannot be relied on, give that score in the scores table.");
        }
    }

    /// <param name="forward">Null for a frame that only twist moves, which may be either way.</param>
    private ILookup<bool, HingeName> HingesOf(int line, bool? forward)
    {
        if (!byBrittleness.TryGetValue((line, forward), out var hinges))
        {
            byBrittleness[(line, forward)] = hinges = (
                from beam in model.Frames[line].Beams.Index()
                from part in (HingePart[])[HingePart.BeamStart, HingePart.BeamEnd]
                select (Hinge: new HingeName(line, part, beam.Index),
                    Brittle: IsBrittle(beam.Item.Capacity, part, forward ?? true) || IsBrittle(beam.Item.Capacity, part, forward ?? false)))
                .ToLookup(each => each.Brittle, each => each.Hinge);
        }

        return hinges;

        static bool IsBrittle(BeamCapacity beam, HingePart end, bool forward) =>
            (forward ? beam.Forward : beam.Backward).ControlledByShear || beam.Hinge(end == HingePart.BeamStart, forward).Rotation == 0;
    }

    private sealed record FailedBeam(MomentFrame Frame, int Index, double Score)
    {
        public string Name => Frame.Grid.BeamName(Frame.Beams[Index].Storey, Frame.Beams[Index].Bay);

        public SourceRow? Source => Frame.Grid.Beam(Frame.Beams[Index].Storey, Frame.Beams[Index].Bay)!.Source;

        public bool IsSoonerThan(FailedBeam? other) => other is null || Score < (1 - 1e-6) * other.Score;
    }
}
