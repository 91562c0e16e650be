using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Modelling;

namespace SeismicWorker.Assessment.Rating;

/// <summary>Runs every push that a building needs.</summary>
internal sealed class PushProgramme(StructuralModel model, SpectralDemand demand, Pushover pushover)
{
    private readonly FrameStrengths[] underGravity = [.. model.Frames.Select(frame => new FrameStrengths(frame, model.Book, new double[frame.Columns.Length], null))];

    /// <summary>The hand check for each direction and sense.</summary>
    public IEnumerable<SwayCheck> SwayChecks() => LoadCase.Sways(model.Sway.Storeys).Where(sway => !sway.Uniform).Select(sway =>
    {
        var mechanism = new Mechanism(model, sway.Direction, sway.Forward, sway.Shares(model.Sway));
        var indices = FloorSwayIndices(sway, Strengths(sway, null)).Values;
        return new SwayCheck(sway.Sway, mechanism.BeamSwayShear,
            [.. mechanism.StoreySwayShears.Select((shear, storey) => new StoreySway(storey + 1, indices.Max(frame => frame.ElementAtOrDefault(storey)), shear))]);
    });

    /// <summary>Each response is valid only until the next is asked for.</summary>
    public IEnumerable<PushResponse> Pushes()
    {
        foreach (var sway in LoadCase.Sways(model.Sway.Storeys))
        {
            var probable = Strengths(sway, null);
            var strongFloors = FloorSwayIndices(sway, probable)
                .ToDictionary(each => each.Key, each => Array.ConvertAll(each.Value, index => index > MomentFrame.SwayIndexLimit));
            FrameStrengths[]? forced = null;
            foreach (double eccentricity in new[] { LoadCase.AccidentalEccentricity, -LoadCase.AccidentalEccentricity })
            {
                var loadCase = sway with { Eccentricity = eccentricity };
                var response = Push(loadCase, probable);
                bool beamsProtectedColumns = AnyBeamYielded(response, strongFloors);
                yield return response;

                // C5.7.1. If no beam at those floors yielded, the columns there have already been left unprotected.
                if (beamsProtectedColumns)
                {
                    yield return Push(loadCase with { ColumnsForced = true }, forced ??= Strengths(sway, strongFloors));
                }
            }
        }
    }

    private Dictionary<MomentFrame, double[]> FloorSwayIndices(LoadCase sway, FrameStrengths[] strengths) => model.Frames.Zip(strengths)
        .Where(each => each.First.Direction == sway.Direction)
        .ToDictionary(each => each.First, each => each.First.FloorSwayIndices(sway.Forward, each.Second.Columns));

    private bool AnyBeamYielded(PushResponse response, Dictionary<MomentFrame, bool[]> floors) => model.Frames.Zip(response.Frames).Any(each =>
        floors.TryGetValue(each.First, out bool[]? marked) && Enumerable.Range(0, 2 * each.First.Beams.Length).Any(hinge =>
            marked[each.First.Beams[hinge / 2].Storey] && double.IsFinite(each.Second.History.Yielded[each.Second.Frame.ColumnHinges + hinge])));

    private FrameStrengths[] Strengths(LoadCase sway, Dictionary<MomentFrame, bool[]>? strongFloors)
    {
        var mechanism = new Mechanism(model, sway.Direction, sway.Forward, sway.Shares(model.Sway), strongFloors);
        return
        [
            .. model.Frames.Select((frame, index) => frame.Direction == sway.Direction
                ? new FrameStrengths(frame, model.Book, mechanism.SwayAxialLoads(frame, sway.Forward), sway.Forward, strongFloors?[frame])
                : underGravity[index]),
        ];
    }

    private PushResponse Push(LoadCase loadCase, FrameStrengths[] strengths)
    {
        var lines = loadCase.MassLines(model);
        pushover.Run(model.Sway.StoreyActions(loadCase.Shares(model.Sway), lines), Array.ConvertAll(strengths, frame => frame.Hinges), PushLimits.Assessment);
        return new(model.Sway, loadCase, lines, pushover, strengths, demand);
    }
}
