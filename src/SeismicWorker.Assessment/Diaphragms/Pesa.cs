using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The forces of the pseudo-equivalent static analysis (TR64; Fenwick, Bull and Gardiner 2010, appendix B).</summary>
internal static class Pesa
{
    /// <summary>TR64: the method is calibrated no higher.</summary>
    public const int MostStoreys = 9;

    /// <summary>A floor's share of the base shear, and no less than its weight times the ground's acceleration.</summary>
    public static double FloorForce(double staticForce, double groundAccelerationG, double weight, Trail? trail = null,
        string quantity = "pESA force")
    {
        double force = Math.Max(staticForce, groundAccelerationG * weight);
        trail?.Add("Fenwick appendix B", quantity, "max(Fi, C(0) Wi)", Term.Force("F", force), Term.Force("Fi", staticForce),
            Term.Number("C(0)", groundAccelerationG).Standard("NZS 1170.5 clause 3.1.1, at a period of zero"), Term.Force("Wi", weight));
        return force;
    }

    public static double OverstrengthShear(double peakShear, double steelOverstrength, Trail? trail = null)
    {
        trail?.Add("Fenwick appendix B", "Base shear at the building's overstrength", "φo Vpeak", Term.Force("Vob", steelOverstrength * peakShear),
            Term.Number("φo", steelOverstrength).Standard("Table C5.4, the greatest of the bars that resist sway this way"),
            Term.Force("Vpeak", peakShear).Pushed("the greatest base shear this way, under the equivalent static pattern"));
        return steelOverstrength * peakShear;
    }

    /// <summary>TR64's φob for a building whose mechanism has not been worked out: (1.2 / φ) × 0.93 × 1.2 / Sp, with φ = 0.85.</summary>
    public static double EstimatedOverstrength(double sp) => 1.2 / 0.85 * 0.93 * 1.2 / sp;
}
