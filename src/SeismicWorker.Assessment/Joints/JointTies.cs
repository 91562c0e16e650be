using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Joints;

/// <summary>The ties through the joint at the head of a column (C5.6.2.1.2).</summary>
internal static class JointTies
{
    /// <summary>They are stated, or the building is old enough to assume that there are none.</summary>
    public static bool AreKnown(Section column, int year) =>
        column.JointTies is not null || column.JointTieLegs is not null || year < SectionResolver.FirstYearOfNzs3101;

    /// <summary>Null when there are none that count.</summary>
    public static Ties? Resolve(CrossSection column, int year, Notes notes)
    {
        var input = column.Input;
        var materials = new SectionMaterials(input, year, notes);
        if (input.JointTieLegs == 0)
        {
            return null;
        }

        if (input.JointTies is not { } bars)
        {
            if (input.JointTieLegs is null)
            {
                notes.Default(materials.Subject, "joint_ties", "none", "Cautious before NZS 3101:1982");
            }
            else
            {
                notes.Error(input.Source, "joint_ties", $"Section {input.Id} has joint_tie_legs and no joint_ties.",
                    "Give the ties, such as R12@100, or 0 legs for a joint with no ties.");
            }

            return null;
        }

        if (!(bars.DiameterMm > 0 && bars.SpacingMm >= bars.DiameterMm && input.JointTieLegs is null or (> 0 and < 1e3)))
        {
            notes.Error(input.Source, "joint_ties", $"The joint ties of section {input.Id} are impossible.",
                "Give a spacing in mm that is no less than their diameter, as in R12@100, and zero or more legs.");
            return null;
        }

        if (!column.Ties.Anchored)
        {
            notes.Warn(input.Source, "joint_ties", $"The joint ties of section {input.Id} have 90° hooks, so they do not count (C5.6.2.1.2).",
                "Give tie_hooks as 135 if the hooks turn into the core, or the ties are welded.");
            return null;
        }

        double along = input.TieLegs ?? 2, across = input.TieLegsAcross ?? SectionResolver.DefaultLegsAcross(input, along);
        double legs = input.JointTieLegs ?? notes.Default(materials.Subject, "joint_tie_legs", Math.Min(along, across),
            "As the column's ties, the lesser way");
        return new(bars.DiameterMm, bars.SpacingMm, legs, materials.Transverse(bars.Type), true) { AreaShare = BarConditions.TieShare(input) };
    }

    /// <summary>Equation C5.77 times fyt, for the fewest sets that can lie between the beam's top and bottom bars.</summary>
    public static double EffectiveForce(Ties ties, double coreDepth, bool circular) =>
        0.88 * Math.Floor(coreDepth / ties.Spacing) * ties.Area * (circular ? Math.PI / 4 : 1) * ties.Steel.YieldMpa;
}
