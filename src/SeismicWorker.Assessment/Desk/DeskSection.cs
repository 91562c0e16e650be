using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>A section outside any building. It has no report to list its defaults in, so each one draws a warning.</summary>
internal static class DeskSection
{
    /// <summary>With every strength stated, the year sets only the default tie hooks, and this one gives the cautious 90°.</summary>
    private const int CautiousYear = 1975;

    public static CrossSection? Resolve(Section section, int? year, Notes notes)
    {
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

        var resolved = notes.HasErrors ? null : SectionResolver.Resolve(section, rotated: false, year ?? CautiousYear, notes);
        foreach (var used in notes.Defaults)
        {
            notes.Warn(null, used.Input, $"{used.Input} is taken as {used.Value} ({used.Basis}).", "Give it if you know it.");
        }

        return resolved;

        void Require(double? value, string column)
        {
            if (value is null)
            {
                notes.Error(null, column, $"{column} is missing.", "Give it, or give year_designed to take the value of that era.");
            }
        }
    }
}
