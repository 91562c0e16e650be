using MathNet.Numerics.LinearAlgebra;
using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Rating;

/// <summary>Every line's hinges for one push. In the solver, the frames come first and then the walls.</summary>
internal sealed record PushStrengths(FrameStrengths[] Frames, WallStrengths[] Walls)
{
    public HingeLimits[][] Hinges { get; } = [.. Frames.Select(frame => frame.Hinges), .. Walls.Select(walls => walls.Hinges)];
}

/// <summary>Runs every push that a building needs.</summary>
internal sealed class PushProgramme
{
    private readonly StructuralModel model;
    private readonly SpectralDemand demand;
    private readonly double shearAmplification;
    private readonly bool hasHigherModes;
    private readonly HigherModeFactors factors;
    private readonly Dictionary<(Pushover, Axis, double), HigherModes> higherModes = [];
    private readonly PushStrengths twistedOnly;
    private readonly Pushover[] solvers;

    public PushProgramme(StructuralModel model, SpectralDemand demand, SettingValues settings)
    {
        (this.model, this.demand) = (model, demand);
        hasHigherModes = model.Sway.Storeys > 1 && settings[HigherModeSettings.Included] == 0;
        factors = HigherModeFactors.Of(settings, hasHigherModes);
        shearAmplification = model.Walls.Count == 0 ? 1 : settings[SettingCatalogue.WallShearAmplification];
        twistedOnly = new(
            [.. model.Frames.Select(frame => new FrameStrengths(frame, model.Book, new double[frame.Columns.Length], null))],
            [.. model.Walls.Select(walls => Walls(walls, new(walls.Direction, Forward: true, Uniform: false), new double[walls.Storeys.Length], null))]);

        // C5.5.1.7: where bars may slip through joints, the building is assessed both ways.
        solvers = [.. new[] { model.Sway, model.SwayIfBarsSlip }.OfType<SwayModel>().Select(sway => new Pushover(sway))];
    }

    /// <summary>The hand check for each direction and sense.</summary>
    public IEnumerable<SwayCheck> SwayChecks() => LoadCase.Sways(model).Where(sway => !sway.Uniform).Select(sway =>
    {
        var mechanism = Mechanism(sway, null);
        var indices = FloorSwayIndices(sway, Strengths(sway, mechanism, null)).Values;
        return new SwayCheck(sway.Sway, mechanism.BeamSwayShear,
        [
            .. mechanism.StoreySwayShears.Select((shear, storey) =>
                new StoreySway(storey + 1, indices.Select(frame => frame.ElementAtOrDefault(storey)).DefaultIfEmpty().Max(), shear)),
        ]);
    });

    /// <summary>The frames of each model under gravity alone, with no sway axial load in their strengths. It is valid only until the first push.</summary>
    public IReadOnlyList<FrameState>[] UnderGravity() => Array.ConvertAll(solvers, solver =>
    {
        var sway = new LoadCase(model.Directions[0], Forward: true, Uniform: false);
        solver.Settle(model.Sway.StoreyActions(sway.Shares(model.Sway), sway.MassLines(model)), twistedOnly.Hinges);
        return solver.Frames;
    });

    /// <summary>Each response is valid only until the next is asked for.</summary>
    /// <param name="symmetric">The structure is symmetric about both axes, with its mass past the middle: a quarter of the pushes serve.</param>
    public IEnumerable<PushedResponse> Pushes(bool checkEveryEvent, CancellationToken cancellation, bool symmetric = false)
    {
        foreach (var solver in solvers)
        {
            (solver.CheckEveryEvent, solver.Cancellation) = (checkEveryEvent, cancellation);
        }

        double[] eccentricities = model.Sway.Only is not null ? [0]
            : symmetric ? [LoadCase.AccidentalEccentricity] : [LoadCase.AccidentalEccentricity, -LoadCase.AccidentalEccentricity];
        foreach (var sway in LoadCase.Sways(model).Where(sway => sway.Forward || !symmetric))
        {
            var mechanism = Mechanism(sway, null);
            var probable = Strengths(sway, mechanism, null);
            var strongFloors = FloorSwayIndices(sway, probable).ToDictionary(
                each => each.Key, each => each.Value.Select((index, floor) => index > MomentFrame.SwayIndexLimit && !mechanism.WallsPreventStoreySway(floor)).ToArray());
            PushStrengths? forced = null;
            foreach (var solver in solvers)
            {
                foreach (double eccentricity in eccentricities)
                {
                    var loadCase = sway with { Eccentricity = eccentricity, BarsSlip = solver != solvers[0] };
                    var response = Push(solver, loadCase, probable);
                    bool columnsWereProtected = AnyBeamOrJointYielded(response.Push, strongFloors);
                    yield return response;

                    // C5.7.1. If no beam or joint at those floors yielded, the columns there have already been left unprotected.
                    if (columnsWereProtected)
                    {
                        yield return Push(solver, loadCase with { ColumnsForced = true }, forced ??= Strengths(sway, Mechanism(sway, strongFloors), strongFloors));
                    }
                }
            }
        }
    }

    private Mechanism Mechanism(LoadCase sway, Dictionary<MomentFrame, bool[]>? strongFloors) =>
        new(model, sway.Direction, sway.Forward, sway.Shares(model.Sway), strongFloors);

    private Dictionary<MomentFrame, double[]> FloorSwayIndices(LoadCase sway, PushStrengths strengths) => model.Frames.Zip(strengths.Frames)
        .Where(each => each.First.Direction == sway.Direction)
        .ToDictionary(each => each.First, each => each.First.FloorSwayIndices(sway.Forward, each.Second.Columns));

    private bool AnyBeamOrJointYielded(PushResponse response, Dictionary<MomentFrame, bool[]> floors) => model.Frames.Zip(response.Frames).Any(each =>
    {
        var (frame, state) = each;
        return floors.TryGetValue(frame, out bool[]? marked)
            && (Enumerable.Range(0, 2 * frame.Beams.Length).Any(end => marked[frame.Beams[end / 2].Storey] && Yielded(state.Frame.ColumnHinges + end))
                || frame.Cores.Where((joint, core) => marked[frame.Columns[joint].Storey] && Yielded(state.Frame.SlipHinge(core))).Any());

        bool Yielded(int hinge) => double.IsFinite(state.History.Yielded[hinge]);
    });

    private PushStrengths Strengths(LoadCase sway, Mechanism mechanism, Dictionary<MomentFrame, bool[]>? strongFloors) => new(
        [
            .. model.Frames.Select((frame, index) => frame.Direction == sway.Direction
                ? new FrameStrengths(frame, model.Book, mechanism.SwayAxialLoads(frame), sway.Forward, strongFloors?[frame])
                : twistedOnly.Frames[index]),
        ],
        [
            .. model.Walls.Select((walls, index) =>
                walls.Direction == sway.Direction ? Walls(walls, sway, mechanism.SwayAxialLoads(walls), sway.Forward) : twistedOnly.Walls[index]),
        ]);

    /// <summary>Walls need an elastic analysis under the load pattern, which is made with no accidental eccentricity.</summary>
    private WallStrengths Walls(WallLine walls, LoadCase sway, double[] swayAxial, bool? forward)
    {
        double[] actions = model.Sway.StoreyActions(sway.Shares(model.Sway), sway.MassLines(model));
        double[] state = model.Sway.ElasticSolver.Solve(Vector<double>.Build.Dense(actions)).AsArray();
        var line = model.Sway.Line(walls.Direction, walls.Grid.Line.PositionMm);
        double[] sways = [.. Enumerable.Range(0, walls.Grid.Storeys).Select(storey => line.Sway(state, storey))];
        return new(walls, model.Book, swayAxial, walls.Elastic.WatchedMoments(sways, new double[walls.Elastic.Hinges]), forward, shearAmplification);
    }

    private PushedResponse Push(Pushover solver, LoadCase loadCase, PushStrengths strengths)
    {
        var lines = loadCase.MassLines(model);
        solver.Run(model.Sway.StoreyActions(loadCase.Shares(model.Sway), lines), strengths.Hinges, PushLimits.Assessment);
        var key = (solver, loadCase.Direction, loadCase.Eccentricity);
        if (!higherModes.TryGetValue(key, out var higher))
        {
            higherModes[key] = higher = hasHigherModes
                ? HigherModes.Of(solver.Model, loadCase.Floors(model), loadCase.Direction, demand.Spectrum)
                : HigherModes.None(solver.Model, demand.Spectrum);
        }

        return new(new(model.Sway, loadCase, lines, solver, strengths, demand), higher, factors);
    }
}
