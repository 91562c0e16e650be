using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>Lp of the moment-curvature method (C5.5.3.4.2), from the outer tension bars.</summary>
internal static class PlasticHingeLength
{
    /// <summary>Lsp by Equation C5.51.</summary>
    public static double StrainPenetration(BarLayer bars, double fc, Trail? trail = null)
    {
        double length = (bars.Steel.UltimateMpa - bars.Steel.YieldMpa) * bars.Diameter / (4 * Math.Sqrt(fc));
        trail?.Add("C5.5.3.4.2.1, Eq. C5.51", "Strain penetration", "(fu/fy − 1) fy db / 4√f′c", Term.Length("Lsp", length),
            Term.Stress("fu", bars.Steel.UltimateMpa), Term.Stress("fy", bars.Steel.YieldMpa), Term.Length("db", bars.Diameter),
            Term.Stress("f′c", fc));
        return length;
    }

    /// <summary>Equation C5.47, for a beam or column with distributed cracking.</summary>
    public static double Distributed(BarLayer bars, double fc, double shearSpan, Trail? trail = null)
    {
        double penetration = StrainPenetration(bars, fc, trail), length = Math.Max((Spread(bars) * shearSpan) + penetration, 2 * penetration);
        trail?.Add("C5.5.3.4.2.1, Eq. C5.47, C5.48", "Plastic hinge length", "klp Lc + Lsp ≥ 2 Lsp, with klp = 0.2 (fu/fy − 1) ≤ 0.08",
            Term.Length("Lp", length), Term.Number("klp", Spread(bars)).Derived("0.2 (fu/fy − 1) ≤ 0.08"), Term.Length("Lc", shearSpan),
            Term.Length("Lsp", penetration));
        return length;
    }

    /// <summary>Equation C5.49, for a wall with distributed cracking.</summary>
    public static double Wall(BarLayer bars, double fc, double shearSpan, double wallLength, Trail? trail = null)
    {
        double penetration = StrainPenetration(bars, fc, trail), length = (Spread(bars) * shearSpan) + (0.1 * wallLength) + penetration;
        trail?.Add("C5.5.3.4.2.1, Eq. C5.49, C5.50", "Plastic hinge length", "k Lc + 0.1 lw + Lsp, with k = 0.2 (fu/fy − 1) ≤ 0.08",
            Term.Length("Lp", length), Term.Number("k", Spread(bars)).Derived("0.2 (fu/fy − 1) ≤ 0.08"), Term.Length("Lc", shearSpan),
            Term.Length("lw", wallLength), Term.Length("Lsp", penetration));
        return length;
    }

    /// <summary>Equation C5.52.</summary>
    /// <param name="penetrationFactor">ksp.</param>
    public static double SingleCrack(BarLayer bars, double fc, double penetrationFactor, Trail? trail = null)
    {
        double penetration = StrainPenetration(bars, fc, trail), length = (1 + penetrationFactor) * penetration;
        trail?.Add("C5.5.3.4.2.2, Eq. C5.52", "Plastic hinge length at a single crack", "(1 + ksp) Lsp", Term.Length("Lp", length),
            Term.Number("ksp", penetrationFactor).Standard("C5.5.3.4.2.2, for the type of splice"), Term.Length("Lsp", penetration));
        return length;
    }

    private static double Spread(BarLayer bars) => Math.Min(0.2 * ((bars.Steel.UltimateMpa / bars.Steel.YieldMpa) - 1), 0.08);
}
