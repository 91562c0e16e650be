using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>Chooses between Table C5.8 and Equation C5.29 for a frame beam.</summary>
internal static class BeamDetailing
{
    private const int FirstYearOfCapacityDesign = 1976;

    /// <summary>The era sets the default, but never above what the stirrup spacing could meet.</summary>
    public static Detailing Resolve(CrossSection section, int year, Notes notes)
    {
        var input = section.Input;
        var possible = MostThatSpacingAllows(section);
        if (input.Detailing is { } stated)
        {
            if (stated > possible)
            {
                notes.Warn(input.Source, "detailing",
                    $"Section {input.Id} is stated to have {Name(stated)} detailing, but its bars or stirrup spacing suggest {Name(possible)}.",
                    "Check it against NZS 3101:2006: deformed bars, with stirrups within d/4 and 6 (ductile) or 10 (limited) bar diameters.");
            }

            return stated;
        }

        var era = year >= SectionResolver.FirstYearOfNzs3101 ? Detailing.Ductile : year >= FirstYearOfCapacityDesign ? Detailing.Limited : Detailing.None;
        var chosen = era > possible ? possible : era;
        notes.Default($"Section {input.Id}", "detailing", Name(chosen),
            era > possible ? "The most that its bars and stirrup spacing allow" : Invariant($"Usual for a frame beam of {year}"));
        return chosen;
    }

    private static Detailing MostThatSpacingAllows(CrossSection section)
    {
        double spacing = section.Ties.Spacing;
        double smallestBar = section.Input.TopBars.Concat(section.Input.BottomBars).Min(bars => bars.DiameterMm);
        return section.Plain || spacing > Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth) / 4 || spacing > 10 * smallestBar
            ? Detailing.None
            : spacing > 6 * smallestBar ? Detailing.Limited : Detailing.Ductile;
    }

    private static string Name(Detailing detailing) => detailing.ToString().ToLowerInvariant();
}
