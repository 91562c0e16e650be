using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Explaining;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating.Checks;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating;

/// <summary>One building, from its model through its pushes and checks to its rating.</summary>
internal sealed class Appraisal
{
    private const int PeriodsKept = 6;

    private readonly StructuralModel model;
    private readonly SettingValues settings;
    private readonly Notes notes;
    private readonly SpectralDemand demand;
    private readonly FrameColumnChecks[] frameColumns;
    private readonly GravityColumnChecks gravityColumns;
    private readonly FloorChecks floors;
    private readonly FenwickChecks fenwick;
    private readonly CodeComparison comparison;
    private readonly DiaphragmChecks diaphragms;
    private readonly ICheckSource[] sources;

    private Appraisal(StructuralModel model, Spectrum spectrum, SettingValues settings, Notes notes)
    {
        (this.model, this.settings, this.notes, demand) = (model, settings, notes, new(spectrum, settings));
        var frames = model.Frames.Index().Where(each => model.Directions.Contains(each.Item.Direction)).ToList();
        var walls = model.Walls.Index().Where(each => model.Directions.Contains(each.Item.Direction));
        frameColumns = [.. frames.Select(each => new FrameColumnChecks(model, each.Item, each.Index))];
        gravityColumns = new(ModelledColumns.Of(model), notes);
        floors = FloorChecks.Of(model, settings, notes);
        fenwick = new(model, spectrum, settings, notes);
        comparison = new(model, notes);
        sources =
        [
            new FrameDriftCheck(), .. frameColumns, gravityColumns,
            .. frames.SelectMany(each => new ICheckSource[]
            {
                new AxialChecks(each.Item, each.Index), new JointChecks(model, each.Item, each.Index), new BucklingChecks(model, each.Index, notes),
            }),
            .. walls.SelectMany(each => new ICheckSource[] { new WallChecks(model, each.Item, each.Index, notes), new AxialChecks(each.Item, each.Index) }),
            new ConnectionChecks(model, settings, notes), floors, new StatedChecks(model),
            diaphragms = new(model, spectrum, settings, notes),
        ];
    }

    /// <returns>Null, with the errors noted, when the building cannot be assessed.</returns>
    public static Appraisal? Prepare(Building building, Notes notes)
    {
        // Each stage notes its own errors and stops at them, so the site and settings keep theirs apart until the structure has had its say.
        var early = new Notes();
        var settings = new SettingValues(building.Settings, early);
        var spectrum = Spectrum.For(building.Site, building.Source, settings, early);
        var model = StructuralModel.Of(building, settings, notes);
        notes.Prepend(early);
        if (model is null || spectrum is null)
        {
            return null;
        }

        Scope.NoteWhatIsLeftOut(model, notes);
        var appraisal = new Appraisal(model, spectrum, settings, notes);
        return notes.HasErrors ? null : appraisal;
    }

    public StructuralModel Model => model;

    public SettingValues Settings => settings;

    /// <summary>Fills in the result of an assessed building. Call it once.</summary>
    public BuildingResult Complete(BuildingResult heading, AssessmentDepth depth, CancellationToken cancellation)
    {
        bool full = depth != AssessmentDepth.Summary;
        var envelope = new DemandEnvelope(model);
        var illustrator = new Illustrator(model, envelope);
        var programme = new PushProgramme(model, demand, settings);
        var earlyFailures = new EarlyFailures(model);
        List<PushSummary> pushes = [];
        GravityWarnings.Note(model, programme.UnderGravity(), notes);

        // What cannot move the score is left out of a summary.
        bool fenwickScores = model.Building.Floors.Any(floor => FenwickSettings.Scores(floor, settings));
        ICheckSource[] watching = full || fenwickScores ? [.. sources, fenwick] : sources;
        foreach (var response in programme.Pushes(checkEveryEvent: full, cancellation))
        {
            Array.ForEach(watching, source => source.Observe(response));
            envelope.Observe(response);
            earlyFailures.Observe(response);
            if (full)
            {
                pushes.Add(PushNarrative.Summary(response.Push));
                illustrator.Observe(response);
                comparison.Observe(response);
            }
        }

        var all = watching.SelectMany(source => source.Findings()).ToList();
        var findings = all.FindAll(finding => !finding.Check.Supplementary);
        Ranking.RequireNumbers(all);
        var modes = Ranking.WorstOfEachMode(findings, full);
        var governing = modes[0];
        earlyFailures.Note(governing.Score, notes);
        diaphragms.WarnIfRatingOutlastsThem(governing.Score);
        List<Finding> ranked = full ? [.. findings.Order(Ranking.WorstFirst)] : [];
        var checks = ranked.ConvertAll(finding => finding.Check);
        var diagrams = full ? illustrator.Diagrams(ranked) : null;
        var vibration = Vibration.Modes(model.Sway);
        return heading with
        {
            Status = BuildingStatus.Assessed,
            Rating = new(Grading.Rating(governing.Score, model.Building.Site.ImportanceLevel), Grading.Grade(governing.Score), governing),
            Modes = modes,
            PeriodsS = [.. vibration.Take(PeriodsKept).Select(mode => mode.PeriodS)],
            Demands = envelope.Result(),
            EngineerScores = model.Building.EngineerScores,
            NotAssessed = OwnScores.NotAssessed(model.Building, notes),
            Settings = settings.Used,
            Detail = diagrams is null ? null : new()
            {
                Input = model.Building,
                Defaults = [.. notes.Defaults],
                Checks = checks,
                Columns = [.. frameColumns.SelectMany(frame => frame.Reviews()), .. gravityColumns.Reviews()],
                VibrationModes = vibration,
                Pushes = pushes,
                SwayChecks = [.. programme.SwayChecks()],
                Supplementary = Ranking.WorstOfEachMode(all.FindAll(finding => finding.Check.Supplementary), withTrails: true),
                Comparisons = comparison.Comparisons(),
                Diagrams = diagrams,
                CrossChecks = CrossChecks.ElasticCrossCheck.Of(model, settings, diagrams),
                Ladder = Ladder.Of(modes, checks, model.Building.Site.ImportanceLevel),
                Seating = floors.SeatingNeeded(),
            },
        };
    }

    /// <summary>
    /// In place of <see cref="Complete"/>, for a structure that is symmetric about both axes. Precast floors are left to the caller, who sees
    /// each push, and diaphragms are handed back unscored. It gives the other checks that are reached, worst first.
    /// </summary>
    public (List<Finding> Reached, DiaphragmChecks Diaphragms) PushSymmetric(Action<PushedResponse> observe, CancellationToken cancellation)
    {
        var watching = Array.FindAll(sources, source => source != floors);
        foreach (var response in new PushProgramme(model, demand, settings).Pushes(checkEveryEvent: false, cancellation, symmetric: true))
        {
            Array.ForEach(watching, source => source.Observe(response));
            observe(response);
        }

        var findings = watching.Where(source => source != diaphragms).SelectMany(source => source.Findings()).ToList();
        Ranking.RequireNumbers(findings);
        return ([.. findings.Where(finding => finding.Check is { Reached: true, Supplementary: false }).Order(Ranking.WorstFirst)], diaphragms);
    }
}
