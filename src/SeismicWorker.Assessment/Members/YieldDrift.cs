using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>Yield curvature and yield drift (C5.5.3.1).</summary>
internal static class YieldDrift
{
    public const string StressRatioBasis = "1, or the share of yield at which a splice (fsplice/fy) or the shear strength (V Lc / Mp) is reached";

    /// <summary>Equation C5.18 for a rectangle, and C5.19 for a T-beam. A circular column, which the clause omits, takes C5.18.</summary>
    public static double Curvature(double fy, double depth, bool flanged = false) => (flanged ? 1.7 : 2.0) * fy / Steel.ModulusMpa / depth;

    /// <summary>Records a yield curvature with the factor that its shape gave it.</summary>
    public static void ExplainCurvature(double curvature, Term fy, Term depth, Trail trail) => trail.Add(
        "C5.5.3.1", "Yield curvature", $"k fy / (Es {depth.Symbol})", new Term("φy", curvature * 1e3, "1/m"),
        Term.Number("k", Math.Round(curvature * Steel.ModulusMpa * depth.Value / fy.Value, 9)).Standard(
            "2; with a flange, 1.7 for a beam and 1.5 for a wall"),
        fy, Term.Stress("Es", Steel.ModulusMpa).Standard("C5.4.3"), depth);

    /// <summary>βv by Equations C5.15 and C5.16. A beam is a column with no axial load.</summary>
    public static double ShearFactor(double shearSpan, double effectiveDepth, double axialRatio, Trail? trail = null)
    {
        double factor = Interpolate.Between(axialRatio, 0.3, Math.Clamp((19 - (4 * shearSpan / effectiveDepth)) / 3, 1, 5), 0.4, 1);
        trail?.Add("C5.5.3.1, Eq. C5.15, C5.16", "Factor for shear deformation and bar slip", "1 ≤ (19 − 4 Lc/d)/3 ≤ 5, falling to 1 from n = 0.3 to 0.4",
            Term.Number("βv", factor), Term.Length("Lc", shearSpan), Term.Length("d", effectiveDepth), Term.Number("n", axialRatio));
        return factor;
    }

    /// <summary>Equation C5.14. <paramref name="stressRatio"/> is fs/fy for a member that shear or a lap stops short of yield (C5.5.3.1.2).</summary>
    public static double Ratio(double shearFactor, double curvature, double shearSpan, double stressRatio, Trail? trail = null)
    {
        double drift = shearFactor * curvature * stressRatio * shearSpan / 3;
        trail?.Add("C5.5.3.1, Eq. C5.14, C5.18 to C5.21", "Yield drift", "βv φy (fs/fy) Lc / 3", Term.Percent("Δy/Lc", drift),
            Term.Number("βv", shearFactor), new Term("φy", curvature * 1e3, "1/m"),
            Term.Number("fs/fy", stressRatio).Derived(StressRatioBasis), Term.Length("Lc", shearSpan));
        return drift;
    }
}
