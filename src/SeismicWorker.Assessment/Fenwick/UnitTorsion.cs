using SeismicWorker.Assessment.Tracing;
using static SeismicWorker.Assessment.Fenwick.FenwickRules;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>The twist that a unit can take between its supports (section 6.9). It acts as a thin tube, with the walls of example 6.9.2.</summary>
/// <param name="PrestressN">After losses.</param>
internal sealed record UnitTorsion(FenwickUnit Unit, double PrestressN)
{
    private const string Clause = "Fenwick 6.9";
    private const double Width = FenwickUnit.WidthMm, OuterWebMm = 35, LeastSoffitMm = 25, MeanSoffitMm = 35, OverVoidsMm = 25;

    private double TopMm => TubeWall(Unit.OverallDepthMm);

    private double TubeDepthMm => Unit.OverallDepthMm - (TopMm / 2) - (LeastSoffitMm / 2);

    /// <summary>Equation 6-7, when the soffit cracks under a third of the prestress.</summary>
    /// <param name="tensileMpa">Null for the nominal 0.33 √f′c.</param>
    public double CrackingTorque(double? tensileMpa = null, Trail? trail = null)
    {
        double tensile = tensileMpa ?? 0.33 * Math.Sqrt(Unit.UnitFcMpa), prestress = PrestressN / Unit.Section.AreaMm2 / 3;
        double flow = LeastSoffitMm * tensile * Math.Sqrt(1 + (prestress / tensile)), torque = 2 * flow * (Width - OuterWebMm) * TubeDepthMm;
        trail?.Add($"{Clause}, Eq. 6-7", "Cracking torque", "2 q bt dt, with q = 25 mm × fdt √(1 + fpc / fdt)", Term.Moment("T", torque),
            new Term("q", flow, "N/mm").Derived("by this equation"),
            Term.Length("bt", Width - OuterWebMm).Standard("Fenwick 6.9.2: the unit's width less one outer web"),
            Term.Length("dt", TubeDepthMm).Derived("between the middles of the top and the soffit"),
            Term.Stress("fdt", tensile).Derived("0.33 √f′c of the unit"), Term.Stress("fpc", prestress).Derived("a third of the mean prestress"));
        return torque;
    }

    /// <summary>2.5 / φdf times the twist at cracking.</summary>
    public double BoxTwist(Trail? trail = null)
    {
        double width = Width - OuterWebMm, torque = CrackingTorque(null, trail);
        double flexibility = (width / (TopMm * ShearModulus(Unit.InSituFcMpa)))
            + (((2 * TubeDepthMm / OuterWebMm) + (width / MeanSoffitMm)) / ShearModulus(Unit.UnitFcMpa));
        double cracking = Twist(torque, width * TubeDepthMm, flexibility), twist = 2.5 / DeformationFactor * cracking;
        trail?.Add(Clause, "Twist limit as a box", "2.5 θcr / 1.25, with θcr = (L / T) Σ q² l / (t G) and G = 0.4 Ec", Term.Rotation("θbox", twist),
            Term.Rotation("θcr", cracking).Derived("by this equation"), Term.Length("L", Unit.SpanMm), Term.Moment("T", torque));
        return twist;
    }

    /// <summary>Of the topping and the concrete over the voids alone, at the torque of Equation 6-8.</summary>
    public double SlabTwist(Trail? trail = null)
    {
        double depth = Unit.ToppingMm + OverVoidsMm, wall = TubeWall(depth);
        double torque = 0.1 * ShearFactor * Width * depth * wall * Math.Sqrt(Unit.InSituFcMpa);
        double twist = Twist(torque, (Width - wall) * (depth - wall), 2 * (Width + depth - (2 * wall)) / (wall * ShearModulus(Unit.InSituFcMpa)));
        trail?.Add($"{Clause}, Eq. 6-8", "Twist limit of the top slab", "(L / T) Σ q² l / (tc G), with T = 0.1 φ Aco tc √f′c",
            Term.Rotation("θslab", twist),
            Term.Moment("T", torque).Derived("by this equation"),
            Term.Area("Aco", Width * depth).Derived("1200 mm × the topping and 25 mm over the voids"),
            Term.Length("tc", wall).Derived("0.75 Aco over its perimeter"), Term.Stress("f′c", Unit.InSituFcMpa));
        return twist;
    }

    public double Limit(Trail? trail = null) => Math.Max(BoxTwist(trail), SlabTwist(trail));

    private static double ShearModulus(double fc) => 0.4 * ConcreteModulus(fc);

    /// <summary>0.75 Aco / pc.</summary>
    private static double TubeWall(double depthMm) => 0.75 * Width * depthMm / (2 * (Width + depthMm));

    /// <param name="flexibility">Σ l / (t G) round the tube.</param>
    private double Twist(double torque, double enclosedMm2, double flexibility) =>
        Unit.SpanMm * torque * flexibility / (4 * enclosedMm2 * enclosedMm2);
}
