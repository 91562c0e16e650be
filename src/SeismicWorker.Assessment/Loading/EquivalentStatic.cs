using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Loading;

/// <summary>The equivalent static method of NZS 1170.5:2004 clauses 5.2.1 and 6.2.1.</summary>
internal static class EquivalentStatic
{
    private const double TopShare = 0.08;

    /// <summary>Each floor's share of the base shear, from the lowest floor up: 0.92 Wh/ΣWh, and 0.08 more at the top.</summary>
    public static double[] ForceShares(IReadOnlyList<double> weights, IReadOnlyList<double> heightsAboveBase)
    {
        double total = weights.Zip(heightsAboveBase, (weight, height) => weight * height).Sum();
        double[] shares = [.. weights.Zip(heightsAboveBase, (weight, height) => (1 - TopShare) * weight * height / total)];
        shares[^1] += TopShare;
        return shares;
    }

    /// <summary>T1 by Rayleigh's method, from each floor's displacement under the forces.</summary>
    public static double RayleighPeriod(IEnumerable<double> weights, double[] forces, double[] displacements)
    {
        double inertia = weights.Zip(displacements, (weight, displacement) => weight * displacement * displacement).Sum();
        return Math.Tau * Math.Sqrt(inertia / (Units.GravityMmPerS2 * Kernels.Dot(forces, displacements)));
    }

    /// <summary>kμ.</summary>
    public static double InelasticFactor(SoilClass soil, double periodS, double ductility)
    {
        double period = SpectralShape.StaticPeriod(periodS);
        if (soil == SoilClass.E)
        {
            return period >= 1 || ductility < 1.5 ? ductility : 1.5 + ((ductility - 1.5) * period);
        }

        return period >= 0.7 ? ductility : 1 + ((ductility - 1) * period / 0.7);
    }

    /// <summary>Cd(T) = C(T) Sp / kμ with the static shape, and at least (Z/20 + 0.02) R and 0.03 R.</summary>
    public static double DesignCoefficient(Spectrum spectrum, double periodS, double ductility, double sp, Trail? trail = null)
    {
        double period = SpectralShape.StaticPeriod(periodS);
        trail?.Add("NZS 1170.5 clause 5.2.1.1", "Period for the static spectrum", "max(T1, 0.4 s)", Term.Period("T", period), Term.Period("T1", periodS));
        double elastic = spectrum.Coefficient(period, trail), inelastic = InelasticFactor(spectrum.SoilClass, periodS, ductility);
        double least = Math.Max((spectrum.Z / 20) + 0.02, 0.03) * spectrum.R;
        double coefficient = Math.Max(elastic * sp / inelastic, least);
        trail?.Add("NZS 1170.5 clause 5.2.1.1", "Design action coefficient", "max(C(T) Sp / kμ, least)", Term.Number("Cd(T1)", coefficient),
            Term.Number("C(T)", elastic), Term.Number("Sp", sp), Term.Number("μ", ductility),
            Term.Number("kμ", inelastic).Standard("NZS 1170.5 clause 5.2.1.1, from μ, T and the soil"),
            Term.Number("least", least).Standard("NZS 1170.5 clause 5.2.1.1: (Z / 20 + 0.02) R, and at least 0.03 R"));
        return coefficient;
    }
}
