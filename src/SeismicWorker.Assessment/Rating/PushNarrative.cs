using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Results;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating;

/// <summary>A push in words.</summary>
internal static class PushNarrative
{
    public static PushSummary Summary(PushResponse push) => new()
    {
        LoadCase = push.Facts.LoadCase,
        Mechanism = Mechanism(push),
        Ending = Ending(push),
        PeakShearN = push.Curve.PeakShear,
        YieldDisplacementMm = push.Facts.YieldDisplacement,
        DemandDisplacementMm = push.Facts.AtDemand.Displacement,
        NbsA = 100 * push.Scores.At(push.Curve.End).Share,
        EquilibriumResidual = push.Curve.Residual,
        Curve = [.. push.Scores.Systems.Select(system => new CurvePoint(system.Displacement, system.Shear))],
    };

    public static string Ending(PushResponse push) => push.Curve.Ending switch
    {
        PushEnding.StrengthLoss => "The base shear falls to 0.8 of its peak.",
        PushEnding.Instability => "The building becomes unstable, and loses its strength at once.",
        _ => "A storey reaches 6% drift, where the analysis stops, with its strength still above 0.8 of the peak.",
    };

    /// <summary>Read from the hinges that formed in the frames that run the way of the push.</summary>
    public static string Mechanism(PushResponse push)
    {
        SortedSet<int> swayStoreys = [], beamFloors = [];
        int columnHinges = 0, failedBeams = 0, failedColumns = 0;
        foreach (var state in push.Frames.Where(state => (push.Case.Direction == Model.Axis.X ? state.Line.X : state.Line.Y) != 0))
        {
            // A column that failed at one end makes a storey mechanism only if the beams above it stayed elastic.
            bool[] unhinged = new bool[state.Frame.Storeys], failedAtOneEnd = new bool[state.Frame.Storeys];
            foreach (var (index, member) in state.Frame.Members.Index())
            {
                bool start = double.IsFinite(state.History.Yielded[2 * index]), end = double.IsFinite(state.History.Yielded[(2 * index) + 1]);
                bool failed = double.IsFinite(Math.Min(state.History.Exhausted[2 * index], state.History.Exhausted[(2 * index) + 1]));
                if (member.IsColumn)
                {
                    bool hinged = (start || member.Pinned) && end;
                    unhinged[member.Storey] |= !hinged && !failed;
                    failedAtOneEnd[member.Storey] |= !hinged && failed;
                    columnHinges += (start && member.Storey > 0 ? 1 : 0) + (end && member.Storey < state.Frame.Storeys - 1 ? 1 : 0);
                    failedColumns += failed ? 1 : 0;
                }
                else if (start || end)
                {
                    beamFloors.Add(member.Storey + 1);
                    unhinged[member.Storey] |= failedAtOneEnd[member.Storey];
                    failedBeams += failed ? 1 : 0;
                }
            }

            swayStoreys.UnionWith(Enumerable.Range(1, unhinged.Length).Where(storey => !unhinged[storey - 1]));
        }

        string beams = beamFloors.Count == 1 ? Invariant($"at floor {beamFloors.Min}") : Invariant($"from floor {beamFloors.Min} to {beamFloors.Max}");
        string kind = swayStoreys.Count > 0 ? $"Column sway in storey {string.Join(" and ", swayStoreys)}."
            : beamFloors.Count == 0 ? "Columns hinge, and no full mechanism forms."
            : columnHinges == 0 ? $"Beam sway, with beam hinges {beams}."
            : $"Mixed sway, with column hinges and beam hinges {beams}.";
        return failedBeams + failedColumns == 0 ? kind : Invariant($"{kind} Beams past their capacity: {failedBeams}; columns: {failedColumns}.");
    }
}
