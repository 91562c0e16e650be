using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Column sway from the overstrength that a floor gives its beams (Fenwick, Bull and Gardiner 2010, section 6.3).</summary>
internal static class FenwickColumnSwayCalculator
{
    public static Calculation<FenwickColumnSwayOutput> Calculate(FenwickColumnSwayInput input)
    {
        var notes = new Notes();
        if (input.OverstrengthSwayN < input.BeamSwayN)
        {
            notes.Error(null, "overstrength_sway_kn", "The shear at overstrength is less than the shear at yield.", "Give at least beam_sway_kn.");
        }

        if (input.OverstrengthDrift < input.YieldDrift)
        {
            notes.Error(null, "overstrength_drift_pct", "The drift at overstrength is less than the drift at yield.",
                "Give at least yield_drift_pct.");
        }

        var sway = new ColumnSway(input.BeamSwayN, input.YieldDrift, input.OverstrengthSwayN, input.OverstrengthDrift, input.ColumnSwayN);
        return new(
            notes.HasErrors ? null : new()
            {
                ColumnSwayDrift = FenwickRules.IfFinite(sway.Drift()),
                StrengthRatio = sway.DependableN / sway.OverstrengthSwayN,
            },
            notes.Problems);
    }
}
