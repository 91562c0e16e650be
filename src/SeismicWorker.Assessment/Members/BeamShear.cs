using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>Probable shear capacity of beams (C5.5.5.1).</summary>
internal static class BeamShear
{
    /// <summary>Equations C5.63 and C5.65, with no axial load and φv = 1.</summary>
    public static double Capacity(CrossSection section, double shearSpan, double gamma, Trail? trail = null)
    {
        double d = Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth);
        double concrete = FromConcrete(section.Fc, section.Width, d, shearSpan / section.Depth, section.SteelRatio, gamma, trail);
        double steel = section.Ties.Area * section.Ties.Steel.YieldMpa * d / section.Ties.Spacing;
        trail?.Add("C5.5.5.1, Eq. C5.63, C5.65", "Shear capacity", "Vc + Av fyt d / s", Term.Force("Vprob", concrete + steel), Term.Force("Vc", concrete),
            Term.Area("Av", section.Ties.Area), Term.Stress("fyt", section.Ties.Steel.YieldMpa), Term.Length("d", d), Term.Length("s", section.Ties.Spacing));
        return concrete + steel;
    }

    /// <summary>Equation C5.64.</summary>
    /// <param name="spanRatio">M/Vh.</param>
    public static double FromConcrete(double fc, double webWidth, double d, double spanRatio, double steelRatio, double gamma, Trail? trail = null)
    {
        double alpha = Math.Clamp(3 - spanRatio, 1, 1.5);
        double beta = Math.Min(0.5 + (20 * steelRatio), 1);
        double shear = alpha * beta * gamma * Math.Sqrt(fc) * webWidth * d;
        trail?.Add("C5.5.5.1.1, Eq. C5.64", "Shear carried by concrete", "α β γ √f′c bw d, with 1 ≤ α = 3 − M/Vh ≤ 1.5 and β = 0.5 + 20ρl ≤ 1",
            Term.Force("Vc", shear), Term.Number("M/Vh", spanRatio).Derived("the shear span over the depth or length of the section"),
            Term.Number("ρl", steelRatio), Term.Number("γ", gamma), Term.Stress("f′c", fc), Term.Length("bw", webWidth),
            trail.Known(Term.Length("d", d), "the effective depth; 0.8 lw for a wall"));
        return shear;
    }
}
