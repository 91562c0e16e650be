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
    private const string MayRelyOnMesh = " That may rely on brittle mesh staying elastic (C5.6.3.1).";

    /// <param name="unmet">The first condition of C5.6.3.1 that it fails. Null if it meets them all, or does not need them.</param>
    public Finding Short(PesaCase pesa, FloorStrength strength, Shortfall shortfall, string? unmet, FirstFailure first)
    {
        int floor = strength.Floor;
        double demand = pesa.Demand.Inertia[floor], capacity = shortfall.Share * demand, ratio = DiaphragmScore.Short(capacity, demand);
        bool deemed = ratio < Screen.LeastScore && unmet is null, byCracks = shortfall.Cause == ShortfallCause.Cracks;
        string note = (!byCracks ? CarriedWorking.Note(shortfall.Carried)
                : $"It fails as the wide cracks open further beside its yielding beams. {CarriedWorking.Note(shortfall.Carried)}"
                    + (strength.Grid.Floor.Topping.HasBrittleMesh ? MayRelyOnMesh : ""))
            + (deemed ? " Deemed to reach 34% (C5.6.3.1)." : unmet is null ? "" : $" Not deemed to reach 34%: {unmet}.");
        var check = Heading(floor, pesa, deemed ? "C5.6.3.1" : "C5.98b", capacity, demand, deemed ? Screen.LeastScore : ratio);
        return new(check with { NbsA = DiaphragmScore.Percent(first.Share), NbsB = ratio, Note = note }, trail =>
        {
            var demanded = Explain(pesa, strength, trail).Demand;
            Term force = Term.Force("F", demand).From(demanded), result = Term.Force("VpESA,prob / Kdia", capacity);
            Term kdia = Term.Number("greatest Kdia", strength.GreatestKdia).Standard("C5.6.3.3, step 12");
            ExplainCracks(shortfall.Cracks, "just above the share of the earthquake that it carries", trail);
            if (byCracks)
            {
                trail.Add("C5.6.3.6", "Capacity: the envelope of the earthquake at which the cracks leave too little", "s F", result, force, kdia,
                    Term.Number("s", shortfall.Share).Pushed("the greatest share of the earthquake that it carries, with the cracks of that share"));
            }
            else
            {
                CarriedWorking.Record(shortfall.Carried, "Capacity under the 100%NBS envelope, with Kdia on the collectors",
                    result, force, trail, kdia);
            }

            trail.Add("C5.98a", "%NBSa, at which the first floor stops carrying the lesser envelope", "100 s",
                new Term("%NBSa", DiaphragmScore.Percent(first.Share), "%"), Term.Number("s", first.Share)
                    .Pushed(Invariant($"a search of shares, with their cracks and no Kdia: floor {first.Floor + 1}, {first.Pesa.Name}")));
            trail.Cite(Term.Force("Vo/s,100%NBS", demand).From(demanded));
            DiaphragmScore.Short(capacity, demand, trail);
            if (deemed)
            {
                trail.Add("C5.6.3.1", "Least score of a diaphragm that meets every condition", "max(score, 34)",
                    new Term("score", Screen.LeastScore, "%"));
            }
        })
        {
            Direction = pesa.Direction,
        };
    }

    /// <param name="onMesh">Some floor has brittle mesh.</param>
    public Finding Passed(PesaCase pesa, FloorStrength strength, bool onMesh)
    {
        int floor = strength.Floor;
        double force = pesa.Lesser.Inertia[floor];
        var check = Heading(floor, pesa, "C5.98a", force, force, DiaphragmScore.Full) with
        {
            Reached = false,
            Note = "Every floor that was assessed carries at least the lesser of the overstrength and 100%NBS envelopes."
                + (onMesh ? MayRelyOnMesh : ""),
        };
        return new(check, trail =>
        {
            var lesser = Explain(pesa, strength, trail).Lesser;
            trail.Add("C5.98a", "Score of a diaphragm that carries the lesser envelope", "100 if VpESA,prob ≥ min(Vo/s, Vo/s,100%NBS)",
                new Term("score", DiaphragmScore.Full, "%"), Term.Force("min(Vo/s, Vo/s,100%NBS)", force).From(lesser));
        })
        {
            Direction = pesa.Direction,
        };
    }

    private static void ExplainCracks(List<WideCrack> cracks, string when, Trail trail) =>
        trail.Add("C5.6.3.6", $"Longest wide crack {when}, from the centre of its column", "hc / 2 + up to hb or 2 hb",
            Term.Length("l", cracks.Select(crack => crack.Open.To - crack.Open.From).DefaultIfEmpty().Max()),
            Term.Number("cracks", cracks.Count).Pushed("the ends of this floor's beams that have yielded by then"));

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
    private (Citation Demand, Citation Lesser) Explain(PesaCase pesa, FloorStrength strength, Trail trail)
    {
        var (analysis, floor, topping) = (pesa.Analysis, strength.Floor, strength.Grid.Floor.Topping);
        trail.Cite("μ", settings.Cite(DiaphragmSettings.DemandDuctility));
        analysis.Inertia(analysis.DemandShear(trail), floor, 1, trail, "Floor force at 100%NBS, Vo/s,100%NBS");
        var demand = trail.LastStep;
        analysis.Inertia(demands.OverstrengthShear(pesa.Direction, pesa.Forward, trail), floor, 1, trail, "Floor force at overstrength, Vo/s");
        var lesser = pesa.Lesser == pesa.Demand ? demand : trail.LastStep;
        var shrinkage = DiaphragmSettings.MeshShrinkageStrain;
        topping.Record(trail, settings.Cite(DiaphragmSettings.StrutStress),
            topping.HasBrittleMesh ? Term.Number("εsh", settings[shrinkage]).From(settings.Cite(shrinkage)) : null);
        ExplainCracks(strength.CracksAt(1), "at 100%NBS", trail);
        try
        {
            var carried = strength.Capacity(pesa);
            var force = Term.Force("min(Vo/s, Vo/s,100%NBS)", pesa.Lesser.Inertia[floor]).From(lesser);
            CarriedWorking.Record(carried, "Capacity under the lesser envelope, with those cracks",
                Term.Force("VpESA,prob", carried.Factor * pesa.Lesser.Inertia[floor]), force, trail);
        }
        catch (AnalysisException)
        {
            // The score needed only a bound on this, which was found. The trail goes without the exact figure.
        }

        return (demand, lesser);
    }
}
