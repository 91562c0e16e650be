using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>A share of the design earthquake, and the building's ductility under it.</summary>
internal readonly record struct Shaking(double Share, double Ductility)
{
    public static Shaking Design { get; } = new(1, 1);
}

/// <summary>A limiting storey drift, which never rises as the shaking grows. It is infinite where the mode does not occur.</summary>
internal delegate double DriftLimit(Shaking shaking, Trail? trail);

/// <summary>A strength and its demand at a drift in the design earthquake, for a check that is reported as a force.</summary>
internal delegate (double Strength, double Demand) ForcesAt(double drift, Trail? trail);

/// <summary>The largest drift on some lines, in up to <paramref name="Storeys"/> storeys from one up.</summary>
internal sealed record WatchedDrift(PlanLine[] Lines, int Storey, int Storeys = 2)
{
    /// <summary>The higher mode factor.</summary>
    public double Factor { get; init; } = 1;

    public (double Position, double Demand) In(PushResponse push, double limit)
    {
        var (position, drift) = push.Drift(Lines, Storey, Storeys, limit / Factor);
        return (position, Factor * drift);
    }
}

/// <summary>One element in one mode, scored by %NBSa: the least share of the earthquake whose drift meets the limit under that same share.</summary>
internal sealed class DriftLimitCheck(string mode, string clause, string element, WatchedDrift drift, DriftLimit limit)
{
    private static readonly Measure Shear = new("shear", "kN", Units.ToKn(1));

    private readonly double atRest = limit(default, null);
    private (Outcome Outcome, Shaking AtLimit, Shaking AtDesign, double Drift) worst;

    public string Mode => mode;

    public string Note { get; init; } = "";

    public ForcesAt? Forces { get; init; }

    public Action<Trail>? CiteInputs { get; init; }

    /// <summary>Null for every push.</summary>
    public Func<LoadCase, bool>? AppliesTo { get; init; }

    public void Observe(PushResponse push)
    {
        if (AppliesTo?.Invoke(push.Case) == false)
        {
            return;
        }

        // The limit falls as the push goes on, so it is met between where its last value and its first are.
        var (late, demand) = drift.In(push, atRest);
        double end = Math.Min(late, push.Curve.End), early = Reach(push, end);
        if (worst.Outcome.Reached && (early > end || push.Scores.At(early).Share > 1.001 * worst.AtLimit.Share))
        {
            return;
        }

        double position = early > end ? late : FenwickRules.First(early, end, each => Reach(push, each) <= each);
        var design = new Shaking(1, push.Facts.AtDemand.Displacement / push.Facts.YieldDisplacement);
        var (capacity, load) = Forces?.Invoke(demand, null) ?? (limit(design, null), demand);
        var outcome = push.Outcome(position, capacity, load);
        worst = outcome.IsWorseThan(worst.Outcome) ? (outcome, ShakingAt(push, position), design, demand) : worst;
    }

    public Finding Finding() => worst.Outcome.ToFinding(mode, element, clause, Forces is null ? Measure.StoreyDrift : Shear, Note, trail =>
    {
        CiteInputs?.Invoke(trail);
        var (_, atLimit, atDesign, demand) = worst;
        double reached = limit(atLimit, trail), design = limit(atDesign, null);
        if (Forces is not null)
        {
            var (strength, load) = Forces(demand, trail);
            trail.Cite(Term.Force("limit", strength).Derived("the last φVc above"), Term.Force("demand", load).From(trail.LastStep));
        }
        else if (double.IsFinite(reached))
        {
            trail.Add("Fenwick 4.1", "Limiting drift in the whole design earthquake",
                "as above, where the earthquake stands at a share r and a ductility μ",
                Term.Percent("limit", design),
                Term.Percent("δlim", reached).Derived("the limiting drift above"),
                Term.Number("r", atLimit.Share).Pushed("where the drift meets the limit"),
                Term.Number("μ", atLimit.Ductility).Pushed("where the drift meets the limit"));
        }
    });

    private static Shaking ShakingAt(PushResponse push, double position)
    {
        var (share, system) = push.Scores.At(position);
        return new(share, system.Displacement / push.Facts.YieldDisplacement);
    }

    /// <summary>Where the drift first meets the limit that holds at a position.</summary>
    private double Reach(PushResponse push, double position) => drift.In(push, limit(ShakingAt(push, position), null)).Position;
}
