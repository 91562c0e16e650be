using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Desk;

/// <summary>A section outside any building. It has no report to list its defaults in, so each one draws a warning.</summary>
internal static class DeskSection
{
    /// <summary>With every strength stated, the year sets only the default tie hooks, and this one gives the cautious 90°.</summary>
    public const int CautiousYear = 1975;

    public static CrossSection? Resolve(Section section, int? year, Notes notes, SettingValues? settings = null)
    {
        if (section.Shape == SectionShape.Wall)
        {
            notes.Error(null, "shape", "This check is not for walls.", "Give a rectangular or circular section, or use the wall check.");
        }

        if (!SectionResolver.HasPositiveNumbers(section))
        {
            notes.Error(null, null, "The section has a size, bar or strength that is not above zero.", "Check its values.");
        }

        if (year is null)
        {
            Require(section.FcProbableMpa ?? section.FcSpecifiedMpa, "fc_probable_mpa");
            Require(section.Grade is null ? section.FyProbableMpa : 1, "fy_probable_mpa");
            Require(section.FytProbableMpa, "fyt_probable_mpa");
        }

        var resolved = notes.HasErrors ? null : SectionResolver.Resolve(section, rotated: false, year ?? CautiousYear, notes, settings);
        WarnOfDefaults(notes);
        return resolved;

        void Require(double? value, string column)
        {
            if (value is null)
            {
                notes.Error(null, column, $"{column} is missing.", "Give it, or give year_designed to take the value of that era.");
            }
        }
    }

    public static CrossSection? ResolveBeam(Section section, int? year, Notes notes, SettingValues? settings = null)
    {
        if (section.Shape == SectionShape.Circular)
        {
            notes.Error(null, "shape", "A beam cannot be circular.", "Give a rectangular section.");
        }

        return Resolve(section, year, notes, settings);
    }

    /// <summary>Call it again after a step that may take more defaults.</summary>
    public static void WarnOfDefaults(Notes notes)
    {
        foreach (var used in notes.Defaults)
        {
            notes.Warn(null, used.Input, $"{used.Input} is taken as {used.Value} ({used.Basis}).", "Give it if you know it.");
        }
    }

    public static bool CanCarry(CrossSection section, double axial, Notes notes)
    {
        double least = -section.Bending.TensionCapacity, most = section.Bending.SquashLoad;
        if (!(axial > least && axial < most))
        {
            notes.Error(null, "axial_kn", Invariant($"The section can carry only {Units.ToKn(least):0} to {Units.ToKn(most):0} kN."),
                "Check the load, which is in kN and positive in compression.");
        }

        return !notes.HasErrors;
    }
}
