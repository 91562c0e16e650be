using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>Probable shear capacity of columns (C5.5.5.2). Here d is 0.8 of the depth.</summary>
internal static class ColumnShear
{
    /// <summary>Equation C5.73.</summary>
    /// <param name="gravityLoad">The gravity load alone; pass zero for a column in net tension.</param>
    public static double Undegraded(CrossSection section, double gravityLoad, double shearSpan, Trail? trail = null)
    {
        double d = 0.8 * section.Depth;

        // A hoop crosses the crack at every angle, so its two legs act as π/2 legs.
        double tieArea = section.Ties.Area * (section.IsCircular ? Math.PI / 4 : 1);
        double concrete = FromConcrete(section.Fc, section.GrossArea, Math.Max(gravityLoad, 0), shearSpan, d, trail);
        double steel = FromTies(tieArea, section.Ties.Steel.YieldMpa, section.Ties.Spacing, d, trail);
        trail?.Add("C5.5.5.2, Eq. C5.73", "Undegraded shear capacity", "Vc-n + Vs,col", Term.Force("Vp,col0", concrete + steel),
            Term.Force("Vc-n", concrete), Term.Force("Vs,col", steel));
        return concrete + steel;
    }

    /// <summary>Equation C5.74.</summary>
    private static double FromConcrete(double fc, double grossArea, double gravityLoad, double shearSpan, double d, Trail? trail)
    {
        double stress = 0.5 * Math.Sqrt(fc);
        double spanRatio = Math.Clamp(shearSpan / d, 2, 4);
        double shear = stress / spanRatio * Math.Sqrt(1 + (gravityLoad / (stress * grossArea))) * 0.8 * grossArea;
        trail?.Add("C5.5.5.2.1, Eq. C5.74", "Shear carried by concrete", "0.5√f′c / (M/Vd) × √(1 + NG / (0.5 Ag √f′c)) × 0.8 Ag, with 2 ≤ M/Vd ≤ 4",
            Term.Force("Vc-n", shear), Term.Stress("f′c", fc),
            Term.Number("M/Vd", spanRatio).Derived(Invariant($"Lc / 0.8h = {shearSpan:0} / {d:0}, kept from 2 to 4")),
            trail.Known(Term.Force("NG", gravityLoad), "0 for a column in net tension"), Term.Area("Ag", grossArea));
        return shear;
    }

    /// <summary>Equations C5.75 and C5.76.</summary>
    private static double FromTies(double area, double fyt, double spacing, double d, Trail? trail)
    {
        double effectiveness = Math.Clamp(4 - (4 * spacing / d), 0, 1);
        double shear = effectiveness * area * fyt * d / spacing;
        trail?.Add("C5.5.5.2.2, Eq. C5.75, C5.76", "Shear carried by ties", "αv Av fyt d / s, with 0 ≤ αv = 4 − 4s/d ≤ 1 and d = 0.8h",
            Term.Force("Vs,col", shear), Term.Number("αv", effectiveness).Derived("4 − 4s/d, kept from 0 to 1"),
            trail.Known(Term.Area("Av", area), "π/4 of Av for a circular hoop"), Term.Stress("fyt", fyt), Term.Length("d", d).Derived("0.8 h"),
            Term.Length("s", spacing));
        return shear;
    }
}
