using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The vertical earthquake force on a precast floor (Fenwick, Bull and Gardiner 2010, section 3.5).</summary>
internal static class FenwickVerticalCalculator
{
    public static Calculation<FenwickVerticalOutput> Calculate(FenwickVerticalInput input)
    {
        var notes = new Notes();
        var site = new Model.Site { Z = input.Z, SoilClass = input.SoilClass, ImportanceLevel = input.ImportanceLevel ?? 2, FaultDistanceKm = 100 };
        if (Spectrum.For(site, null, new(), notes) is not { } spectrum || notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        if (input.PeriodS > 0.35)
        {
            notes.Warn(null, "period_s", "Floors usually have a vertical period of 0.1 to 0.35 s.",
                "Give the floor's own period, not the building's.");
        }

        return new(new() { VerticalCoefficient = VerticalShaking.Coefficient(spectrum, input.DuctileTopping ?? false, input.PeriodS ?? 0.2) },
            notes.Problems);
    }
}
