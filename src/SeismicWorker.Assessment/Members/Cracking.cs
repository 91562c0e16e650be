using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>
/// Whether deformed bars spread their yielding over many cracks (C5.5.1.6). The least steel ratios are NZS 3101:2006's, as recalled.
/// </summary>
internal static class Cracking
{
    /// <summary>Of all the bars, on the gross area.</summary>
    public const double LeastColumnRatio = 0.008;

    /// <summary>Of the tension bars, on bw·d. The specified strength is taken as f′c/1.5 unless it is known.</summary>
    public static double LeastBeamRatio(double fc, double fy, double? specifiedFc = null) => Math.Sqrt(specifiedFc ?? fc / 1.5) / (4 * fy);

    /// <summary>By strength or by steel content. <see cref="BarConditions.ForcesSingleCrack"/> overrides both.</summary>
    /// <param name="moment">Mp with every bar developed.</param>
    public static bool IsDistributed(FlexuralSection section, double axial, double moment, double steelRatio, double leastRatio, Trail? trail = null)
    {
        if (steelRatio >= leastRatio)
        {
            return true;
        }

        double cracking = section.CrackingMoment(axial);
        trail?.Add("C5.5.1.6, Eq. C5.13", "Cracking moment", "(ft + N*/Ag) Z. With ρ < ρmin, yielding gathers at one crack unless Mp ≥ 2 Mcr",
            Term.Moment("Mcr", cracking), trail.Known(Term.Moment("Mp", moment), "the probable flexural strength"),
            Term.Number("ρ", steelRatio).Derived("the longitudinal steel ratio; a wall's is that of its web"),
            Term.Number("ρmin", leastRatio).Standard("C5.5.1.6"));
        return moment >= 2 * cracking;
    }
}
