using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Members;

/// <summary>The direct rotation method for beams (C5.5.3.3.1): θp in radians.</summary>
internal static class BeamRotation
{
    /// <summary>Table C5.8.</summary>
    public const double ControlledByShear = 0.003;

    /// <summary>Table C5.8.</summary>
    public const double ControlledByEmbedment = 0.015;

    /// <summary>Table C5.8, interpolated both ways.</summary>
    /// <param name="steelImbalance">(ρ − ρ′)/ρbal.</param>
    /// <param name="shearStressRatio">V*/(bw·d·√f′c).</param>
    public static double ControlledByFlexure(double steelImbalance, double shearStressRatio) => Interpolate.Between(
        steelImbalance,
        0, Interpolate.Between(shearStressRatio, 0.25, 0.020, 0.5, 0.010),
        0.5, Interpolate.Between(shearStressRatio, 0.25, 0.010, 0.5, 0.005));

    /// <summary>ρbal: the tension steel that yields just as the concrete crushes.</summary>
    public static double BalancedSteelRatio(double fc, double fy) =>
        Concrete.BlockStressFactor(fc) * Concrete.BlockDepthFactor(fc) * fc / fy
        * Concrete.StrainAtStrength / (Concrete.StrainAtStrength + (fy / Steel.ModulusMpa));

    /// <summary>Equation C5.29, for a reversing hinge; 0 with no ductile detailing.</summary>
    public static double Detailed(Detailing detailing, double fy, double depth, double hingeLength)
    {
        double strainFactor = detailing switch { Detailing.Ductile => 19, Detailing.Limited => 11, _ => 1 };
        return (strainFactor - 1) * 2 * Math.Min(fy / Steel.ModulusMpa, 0.002) / depth * hingeLength;
    }

    /// <summary>Equations C5.30 and C5.31.</summary>
    public static double HingeLength(double shearSpan, double depth, double effectiveDepth) =>
        Math.Max((depth / effectiveDepth) - 0.25, 1) * Math.Clamp(0.25 * shearSpan, 0.25 * depth, 0.5 * depth);

    /// <summary>Equation C5.32 (C5.5.3.3.1.2). Plain bars, or a lap that two ties do not cross, give nothing (C5.5.3.3.1.3).</summary>
    public static double ControlledByLap(CrossSection section) => section.Plain || !section.LapIsTied
        ? 0
        : Math.Min(section.TieRatio / section.SteelRatio * section.Ties.Steel.YieldMpa / section.Fy / 8, 0.025);
}
