using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>A solved floor as a scored check, with its working (Equation C5.98).</summary>
internal sealed class DiaphragmFindings(PesaDemands demands, SettingValues settings)
{
    private const string FromGrillage = "the limit analysis of the grillage";

    /// <param name="unmetCondition">The first condition of C5.6.3.1 that a floor fails, if any.</param>
    public Finding Short(PesaCase pesa, Shortfall shortfall, Func<int, FloorGrid, string?> unmetCondition)
    {
        var (strength, floor) = (shortfall.Strength, shortfall.Strength.Floor);
        double demand = pesa.Demand.Inertia[floor], capacity = shortfall.Share * demand, ratio = DiaphragmScore.Short(capacity, demand);
        string? unmet = ratio < Screen.LeastScore ? unmetCondition(floor, strength.Cracked.Grid) : null;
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

    public Finding Passed(PesaCase pesa, FloorStrength strength)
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

    /// <returns>The steps that give the floor force at 100%NBS, and the lesser of the two floor forces.</returns>
    private (Citation Demand, Citation Lesser) Explain(int floor, PesaCase pesa, FloorStrength strength, Trail trail)
    {
        var (analysis, grillage, topping) =
            (demands.Analyses[(int)pesa.Direction], strength.Cracked, strength.Cracked.Grid.Floor.Topping);
        trail.Cite("μ", settings.Cite(DiaphragmSettings.DemandDuctility));
        analysis.Inertia(analysis.DemandShear(trail), floor, trail, "Floor force at 100%NBS, Vo/s,100%NBS");
        var demand = trail.LastStep;
        analysis.Inertia(demands.OverstrengthShear(pesa.Direction, pesa.Forward, trail), floor, trail, "Floor force at overstrength, Vo/s");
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
}
