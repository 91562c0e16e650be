using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Web splitting of a hollow-core unit beside a beam (Fenwick, Bull and Gardiner 2010, section 6.8).</summary>
internal static class FenwickWebSplittingCalculator
{
    public static Calculation<FenwickWebSplittingOutput> Calculate(FenwickWebSplittingInput input)
    {
        var notes = new Notes();
        if (input.BayMm - input.ColumnDepthMm < input.BeamDepthMm)
        {
            notes.Error(null, "bay_m", "The beam's clear span is less than its depth.", "Check the bay, which is in metres.");
        }

        if (!notes.HasErrors && 2 * input.LedgeOffsetMm >= input.BayMm)
        {
            notes.Error(null, "ledge_offset_mm", "The ledge offset is half the bay or more.", "Check the offset in mm and the bay in m.");
        }

        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        double sp = SpectralDemand.PerformanceFactor(input.Ductility ?? 3, ductileSp: 0.7);
        var beam = new WebSplitting(input.BayMm, input.BeamDepthMm, input.ColumnDepthMm, input.BeamFyMpa ?? 300, input.LedgeOffsetMm ?? 0);
        return new(
            new()
            {
                WebSplittingDrift = FenwickRules.IfFinite(beam.Drift(input.ToppingMm, sp) + (input.ColumnDrift ?? 0)),
                DisplacementLimitMm = WebSplitting.DisplacementLimit(input.ToppingMm, sp),
            },
            notes.Problems);
    }
}
