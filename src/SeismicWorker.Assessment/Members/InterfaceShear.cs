using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Members;

/// <summary>Sliding along a joint (C5.5.5.3), by the shear friction of NZS 3101:2006 clause 7.7 as recalled.</summary>
internal static class InterfaceShear
{
    public static double Friction(InterfaceSurface surface) => surface switch
    {
        InterfaceSurface.Monolithic => 1.4,
        InterfaceSurface.Roughened => 1.0,
        _ => 0.6,
    };

    /// <summary>Across a whole section, whose bars already have their splices.</summary>
    public static double Capacity(InterfaceSurface surface, FlexuralSection section, double axial, Trail? trail = null) =>
        Capacity(surface, section.TensionCapacity, axial, section.Fc, section.Outline.Area, trail);

    /// <param name="barForce">Avf·fy of the bars that cross the joint at right angles.</param>
    /// <param name="axial">Positive in compression.</param>
    public static double Capacity(InterfaceSurface surface, double barForce, double axial, double fc, double area, Trail? trail = null)
    {
        double shear = 0.85 * Math.Clamp(Friction(surface) * (barForce + axial), 0, Math.Min(0.2 * fc, 8) * area);
        trail?.Add("C5.5.5.3, NZS 3101 7.7", "Interface shear capacity",
            "0.85 μ (Avf fy + N*) ≥ 0, with μ (Avf fy + N*) ≤ 0.2 f′c Ac and 8 MPa × Ac", Term.Force("Vsf", shear),
            Term.Number("μ", Friction(surface)).Standard("NZS 3101 7.7, for the surface in the interface column"),
            Term.Force("Avf fy", barForce).Derived("Σ As fy, or the stress that the splices allow"),
            trail.Known(Term.Force("N*", axial), "the lesser of NG and N*"), Term.Stress("f′c", fc),
            Term.Area("Ac", area).Derived("the area of the section or web"));
        return shear;
    }
}
