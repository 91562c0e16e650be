using System.Globalization;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>A precast unit breaks where the bars from its support stop (C5E.5.3).</summary>
internal sealed class NegativeMoment : IFloorCheck
{
    private const double LimitingDrift = 0.01;

    private readonly string clause;
    private readonly MomentCoverage? coverage;
    private readonly Verdict inZone;
    private readonly Verdict outsideZone;

    public NegativeMoment(PrecastUnit unit, Slab topping, Starters starters, int year, bool inspectedUncracked)
    {
        clause = unit.Rules.NegativeClause;
        if (unit.Shape is null)
        {
            var assumed = new FloorLimit(Mode, clause, LimitingDrift, "The section is not known, so its coverage is taken to fall short.");
            inZone = outsideZone = new(assumed, 0, EndCondition.Rotation, double.NegativeInfinity);
            return;
        }

        coverage = new MomentCoverage(unit, topping, starters, year, inspectedUncracked);
        outsideZone = Worst(coverage, EndCondition.Rotation);
        var pulled = Worst(coverage, EndCondition.Elongation);
        inZone = pulled.Margin < outsideZone.Margin ? pulled : outsideZone;
    }

    public string Mode => FailureModes.NegativeMoment;

    public FloorLimit Limit(UnitSituation situation, Trail? trail = null)
    {
        var verdict = situation.InElongationZone ? inZone : outsideZone;
        if (trail is not null)
        {
            Term[] moments = coverage is null
                ? []
                : [Term.Moment("M*", coverage.Demand(verdict.X, verdict.Condition, trail)),
                    Term.Moment("Mcov", coverage.Coverage(verdict.X, verdict.Condition, trail))];
            if (verdict.Limit.Drift is { } drift)
            {
                trail.Add(clause, "Drift capacity for negative moment failure", "1% unless Mcov ≥ M*", Term.Percent("θSC", drift), moments);
            }
        }

        return verdict.Limit;
    }

    private Verdict Worst(MomentCoverage along, EndCondition condition)
    {
        var (x, demand, cover) = along.CutOffs.Select(x => (X: x, Demand: along.Demand(x, condition), Cover: along.Coverage(x, condition)))
            .MinBy(point => point.Cover - point.Demand);
        bool fails = demand > cover;
        string note = string.Create(CultureInfo.InvariantCulture,
            $"{(fails ? "Demand exceeds coverage" : "Does not occur, as demand is within coverage")}: {Units.ToKnm(demand):0.0} against "
            + $"{Units.ToKnm(cover):0.0} kNm at {x:0} mm, in loading condition {(condition == EndCondition.Elongation ? "i" : "ii")}.");
        return new(new FloorLimit(Mode, clause, fails ? LimitingDrift : null, note), x, condition, cover - demand);
    }

    private sealed record Verdict(FloorLimit Limit, double X, EndCondition Condition, double Margin);
}
