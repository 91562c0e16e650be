using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Desk;

/// <summary>Defaults outside any building, which has no report to list them in.</summary>
internal static class DeskEra
{
    /// <summary>With every strength stated, the year sets only details such as hooks, and this one gives the cautious ones.</summary>
    public const int CautiousYear = 1975;

    /// <summary>With no year, the section must state its strengths.</summary>
    public static int Year(Section section, int? year, Notes notes)
    {
        if (year is null)
        {
            Require(section.FcProbableMpa ?? section.FcSpecifiedMpa, "fc_probable_mpa");
            Require(section.Grade is null ? section.FyProbableMpa : 1, "fy_probable_mpa");
            Require(section.FytProbableMpa, "fyt_probable_mpa");
        }

        return year ?? CautiousYear;

        void Require(double? value, string column)
        {
            if (value is null)
            {
                notes.Error(null, column, $"{column} is missing.", "Give it, or give year_designed to take the value of that era.");
            }
        }
    }

    public static void WarnOfDefaults(this Notes notes)
    {
        foreach (var used in notes.Defaults)
        {
            notes.Warn(null, used.Input, $"{used.Input} is taken as {used.Value} ({used.Basis}).", "Give it if you know it.");
        }
    }
}
