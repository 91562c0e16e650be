using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>The non-ductile column severe structural weakness (C5.3.2) and its effect on the drift limit (Equation C5.12).</summary>
internal static class NonDuctileColumn
{
    public static bool HasHighAxialLoad(double axialRatio) => axialRatio > 0.2;

    /// <summary>Equations C5.1 to C5.3, in the direction of the shear.</summary>
    public static bool IsLightlyReinforced(CrossSection section, double axialRatio)
    {
        var (provided, required) = Confinement(section, axialRatio);
        return section.Ties.Spacing > WidestSpacing(section) || provided < required;
    }

    /// <summary>The second and third conditions would hold if its ties gave no confinement.</summary>
    public static bool ReliesOnTieArea(CrossSection section, double axialRatio) =>
        HasHighAxialLoad(axialRatio) && Confinement(section, axialRatio).Required > 0;

    /// <summary>Equations C5.10 and C5.12: the drift at loss of gravity capacity, for comparison with ULS demands.</summary>
    public static double GravityLimit(double yieldDrift, double axialRotation, bool ssw, Trail? trail = null)
    {
        double limit = (ssw ? 0.5 : 2.0 / 3) * (yieldDrift + axialRotation);
        trail?.Add(ssw ? "Eq. C5.10, C5.12b" : "Eq. C5.10, C5.12a", "Drift limit for loss of gravity capacity",
            ssw ? "½ (Δy/Lc + θa)" : "⅔ (Δy/Lc + θa)",
            Term.Percent("Δf,ULS/Lc", limit), Term.Percent("Δy/Lc", yieldDrift), Term.Rotation("θa", axialRotation));
        return limit;
    }

    public static SswCondition AxialLoadCondition(double axial, double axialRatio) => new(
        HasHighAxialLoad(axialRatio),
        Invariant($"N* = {Units.ToKn(axial):0} kN is {axialRatio:0.000} Ag f′c, {(HasHighAxialLoad(axialRatio) ? "above" : "not above")} 0.2."));

    public static SswCondition ReinforcementCondition(CrossSection section, double axialRatio)
    {
        var (provided, required) = Confinement(section, axialRatio);
        string wide = section.Ties.Spacing > WidestSpacing(section) ? "wider" : "no wider";
        string spacing = Invariant($"Ties at {section.Ties.Spacing:0} mm are {wide} than d/2 = {WidestSpacing(section):0} mm (C5.1).");
        string amount = provided < required ? "below" : "not below";
        string confinement = section.IsCircular
            ? Invariant($"ρs = {provided:0.0000} is {amount} {Math.Max(required, 0):0.0000} (C5.2).")
            : Invariant($"Ash = {provided:0} mm² is {amount} {Math.Max(required, 0):0} mm² (C5.3).");
        return new(IsLightlyReinforced(section, axialRatio), $"{spacing} {confinement}");
    }

    public static SswCondition CollapseCondition(bool gravityRedistributes) => gravityRedistributes
        ? new(false, "The user states that gravity load can be redistributed.")
        : new(true, "Gravity load is assumed not to be redistributed.");

    /// <summary>Equation C5.1, with d the depth to the tension bars.</summary>
    private static double WidestSpacing(CrossSection section) => Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth) / 2;

    /// <summary>ρs and Equation C5.2 for a circular column; Ash and Equation C5.3 for a rectangular one.</summary>
    private static (double Provided, double Required) Confinement(CrossSection section, double axialRatio)
    {
        var ties = section.Ties;
        double coreWidth = section.Width - (2 * section.Cover), coreDepth = section.Depth - (2 * section.Cover);
        double coreArea = coreWidth * coreDepth * (section.IsCircular ? Math.PI / 4 : 1);
        double ptm = Math.Min(section.SteelRatio * section.Fy / (0.85 * section.Fc), 0.4);
        double demand = (1 - ptm) * (section.GrossArea / coreArea) * (section.Fc / ties.Steel.YieldMpa) * axialRatio;
        return section.IsCircular
            ? (ties.LegArea * Math.PI * (coreWidth - ties.Diameter) / (coreArea * ties.Spacing), (demand / 4.8) - 0.0042)
            : (ties.Area, ((demand / 6.6) - 0.0033) * ties.Spacing * coreWidth);
    }
}
