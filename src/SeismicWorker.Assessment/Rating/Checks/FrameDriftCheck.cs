using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>Condition A of C5.7 in each direction: the end of the push.</summary>
internal sealed class FrameDriftCheck : ICheckSource
{
    private readonly (Outcome Outcome, string Element, string Note, double Peak, double Last)[] worst = new (Outcome, string, string, double, double)[2];

    public void Observe(PushResponse push)
    {
        var outcome = push.Outcome(push.Curve.End, push.Scores.Systems.Max(system => system.Displacement), push.Facts.AtDemand.Displacement);
        ref var kept = ref worst[(int)push.Case.Direction];
        if (outcome.IsWorseThan(kept.Outcome))
        {
            string note = $"{PushNarrative.Mechanism(push)} {PushNarrative.Ending(push)}";
            kept = (outcome, $"Building, sway in {push.Case.Direction}", note, push.Curve.PeakShear, push.Curve.Shear(push.Curve.End));
        }
    }

    public IEnumerable<Finding> Findings() => worst.Select(each => each.Outcome.ToFinding(
        FailureModes.FrameDrift, each.Element, "C5.7", Measure.Displacement, each.Note,
        trail => trail.Add("C5.7, condition A", "Displacement at the end of the push",
            "Σ m Δ² / Σ m Δ when V falls to 0.8 Vpeak, or the push can go no further", Term.Length("Δe", each.Outcome.Limit),
            Term.Force("Vpeak", each.Peak).Pushed("the greatest base shear"),
            Term.Force("V", each.Last).Pushed("base shear at the end of the push"))));
}
