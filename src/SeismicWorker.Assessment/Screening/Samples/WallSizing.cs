using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>Sizes and reinforces synthetic walls by a designer's rules of thumb, in N and mm.</summary>
internal sealed class WallSizing(DesignPractice practice)
{
    /// <summary>Enough to keep the shear stress moderate.</summary>
    public double Thickness(double shearN, double lengthMm, double leastMm)
    {
        double stressMpa = (practice.CapacityDesigned ? 0.3 : 0.2) * Math.Sqrt(practice.ConcreteMpa);
        return 25 * Math.Ceiling(Math.Clamp(shearN / (0.8 * lengthMm * stressMpa), leastMm, 600) / 25);
    }

    /// <summary>A rectangular wall with no boundary ties.</summary>
    public Section Wall(double lengthMm, double thicknessMm, double webRatio, double axialN, double shearN, double momentNmm)
    {
        int curtains = thicknessMm < 200 ? 1 : 2;
        double tensionN = (momentNmm / (0.85 * lengthMm)) - (0.5 * axialN);
        double wantedMm2 = (tensionN / (0.9 * practice.SteelMpa)) - (0.5 * webRatio * thicknessMm * lengthMm);

        // More could not be built, so the tallest walls stay weaker than their design force.
        var endBars = Bars(Math.Min(wantedMm2, 0.025 * thicknessMm * lengthMm), least: 2 * curtains);
        double shearRatio = shearN * (practice.CapacityDesigned ? 1.8 : 0.6) / (0.8 * lengthMm * thicknessMm * practice.SteelMpa);
        return new()
        {
            Id = "",
            Shape = SectionShape.Wall,
            WidthMm = thicknessMm,
            DepthMm = lengthMm,
            CoverMm = 25,
            FcSpecifiedMpa = practice.ConcreteMpa,
            Ties = Mat(Math.Max(0.0025, shearRatio) * thicknessMm / curtains),
            Wall = new()
            {
                VerticalBars = Mat(webRatio * thicknessMm / curtains),
                Curtains = curtains,
                EndBars = [endBars],
                EndLengthMm = Math.Min(100 * Math.Ceiling(1.3 * endBars.Count / 2), 100 * Math.Floor(lengthMm / 300)),
            },
        };
    }

    /// <summary>An even number of bars, as few as will do.</summary>
    public BarGroup Bars(double areaMm2, int least)
    {
        double diameter = SectionSizing.DiameterFor(areaMm2 / (2 * least));
        return new(Math.Max(least, 2 * (int)Math.Ceiling(areaMm2 / Steel.BarArea(diameter) / 2)), practice.MainBars, diameter);
    }

    /// <summary>One curtain's bars, for an area in each millimetre.</summary>
    private SpacedBars Mat(double areaPerMm)
    {
        double diameter = Array.Find<double>([10, 12, 16], size => Steel.BarArea(size) / areaPerMm >= 175) is > 0 and var fits ? fits : 20;
        return new(practice.MainBars, diameter, Math.Clamp(25 * Math.Floor(Steel.BarArea(diameter) / areaPerMm / 25), 100, 300));
    }
}
