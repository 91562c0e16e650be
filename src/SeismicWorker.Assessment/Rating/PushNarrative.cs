using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Results;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating;

/// <summary>A push in words.</summary>
internal static class PushNarrative
{
    public static PushSummary Summary(PushResponse push) => new()
    {
        LoadCase = push.Case.Name,
        Mechanism = Mechanism(push),
        Ending = Ending(push),
        PeakShearN = push.Curve.PeakShear,
        YieldDisplacementMm = push.Scores.YieldAt(push.Curve.Peak).Displacement,
        DemandDisplacementMm = push.Scores.AtDemand.System.Displacement,
        NbsA = 100 * push.Scores.At(push.Curve.End).Share,
        EquilibriumResidual = push.Curve.Residual,
        Curve = [.. push.Scores.Systems.Select(system => new CurvePoint(system.Displacement, system.Shear))],
    };

    public static string Ending(PushResponse push) => push.Curve.Ending switch
    {
        PushEnding.StrengthLoss => push.Curve.IsRemnant
            ? "The base shear drops below 0.8 of its peak, and what is left carries on until it is spent too."
            : "The base shear falls to 0.8 of its peak.",
        PushEnding.StrengthLossWithReserve => "The base shear falls to 0.8 of its peak after a mechanism has formed, which is the end under C5.7. "
            + "What is left would stand more, so a weaker building that has no mechanism by then can score higher.",
        PushEnding.UnsolvedAfterDrop => "The base shear falls to 0.8 of its peak. The analysis of what is left failed, so that earns no credit.",
        PushEnding.Instability => "The building becomes unstable, and loses its strength at once.",
        _ => "A storey reaches 6% drift, where the analysis stops, "
            + (push.Curve.IsRemnant ? "before what is left after a drop in strength forms a mechanism." : "with its strength still above 0.8 of the peak."),
    };

    /// <summary>Read from the hinges that formed in the lines that run the way of the push.</summary>
    public static string Mechanism(PushResponse push)
    {
        int frames = push.Strengths.Frames.Length;
        var (inFrames, inWalls) = (Along(push.Frames.Take(frames)), Along(push.Frames.Skip(frames)));
        var failed = inFrames.Concat(inWalls).SelectMany(state => state.History.Exhausted.Index().Where(each => double.IsFinite(each.Item))
            .Select(each => state.Frame.FailWith(each.Index).Min()).Distinct()).Count();
        string[] parts =
        [
            inWalls.Count == 0 ? "" : WallMechanism(inWalls), inFrames.Count == 0 ? "" : FrameMechanism(inFrames),
            failed == 0 ? "" : Invariant($"Members and joints past their capacity: {failed}."),
        ];
        return string.Join(' ', parts.Where(part => part.Length > 0));

        List<FrameState> Along(IEnumerable<FrameState> lines) => [.. lines.Where(state => (push.Case.Direction == Model.Axis.X ? state.Line.X : state.Line.Y) != 0)];
    }

    private static bool Yielded(FrameState state, int hinge) => double.IsFinite(state.History.Yielded[hinge]);

    private static string Storeys(IEnumerable<int> storeys) => string.Join(" and ", storeys.Distinct().Order().Select(storey => storey + 1));

    private static string WallMechanism(List<FrameState> lines)
    {
        var members = lines.SelectMany(state => state.Frame.Members.Select((member, index) => (
            member.IsColumn, member.Storey, Hinged: Yielded(state, 2 * index) || Yielded(state, (2 * index) + 1),
            Sheared: member.IsColumn && Yielded(state, state.Frame.SlipHinge(index))))).ToList();
        string hinged = Storeys(members.Where(each => each is { IsColumn: true, Hinged: true }).Select(each => each.Storey));
        string sheared = Storeys(members.Where(each => each.Sheared).Select(each => each.Storey));
        string[] parts =
        [
            hinged.Length == 0 ? "" : $"Walls hinge in storey {hinged}.", sheared.Length == 0 ? "" : $"Walls fail in shear in storey {sheared}.",
            hinged.Length + sheared.Length == 0 ? "The walls stay elastic." : "", members.Exists(each => each is { IsColumn: false, Hinged: true }) ? "Coupling beams yield." : "",
        ];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }

    private static string FrameMechanism(List<FrameState> lines)
    {
        SortedSet<int> swayStoreys = [], beamFloors = [];
        bool columnsHinge = false, anyHinge = false;
        foreach (var state in lines)
        {
            // A column that failed at one end makes a storey mechanism only if the beams above it stayed elastic.
            bool[] unhinged = new bool[state.Frame.Storeys], failedAtOneEnd = new bool[state.Frame.Storeys];
            foreach (var (index, member) in state.Frame.Members.Index())
            {
                bool start = Yielded(state, 2 * index), end = Yielded(state, (2 * index) + 1);
                anyHinge |= start || end;
                if (member.IsColumn)
                {
                    bool failed = double.IsFinite(Math.Min(state.History.Exhausted[2 * index], state.History.Exhausted[(2 * index) + 1]));
                    bool hinged = (start || member.Pinned) && end;
                    unhinged[member.Storey] |= !hinged && !failed;
                    failedAtOneEnd[member.Storey] |= !hinged && failed;
                    columnsHinge |= (start && member.Storey > 0) || (end && member.Storey < state.Frame.Storeys - 1);
                }
                else if (start || end)
                {
                    beamFloors.Add(member.Storey + 1);
                    unhinged[member.Storey] |= failedAtOneEnd[member.Storey];
                }
            }

            swayStoreys.UnionWith(Enumerable.Range(0, unhinged.Length).Where(storey => !unhinged[storey]));
        }

        bool joints = lines.Exists(state => state.History.Yielded.Skip(state.Frame.SlipHinge(0)).Any(double.IsFinite));
        string beams = beamFloors.Count == 1 ? Invariant($"at floor {beamFloors.Min}") : Invariant($"from floor {beamFloors.Min} to {beamFloors.Max}");
        string kind = swayStoreys.Count > 0 ? $"Column sway in storey {Storeys(swayStoreys)}."
            : !anyHinge ? "The beams and columns stay elastic."
            : beamFloors.Count == 0 ? "Columns hinge, and no beam does."
            : !columnsHinge ? $"Beam sway, with beam hinges {beams}."
            : $"Mixed sway, with column hinges and beam hinges {beams}.";
        return joints ? $"{kind} Joints reach their shear strength." : kind;
    }
}
