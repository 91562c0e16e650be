using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Joints;

/// <summary>Buckling of a column that has come away from the floors (C5.5.3.2.1).</summary>
internal static class ColumnBuckling
{
    /// <summary>The storey drift at which a column that is not tied in separates from the floor.</summary>
    public const double SeparationDrift = 0.015;

    private const double GreatestSlenderness = 100;

    /// <param name="stiffness">The cracked EI, out of plane.</param>
    /// <param name="length">k·Lu.</param>
    /// <param name="outOfPlane">The section, with its depth in the direction of buckling.</param>
    public static bool Buckles(double axial, double stiffness, double length, CrossSection outOfPlane, Trail? trail = null)
    {
        double eulerLoad = EulerLoad(stiffness, length), slenderness = Slenderness(length, outOfPlane);
        trail?.Add("C5.5.3.2.1, Eq. C5.22", "Buckling load", "π² Ec Ie / (k Lu)², which N* may not exceed", Term.Force("Ncr", eulerLoad),
            new Term("Ec Ie", stiffness / Units.FromKnm2(1), "kNm²").Derived("Mp / φy of the weakest storey of the run, out of plane"),
            Term.Length("k Lu", length).Derived("the free height once the floors have let go, doubled for a cantilever"),
            Term.Force("N*", axial).Derived("gravity and sway load at the foot of the run"));
        trail?.Add("C5.5.3.2.1, Eq. C5.23", "Slenderness", "k Lu / r, which may not exceed 100, with r = 0.3h, or 0.25 of a diameter",
            Term.Number("k Lu/r", slenderness),
            Term.Length("k Lu", length).Derived("the free height once the floors have let go, doubled for a cantilever"),
            Term.Length("h", outOfPlane.Depth).From(SectionWorking.Depth(outOfPlane)));
        return axial > eulerLoad || slenderness > GreatestSlenderness;
    }

    /// <summary>Equation C5.22.</summary>
    public static double EulerLoad(double stiffness, double length) => Math.PI * Math.PI * stiffness / (length * length);

    /// <summary>Equation C5.23.</summary>
    public static double Slenderness(double length, CrossSection outOfPlane) => length / ((outOfPlane.IsCircular ? 0.25 : 0.3) * outOfPlane.Depth);
}
