using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Responses;

/// <summary>
/// The worst %NBSb of a precast floor on a grid of sites: each soil, far from a fault and beside one, at each of a ladder of hazards.
/// </summary>
internal sealed class FloorResponse(string[] modes)
{
    public const int Levels = 9;

    private const double LeastHazard = 0.05;
    private const double LongPeriodS = 5;

    private static readonly SoilClass[] Soils = [SoilClass.B, SoilClass.C, SoilClass.D, SoilClass.E];
    private static readonly double LogStep = Math.Log(Spectrum.GreatestHazard / LeastHazard) / (Levels - 1);

    // Demand over limit, which grows nearly as the hazard does.
    private readonly float[] ratios = new float[Shapes.Length * Levels];
    private readonly byte[] worstModes = new byte[Shapes.Length * Levels];

    /// <summary>The spectra at the least hazard.</summary>
    public static Spectrum[] Shapes { get; } =
        [.. Soils.SelectMany(soil => new double?[] { null, 0 }.Select(km => new Spectrum(LeastHazard, soil, 2, km)))];

    /// <summary>Each level's hazard over the least.</summary>
    public static double[] Multiples { get; } = [.. Enumerable.Range(0, Levels).Select(level => Math.Exp(level * LogStep))];

    /// <summary>Whether any push reaches a limit. If none does, the floor governs only where the demand passes one.</summary>
    public bool Reached { get; set; }

    public void Raise(int shape, int level, double ratio, int mode)
    {
        int cell = (shape * Levels) + level;
        if (ratio > ratios[cell])
        {
            (ratios[cell], worstModes[cell]) = ((float)ratio, (byte)mode);
        }
    }

    public (double Score, string Mode) At(Spectrum site)
    {
        int far = 2 * Math.Max(Array.IndexOf(Soils, site.SoilClass), 0);
        double place = Math.Clamp(Math.Log(site.Coefficient(0) / Shapes[far].Coefficient(0)) / LogStep, 0, Levels - 1);
        double nearness = (site.NearFaultFactor(LongPeriodS) - 1) / (Shapes[far + 1].NearFaultFactor(LongPeriodS) - 1);
        int level = Math.Min((int)place, Levels - 2);
        double ratio = Blend(AtHazard(far), AtHazard(far + 1), nearness);
        return (Reached || ratio >= 1 ? 100 / ratio : double.PositiveInfinity,
            modes[worstModes[((far + (int)Math.Round(nearness)) * Levels) + (int)Math.Round(place)]]);

        double AtHazard(int shape) => Blend(ratios[(shape * Levels) + level], ratios[(shape * Levels) + level + 1], place - level);
    }

    private static double Blend(double a, double b, double share) => Math.Pow(a, 1 - share) * Math.Pow(b, share);
}
