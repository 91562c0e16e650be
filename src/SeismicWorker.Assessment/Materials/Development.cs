using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Materials;

/// <summary>Anchorage and laps of bars (C5.4.4).</summary>
internal static class Development
{
    /// <summary>NZS 3101 Equation 8-2 with probable strengths, doubled for a plain bar. A top bar has over 300 mm of fresh concrete below it.</summary>
    public static double StraightLength(double fy, double db, double fc, bool plain, bool topBar) =>
        0.5 * (topBar ? 1.3 : 1) * fy * db / Math.Sqrt(fc) * (plain ? 2 : 1);

    /// <summary>The NZS 3101 hook length with probable strengths, doubled for a plain bar.</summary>
    public static double HookedLength(double fy, double db, double fc, bool plain) => 0.24 * fy * db / Math.Sqrt(fc) * (plain ? 2 : 1);

    /// <summary>The shortest lap to which Equation C5.6 applies.</summary>
    public static double ShortestLap(double db) => Math.Max(200, 15 * db);

    /// <summary>The shortest anchorage to which Equation C5.6 applies.</summary>
    public static double ShortestAnchorage(double db, bool hooked) => hooked ? 8 * db : Math.Max(100, 10 * db);

    /// <summary>Equation C5.6. A length below <paramref name="shortest"/> is outside the equation, and is taken to develop nothing.</summary>
    public static double Stress(double provided, double required, double shortest, double fy, Trail? trail = null)
    {
        double stress = provided < shortest ? 0 : Math.Min(1.25 * Math.Pow(provided / required, 2.0 / 3), 1) * fy;
        trail?.Add("C5.4.4, Eq. C5.6", "Stress that the lap or anchorage develops", "1.25 (Ld,prov / Ld)^(2/3) fy ≤ fy; 0 if Ld,prov < Lmin",
            Term.Stress("fsplice", stress), Term.Length("Ld,prov", provided),
            Term.Length("Ld", required).Derived("0.5 fy db / √f′c, doubled for plain bars and divided by any bond left by corrosion"),
            Term.Length("Lmin", shortest).Standard("C5.4.4"), Term.Stress("fy", fy));
        return stress;
    }
}
