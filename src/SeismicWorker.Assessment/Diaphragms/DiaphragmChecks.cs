using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Completeness;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>One floor in one direction, ready to be solved.</summary>
/// <param name="Deemed">Whether it meets the conditions of C5.6.3.1.</param>
internal sealed record FloorCase(FloorStrength Strength, PesaCase Pesa, FloorDemand Demand, Lazy<bool> Deemed);

/// <summary>The strength in plane of a building's floors (C5.6.3), with a finding for each direction.</summary>
internal sealed class DiaphragmChecks : ICheckSource
{
    /// <summary>Of the grid that scores a floor.</summary>
    private const double Cells = 160;

    /// <summary>Of the coarse grid.</summary>
    private const int MostNodes = 2500;

    private const string ByHand = "assess it by hand and enter your own score for diaphragms";

    private static readonly bool[] BothWays = [true, false];

    private readonly StructuralModel model;
    private readonly Spectrum spectrum;
    private readonly SettingValues settings;
    private readonly Notes notes;
    private readonly BuildingFloors floors;
    private readonly PesaDemands demands;
    private readonly int[] described;
    private readonly WideCracks? cracks;
    private readonly List<(int Floor, string Reason)> failures = [];
    private (List<FloorStrength> Strengths, List<PesaCase> Cases) solved = ([], []);

    public DiaphragmChecks(StructuralModel model, Spectrum spectrum, SettingValues settings, Notes notes)
    {
        (this.model, this.spectrum, this.settings, this.notes, floors) = (model, spectrum, settings, notes, new(model, settings, notes));
        demands = new(model, spectrum, settings);
        DiaphragmRows.Check(model, notes);
        var isDescribed = Enumerable.Range(0, model.Sway.Storeys).ToLookup(floors.IsDescribed);
        if (isDescribed.Contains(false))
        {
            LeaveIncomplete([.. isDescribed[false]], "reinforcement not described", $"Give mesh or slab_bars in the floors table, or {ByHand}.");
        }

        described = [.. isDescribed[true].Reverse()];
        cracks = described.Length > 0 ? new(model) : null;
        if (described.Length > 0)
        {
            notes.LeaveOut("out-of-plane pull of columns and walls on diaphragms");
        }
    }

    public void Observe(IStructureResponse response)
    {
        cracks?.Observe(response);
        demands.Observe(response);
    }

    public IEnumerable<Finding> Findings()
    {
        if (cracks is null)
        {
            return [];
        }

        solved = (Strengths(cracks, described), demands.Cases(BothWays));
        var findings = new WeakestFloor(solved.Strengths, new(demands, settings), UnmetCondition, failures).Findings(solved.Cases);
        if (findings.Min(Ranking.WorstFirst) is { Check: { Reached: true } worst }
            && GuidelineSteps.Warning(worst, model.Frames.Count > 0) is var (message, mend))
        {
            notes.Warn(model.Building.Source, null, message, mend);
        }

        foreach (var reason in failures.Distinct().OrderBy(each => each.Floor).GroupBy(each => each.Reason, each => each.Floor))
        {
            const string Mend = $"Give any other ties in the diaphragms table, or {ByHand}.";
            LeaveIncomplete([.. reason], reason.Key, Mend);
            notes.Warn(model.Building.Source, null, $"The diaphragm of {Named(reason)} has no score and may be weak: {reason.Key}.", Mend);
        }

        return findings;
    }

    /// <summary>After <see cref="Findings"/>. Equation C5.98a gives no more than 100, so a higher rating may outlast the floors.</summary>
    public void WarnIfRatingOutlastsThem(double governingScore)
    {
        double share = governingScore / DiaphragmScore.Full;
        var scored = solved.Strengths.Where(floor => governingScore >= DiaphragmScore.Full + 1 && !failures.Exists(each => each.Floor == floor.Floor));
        if (scored.FirstOrDefault(floor => !solved.Cases.TrueForAll(pesa => floor.IsShownToPass(pesa, share))) is { } weak)
        {
            var (message, mend) = GuidelineSteps.NoReserve(weak.Floor, governingScore);
            notes.Warn(model.Building.Source, null, message, mend);
        }
    }

    /// <summary>
    /// In place of <see cref="Findings"/>, after the forward pushes of a symmetric structure: each direction of the floors that are likeliest
    /// to govern. Those are the top two, which shake hardest, and the first, which cracks most and takes the largest transfer forces.
    /// </summary>
    /// <exception cref="AnalysisException">A floor has no grillage.</exception>
    public List<FloorCase> SymmetricCases()
    {
        if (cracks is null)
        {
            return [];
        }

        cracks.Mirror();
        var cases = demands.Cases([true]);
        var strengths = Strengths(cracks, described.Take(2).Append(described[^1]).Distinct());
        return failures is [var (_, reason), ..] ? throw new AnalysisException($"A diaphragm could not be assessed: {reason}.") :
        [
            .. from strength in strengths
               let deemed = new Lazy<bool>(() => UnmetCondition(strength) is null)
               from pesa in cases
               select new FloorCase(strength, pesa, pesa.Analysis.DemandOn(strength.Floor, pesa.OverstrengthShear), deemed),
        ];
    }

    private static string Named(IEnumerable<int> floors) => $"floor {string.Join(", ", floors.Select(floor => floor + 1))}";

    private List<FloorStrength> Strengths(WideCracks wide, IEnumerable<int> wanted)
    {
        List<FloorStrength> strengths = [];
        LoadPaths? paths = null;
        foreach (int floor in wanted)
        {
            var layout = floors.Layout(floor);
            paths = !(layout.Edges.Area > 0) ? null : paths?.Grid.Floor.IsLike(layout) == true ? paths
                : new(layout, Math.Sqrt(layout.Edges.Area / Cells) / settings[DiaphragmSettings.GridRefinement], coarseFirst: true);
            if (paths is { Grid: { HasSlab: true, Nodes: <= MostNodes } })
            {
                strengths.Add(new(floor, paths, wide, Collectors(floor)));
            }
            else
            {
                failures.Add((floor, paths is { Grid.HasSlab: true } ? "too many grid lines" : "no slab is left"));
            }
        }

        return strengths;
    }

    private (Run Element, double Kdia)[] Collectors(int floor)
    {
        bool ssw = floors.IsSsw(floor);
        var elements = demands.Analyses.SelectMany(analysis => analysis.Demand.Elements[floor]);
        return [.. elements.Select(each => (each.Force.Element, Kdia: DiaphragmScore.Kdia(ssw, each.ShearShare))).Where(each => each.Kdia > 1)];
    }

    private string? UnmetCondition(FloorStrength strength)
    {
        int floor = strength.Floor;
        bool stop = floor + 1 < model.Sway.Storeys && model.Plan.Grids.Any(line =>
            line.Line.Kind != LineKind.Gravity && line.ColumnPositions(floor).Any(position => line.Column(floor + 1, position) is null));
        bool walls = model.Walls.Count > 0, twists = !walls && demands.Analyses.Any(analysis => analysis.IsTorsionallySensitive);
        return Screen.Unmet(new(spectrum.ImportanceLevel, floors.IsSsw(floor), stop, twists, walls), strength.Grid);
    }

    private void LeaveIncomplete(int[] unscored, string reason, string mend) =>
        notes.LeaveIncomplete(Subjects.Diaphragms, unscored.Length == model.Sway.Storeys ? reason : $"{Named(unscored)}: {reason}", mend);
}
