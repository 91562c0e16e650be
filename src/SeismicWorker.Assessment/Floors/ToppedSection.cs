using MathNet.Numerics.RootFinding;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>
/// A precast unit and its topping under negative moment and axial tension (C5E.5.3, Figure C5E.16).
/// Heights are above the soffit, and moments are about the centroid of the uncracked section.
/// </summary>
internal sealed class ToppedSection
{
    /// <summary>As measured by Fenwick, Bull and Gardiner (2010, 6.6.2).</summary>
    public const double StrandHeightMm = 37;

    /// <summary>fse = 0.8 fpi, with fpi = 1200 MPa.</summary>
    public const double EffectivePrestressMpa = 0.8 * 1200;

    private const int Strips = 40;

    private static readonly double UnitModulusMpa = Concrete.Modulus(HollowCoreSection.ConcreteMpa);

    private readonly IUnitSection unit;
    private readonly double toppingMpa;

    // The uncracked section, transformed to topping concrete.
    private readonly double areaMm2;
    private readonly double topModulusMm3;

    public ToppedSection(IUnitSection unit, double toppingMm, double toppingMpa)
    {
        this.unit = unit;
        this.toppingMpa = toppingMpa;
        double modularRatio = UnitModulusMpa / Concrete.Modulus(toppingMpa);
        double unitArea = modularRatio * unit.AreaMm2;
        double toppingArea = unit.ToppingWidthMm * toppingMm;
        double toppingCentre = unit.DepthMm + (toppingMm / 2);
        areaMm2 = unitArea + toppingArea;
        CentroidMm = ((unitArea * unit.CentroidMm) + (toppingArea * toppingCentre)) / areaMm2;
        double inertia = (modularRatio * unit.InertiaMm4) + (unitArea * Math.Pow(CentroidMm - unit.CentroidMm, 2))
            + (toppingArea * toppingMm * toppingMm / 12) + (toppingArea * Math.Pow(toppingCentre - CentroidMm, 2));
        topModulusMm3 = inertia / (unit.DepthMm + toppingMm - CentroidMm);
    }

    public double CentroidMm { get; }

    /// <summary>The mean strain in mesh that is just yielding at a crack: Equation C5E.7 over Equation C5E.6.</summary>
    public static double MeanMeshStrain(Steel mesh, double overallDepthMm, Trail? trail = null)
    {
        double strain = (0.002 + mesh.YieldStrain) / (4 * overallDepthMm / 375);
        trail?.Add("C5E.5.3, Eq. C5E.6, C5E.7", "Mean mesh strain at first yield", "(0.002 + fypm / Em) / Scf, with Scf = 4 h / 375",
            Term.Percent("εs", strain), Term.Stress("fypm", mesh.YieldMpa), Term.Stress("Em", Steel.ModulusMpa).Standard("C5E.5.3"),
            Term.Length("h", overallDepthMm).Derived("the depth of the unit and its topping"));
        return strain;
    }

    /// <summary>The cracked section's strength when the topping steel reaches its limit, with the concrete elastic.</summary>
    /// <param name="strandMm2">The area of strand times the share of its prestress that is developed.</param>
    public double CrackedStrength(ToppingSteel steel, double strandMm2, double tensionN, Trail? trail = null)
    {
        double Curvature(double depth) => steel.MeanStrain / (steel.HeightMm - depth);

        // Equation C5E.8.
        double Prestress(double depth) =>
            strandMm2 * Math.Max(0, EffectivePrestressMpa - (Curvature(depth) * (depth - StrandHeightMm) * Steel.ModulusMpa));
        double Compression(double depth) => steel.ForceN + Prestress(depth) - tensionN;

        // With no steel to hold the crack, or no compression left at the soffit, the section turns about its strands.
        double neutralAxis = 0;
        double centre = StrandHeightMm;
        if (steel.ForceN > 0 && Compression(0) > 0)
        {
            neutralAxis = Brent.FindRoot(depth => (UnitModulusMpa * Curvature(depth) * CompressionZone(depth).FirstMoment) - Compression(depth),
                0, 0.999 * steel.HeightMm, accuracy: 1e-6);
            centre = CompressionZone(neutralAxis).CentreMm;
        }

        double prestress = Prestress(neutralAxis);
        double moment = (steel.ForceN * (steel.HeightMm - centre)) + (prestress * (StrandHeightMm - centre)) - (tensionN * (CentroidMm - centre));
        trail?.Add("C5E.5.3, Eq. C5E.8", "Cracked strength from topping steel and strand, with elastic concrete",
            "T (yt − yc) + P (yp − yc) − N (ȳ − yc), with P = Aps (fse − εp Eps)", Term.Moment("Mn", moment),
            Term.Force("T", steel.ForceN).Derived("the force of the mesh and slab bars that is developed at x"),
            Term.Length("yt", steel.HeightMm).Derived("the unit's depth + 20 mm, or half the topping if that is less"),
            trail.Known(Term.Percent("εs", steel.MeanStrain), "the yield strain of the slab bars"),
            Term.Length("c", neutralAxis).Derived("the depth at which the forces balance, found by trial"),
            Term.Length("yc", centre).Derived("the centre of the triangle of compression"),
            Term.Area("Aps", strandMm2).Derived("the lighter or heavier usual strand, whichever is worse, × the share developed at x"),
            Term.Stress("fse", EffectivePrestressMpa).From(new(TermOrigin.OtherDefault, "assumed for every unit")),
            Term.Force("P", prestress).Derived("Aps (fse − εp Eps)"),
            Term.Length("yp", StrandHeightMm).From(new(TermOrigin.OtherDefault, "Fenwick, Bull and Gardiner (2010), 6.6.2")),
            Term.Force("N", tensionN).Derived("the force that the support bars have handed over by x; 0 in condition ii"),
            Term.Length("ȳ", CentroidMm).Derived("the centroid of the topped section"));
        return moment;
    }

    /// <summary>The moment that cracks the topping. The bare unit took the prestress and the self weight, so neither stresses the topping.</summary>
    public double UncrackedStrength(double tensionN, double selfWeightNmm, Trail? trail = null)
    {
        double tensileMpa = Concrete.TensileStrength(toppingMpa);
        double moment = ((tensileMpa - (tensionN / areaMm2)) * topModulusMm3) - selfWeightNmm;
        trail?.Add("C5E.5.3", "Uncracked strength", "(ft − N / A) Z − Mself", Term.Moment("Mn", moment),
            Term.Stress("ft", tensileMpa).Derived("the tensile strength of the topping, from its f′c"),
            Term.Force("N", tensionN).Derived("the force that the support bars have handed over by x; 0 in condition ii"),
            Term.Area("A", areaMm2).Derived("the area of the topped section"),
            new Term("Z", topModulusMm3, "mm³").Derived("the modulus of the topped section at its top"),
            Term.Moment("Mself", selfWeightNmm).Derived("the sagging moment at x from the weight of the unit and topping"));
        return moment;
    }

    /// <summary>The first moment about the neutral axis of the concrete below it, and the height of its triangular stress's resultant.</summary>
    private (double FirstMoment, double CentreMm) CompressionZone(double neutralAxisMm)
    {
        double thickness = neutralAxisMm / Strips;
        double firstMoment = 0;
        double aboutSoffit = 0;
        for (int i = 0; i < Strips; i++)
        {
            double height = (i + 0.5) * thickness;
            double strip = unit.WidthAt(height) * thickness * (neutralAxisMm - height);
            firstMoment += strip;
            aboutSoffit += strip * height;
        }

        return (firstMoment, firstMoment > 0 ? aboutSoffit / firstMoment : 0);
    }
}

/// <summary>The steel in the topping at its limit: its force, its height, and its mean strain between cracks.</summary>
internal readonly record struct ToppingSteel(double ForceN, double HeightMm, double MeanStrain);
