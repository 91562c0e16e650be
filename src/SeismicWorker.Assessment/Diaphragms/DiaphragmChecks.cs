using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>One floor in one direction, ready to be solved.</summary>
/// <param name="Deemed">Whether it meets the conditions of C5.6.3.1.</param>
internal sealed record FloorCase(FloorStrength Strength, PesaCase Pesa, FloorDemand Demand, double UncrackedShare, Lazy<bool> Deemed);

/// <summary>The strength in plane of a building's floors (C5.6.3). It finds the weakest, and shows only that the others are no weaker.</summary>
internal sealed class DiaphragmChecks : ICheckSource
{
    /// <summary>The grillage hands such a slab's inertia straight to the nearest ties, however far off they are.</summary>
    public const string UntiedSlab = "the span of a slab with no ductile steel between its diaphragm's ties";

    private const double Cells = 40;
    private const int MostNodes = 2500;
    private const string FromGrillage = "the limit analysis of the grillage";

    private static readonly bool[] BothWays = [true, false];

    /// <summary>A floor passes on the coarse grid alone only with this much to spare, since a finer grid can take about a tenth off.</summary>
    public const double CoarseMargin = 1.15;

    private readonly StructuralModel model;
    private readonly Spectrum spectrum;
    private readonly SettingValues settings;
    private readonly Notes notes;
    private readonly BuildingFloors floors;
    private readonly int[] described;
    private readonly WideCracks? cracks;
    private readonly Dictionary<(Axis, bool), double> peakShears = [];
    private readonly List<(int Floor, string? Reason)> failures = [];

    public DiaphragmChecks(StructuralModel model, Spectrum spectrum, SettingValues settings, Notes notes)
    {
        (this.model, this.spectrum, this.settings, this.notes, floors) = (model, spectrum, settings, notes, new(model, settings, notes));
        DiaphragmRows.Check(model, notes);
        var reasons = Enumerable.Range(0, model.Sway.Storeys).ToLookup(floor =>
            !floors.IsDescribed(floor) ? "reinforcement not described" : model.Sway.Storeys > Pesa.MostStoreys
                ? "pESA applies up to nine storeys" : null);
        LeaveOut(reasons);
        described = [.. reasons[null].Reverse()];
        cracks = described.Length > 0 ? new(model) : null;
        if (described.Length > 0)
        {
            notes.LeaveOut("out-of-plane pull of columns and walls on diaphragms");
        }
    }

    private PesaAnalysis[] Analyses =>
        field ??= [.. Axes.Both.Select(axis => new PesaAnalysis(model, spectrum, axis, settings[DiaphragmSettings.DemandDuctility]))];

    public void Observe(PushResponse push)
    {
        cracks?.Observe(push);
        if (!push.Case.Uniform)
        {
            var sway = (push.Case.Direction, push.Case.Forward);
            peakShears[sway] = Math.Max(peakShears.GetValueOrDefault(sway), push.Curve.PeakShear);
        }
    }

    public IEnumerable<Finding> Findings()
    {
        if (cracks is null)
        {
            return [];
        }

        var cases = Cases(BothWays);
        var strengths = Strengths(cracks, described);
        var shortfalls = strengths.SelectMany(strength => cases.Select(pesa => (Case: pesa, Coarse: Try(strength, pesa))))
            .Where(each => each.Coarse is not null).OrderBy(each => each.Coarse!.Share).ToList();

        // The coarse grid only finds the cases that matter. Each is scored at half the spacing, the weakest first.
        Finding? worst = null;
        foreach (var (pesa, coarse) in shortfalls)
        {
            double enough = (1 - 1e-6) * (worst?.Check.Score / DiaphragmScore.Full ?? 1);
            if (coarse!.Share >= enough * (worst is null ? CoarseMargin : 1) || Refine(coarse, pesa, enough) is not { } shortfall)
            {
                continue;
            }

            if (Short(pesa, shortfall) is var finding && finding.Check.Score < DiaphragmScore.Full * enough)
            {
                worst = finding;
            }
        }

        NoteFailures();
        var sound = strengths.Find(strength => !failures.Exists(each => each.Floor == strength.Floor));
        return worst is not null ? [worst] : sound is not null ? [Passed(cases.MaxBy(pesa => pesa.Lesser.Inertia[sound.Floor])!, sound)] : [];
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
        var cases = Cases([true]);
        var strengths = Strengths(cracks, described.Take(2).Append(described[^1]).Distinct());
        return failures is [var (_, reason), ..] ? throw new AnalysisException($"A diaphragm could not be assessed: {reason}.") :
        [
            .. from strength in strengths
               let deemed = new Lazy<bool>(() => UnmetCondition(strength.Floor, strength.Cracked.Grid) is null)
               from pesa in cases
               let demand = Analyses[(int)pesa.Direction].DemandOn(strength.Floor, OverstrengthShear(pesa.Direction, pesa.Forward, null))
               select new FloorCase(strength, pesa, demand, cracks.UncrackedShares[strength.Floor], deemed),
        ];
    }

    private List<FloorStrength> Strengths(WideCracks wide, IEnumerable<int> wanted)
    {
        List<FloorStrength> strengths = [];
        FloorGrid? grid = null;
        foreach (int floor in wanted)
        {
            var layout = floors.Layout(floor);
            if (Math.Min(layout.Topping.TensionX, layout.Topping.TensionY) == 0)
            {
                notes.LeaveOut(UntiedSlab);
            }

            grid = grid?.Floor.IsLike(layout) == true
                ? grid : new(layout, Math.Sqrt(layout.Edges.Area / Cells) / settings[DiaphragmSettings.GridRefinement]);
            if (grid.HasSlab && grid.Nodes <= MostNodes)
            {
                strengths.Add(new(floor, grid, wide.At(floor, layout.Topping.DuctileAtBeams), wide.UncrackedShares[floor], Collectors(floor)));
            }
            else
            {
                failures.Add((floor, grid.HasSlab ? "too many grid lines" : "no slab is left"));
            }
        }

        return strengths;
    }

    private Shortfall? Try(FloorStrength strength, PesaCase pesa)
    {
        try
        {
            return strength.Check(pesa, enough: CoarseMargin, CoarseMargin);
        }
        catch (AnalysisException failure)
        {
            failures.Add((strength.Floor, failure.Message));
            return null;
        }
    }

    /// <summary>If the finer grid gives no answer, the shortfall that the coarse one found still stands, though it may be too high.</summary>
    private Shortfall? Refine(Shortfall coarse, PesaCase pesa, double enough)
    {
        try
        {
            return coarse.Strength.Finer.Check(pesa, enough);
        }
        catch (AnalysisException failure)
        {
            failures.Add((coarse.Strength.Floor, $"{failure.Message} at half the spacing"));
            return coarse.Share < enough ? coarse : null;
        }
    }

    private static Check Heading(int floor, PesaCase pesa, string clause, double limit, double demand, double score) => new()
    {
        Mode = FailureModes.Diaphragm,
        Element = Invariant($"Floor {floor + 1}"),
        Clause = clause,
        Measure = "pESA floor force",
        Unit = "kN",
        Limit = Units.ToKn(limit),
        Demand = Units.ToKn(demand),
        NbsA = score,
        NbsB = score,
        Score = score,
        Reached = true,
        LoadCase = pesa.Name,
    };

    private List<PesaCase> Cases(bool[] senses) =>
    [
        .. from direction in Axes.Both
           from forward in senses
           let analysis = Analyses[(int)direction]
           let overstrength = OverstrengthShear(direction, forward, null)
           select new PesaCase(direction, forward, analysis.Demand, overstrength < analysis.Demand.BaseShear
               ? analysis.At(overstrength) : analysis.Demand),
    ];

    private double OverstrengthShear(Axis direction, bool forward, Trail? trail)
    {
        var frames = model.Frames.Where(frame => frame.Direction == direction)
            .SelectMany(frame => frame.Beams.Select(beam => beam.Capacity.Section).Concat(frame.UnderGravity.Select(column => column.Section)));
        var walls = model.Walls.Where(line => line.Direction == direction).SelectMany(line => line.Storeys).Select(wall => wall.Section);
        var sections = frames.Distinct().Select(section => section.Bending)
            .Concat(walls.Distinct().Select(wall => wall.Bending(true, double.PositiveInfinity).Spliced));
        return Pesa.OverstrengthShear(peakShears[(direction, forward)],
            sections.SelectMany(section => section.Layers).Max(layer => layer.Steel.OverstrengthFactor), trail);
    }

    private (Run Element, double Kdia)[] Collectors(int floor)
    {
        bool ssw = floors.IsSsw(floor);
        var elements = Analyses.SelectMany(analysis => analysis.Demand.Elements[floor]);
        return [.. elements.Select(each => (each.Force.Element, Kdia: DiaphragmScore.Kdia(ssw, each.ShearShare))).Where(each => each.Kdia > 1)];
    }

    private string? UnmetCondition(int floor, FloorGrid grid)
    {
        bool stop = floor + 1 < model.Sway.Storeys && model.Plan.Grids.Any(line =>
            line.Line.Kind != LineKind.Gravity && line.ColumnPositions(floor).Any(position => line.Column(floor + 1, position) is null));
        bool walls = model.Walls.Count > 0, twists = !walls && Analyses.Any(analysis => analysis.IsTorsionallySensitive);
        return Screen.Unmet(new(spectrum.ImportanceLevel, floors.IsSsw(floor), stop, twists, walls), grid);
    }

    private Finding Short(PesaCase pesa, Shortfall shortfall)
    {
        var (strength, floor) = (shortfall.Strength, shortfall.Strength.Floor);
        double demand = pesa.Demand.Inertia[floor], capacity = shortfall.Share * demand, ratio = DiaphragmScore.Short(capacity, demand);
        string? unmet = ratio < Screen.LeastScore ? UnmetCondition(floor, strength.Cracked.Grid) : null;
        bool deemed = ratio < Screen.LeastScore && unmet is null;
        var (what, where) = shortfall.UntilCracked || shortfall.Share == 0 ? default : shortfall.Grillage.Weakness(shortfall.Limit);
        string note = (shortfall.UntilCracked ? "Limited by the wide cracks that open when the beams yield."
                : shortfall.Share == 0 ? "It has no load path through ductile steel. C5.6.3.1 allows an elastic analysis of brittle mesh, which was not made."
                : $"Limited by {what}, near {where}.")
            + (deemed ? " Deemed to reach 34% (C5.6.3.1)." : unmet is null ? "" : $" Not deemed to reach 34%: {unmet}.");
        var check = Heading(floor, pesa, deemed ? "C5.6.3.1" : "C5.98b", capacity, demand, deemed
            ? Screen.LeastScore : ratio) with
        { NbsB = ratio, Note = note };
        return new(check, trail =>
        {
            var demanded = Explain(floor, pesa, strength, trail).Demand;
            trail.Cite(Term.Force("F", demand).From(demanded), Term.Force("Vo/s,100%NBS", demand).From(demanded));
            trail.Add(shortfall.UntilCracked ? "C5.6.3.6" : "C5D.11",
                shortfall.UntilCracked
                    ? "Capacity: the force at which the beams yield" : "Capacity under the 100%NBS envelope, with Kdia on the collectors",
                "λ F", Term.Force("VpESA,prob / Kdia", capacity), Term.Force("F", demand),
                Term.Number("λ", shortfall.Share).Pushed(shortfall.UntilCracked ? "the share of the earthquake that first yields a beam" : FromGrillage),
                Term.Number("greatest Kdia", strength.GreatestKdia).Standard("C5.6.3.3, step 12"),
                Term.Number("residual", shortfall.Limit.Residual).Pushed(FromGrillage));
            DiaphragmScore.Short(capacity, demand, trail);
            if (deemed)
            {
                trail.Add("C5.6.3.1", "Least score of a diaphragm that meets every condition", "max(score, 34)",
                    new Term("score", Screen.LeastScore, "%"));
            }
        });
    }

    private Finding Passed(PesaCase pesa, FloorStrength strength)
    {
        int floor = strength.Floor;
        double force = pesa.Lesser.Inertia[floor];
        var check = Heading(floor, pesa, "C5.98a", force, force, DiaphragmScore.Full) with
        {
            Reached = false,
            Note = "Every floor that was assessed carries at least the lesser of the overstrength and 100%NBS envelopes.",
        };
        return new(check, trail =>
        {
            var lesser = Explain(floor, pesa, strength, trail).Lesser;
            trail.Add("C5.98a", "Score of a diaphragm that carries the lesser envelope", "100 if VpESA,prob ≥ min(Vo/s, Vo/s,100%NBS)",
                new Term("score", DiaphragmScore.Full, "%"), Term.Force("min(Vo/s, Vo/s,100%NBS)", force).From(lesser));
        });
    }

    /// <returns>The steps that give the floor force at 100%NBS, and the lesser of the two floor forces.</returns>
    private (Citation Demand, Citation Lesser) Explain(int floor, PesaCase pesa, FloorStrength strength, Trail trail)
    {
        var (analysis, grillage, topping) = (Analyses[(int)pesa.Direction], strength.Cracked, strength.Cracked.Grid.Floor.Topping);
        trail.Cite("μ", settings.Cite(DiaphragmSettings.DemandDuctility));
        analysis.Inertia(analysis.DemandShear(trail), floor, trail, "Floor force at 100%NBS, Vo/s,100%NBS");
        var demand = trail.LastStep;
        analysis.Inertia(OverstrengthShear(pesa.Direction, pesa.Forward, trail), floor, trail, "Floor force at overstrength, Vo/s");
        var lesser = pesa.Lesser == pesa.Demand ? demand : trail.LastStep;
        topping.Record(trail, settings.Cite(DiaphragmSettings.StrutStress));
        trail.Add("C5.6.3.6", "Longest wide crack, from the centre of its column", "hc / 2 + up to hb or 2 hb",
            Term.Length("l", strength.Cracks.Select(crack => crack.Open.To - crack.Open.From).DefaultIfEmpty().Max()),
            Term.Number("cracks", strength.Cracks.Count).Pushed("the ends of this floor's beams that yield by 100%NBS"));
        try
        {
            var limit = strength.Capacity(pesa);
            trail.Add("C5D.11", "Capacity under the lesser envelope, with wide cracks", "λ min(Vo/s, Vo/s,100%NBS)",
                Term.Force("VpESA,prob", limit.Factor * pesa.Lesser.Inertia[floor]), Term.Number("λ", limit.Factor).Pushed(FromGrillage),
                Term.Force("min(Vo/s, Vo/s,100%NBS)", pesa.Lesser.Inertia[floor]).From(lesser),
                Term.Number("nodes", grillage.Truss.Nodes).Pushed(FromGrillage), Term.Number("bars", grillage.Truss.Bars.Length).Pushed(FromGrillage),
                Term.Number("residual", limit.Residual).Pushed(FromGrillage));
        }
        catch (AnalysisException)
        {
            // The score needed only a bound on this, which was found. The trail goes without the exact figure.
        }

        return (demand, lesser);
    }

    private void NoteFailures()
    {
        var reasons = failures.Distinct().OrderBy(each => each.Floor).ToLookup(each => each.Reason, each => each.Floor);
        LeaveOut(reasons);
        foreach (var reason in reasons)
        {
            notes.Warn(model.Building.Source, null, $"The diaphragm of {Named(reason)} was not fully assessed and may be weak: {reason.Key}.",
                "Give any other ties in the diaphragms table, or assess it by hand and enter your own score for diaphragms.");
        }
    }

    private void LeaveOut(ILookup<string?, int> reasons)
    {
        foreach (var reason in reasons.Where(reason => reason.Key is not null))
        {
            notes.LeaveOut(reason.Count() == model.Sway.Storeys ? $"diaphragms ({reason.Key})" : $"diaphragms ({Named(reason)}: {reason.Key})");
        }
    }

    private static string Named(IEnumerable<int> floors) => $"floor {string.Join(", ", floors.Select(floor => floor + 1))}";
}
