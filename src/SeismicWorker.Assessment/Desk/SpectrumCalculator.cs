using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>The elastic site spectrum of NZS 1170.5:2004 at one period.</summary>
internal static class SpectrumCalculator
{
    public static Calculation<SpectrumOutput> Calculate(SpectrumInput input)
    {
        var notes = new Notes();
        if (input.ImportanceLevel is < 1 or > 4)
        {
            notes.Error(null, "importance_level", "The importance level is not 1, 2, 3 or 4.", "Give one of those.");
        }

        if (notes.HasErrors)
        {
            return new(null, notes.Problems);
        }

        if (input.Z is < 0.1 or > 0.6)
        {
            notes.Warn(null, "z", "No listed place has a hazard factor outside 0.1 to 0.6. It is used as given.", "Check the value.");
        }

        var spectrum = new Spectrum(input.Z, input.SoilClass, input.ImportanceLevel, input.FaultDistanceKm);
        return new(new SpectrumOutput(spectrum.Coefficient(input.PeriodS)), notes.Problems);
    }
}

internal sealed record SpectrumInput
{
    /// <summary>Used as given, with no least value.</summary>
    public required double Z { get; init; }

    public required SoilClass SoilClass { get; init; }

    public required int ImportanceLevel { get; init; }

    /// <summary>Null for no near-fault factor.</summary>
    public double? FaultDistanceKm { get; init; }

    public required double PeriodS { get; init; }
}

/// <param name="CoefficientG">C(T), with the shape for modal analysis.</param>
internal sealed record SpectrumOutput(double CoefficientG);
