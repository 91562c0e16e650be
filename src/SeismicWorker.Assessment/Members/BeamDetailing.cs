using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>Chooses between Table C5.8 and Equation C5.29 for a frame beam.</summary>
internal static class BeamDetailing
{
    private const int FirstYearOfCapacityDesign = 1976;

    /// <summary>The era sets the default, but never above what the bars and stirrups could meet.</summary>
    public static Detailing Resolve(CrossSection section, int year, Notes notes)
    {
        var input = section.Input;
        var possible = MostThatSteelAllows(section);
        if (input.Detailing is { } stated)
        {
            if (stated > possible)
            {
                notes.Warn(input.Source, "detailing",
                    $"Section {input.Id} is stated to have {Name(stated)} detailing, but its bars and stirrups suggest {Name(possible)}.",
                    "Check its steel quantities and stirrup spacing against NZS 3101:2006 clause 9.4.");
            }

            return stated;
        }

        var era = year >= SectionResolver.FirstYearOfNzs3101 ? Detailing.Ductile : year >= FirstYearOfCapacityDesign ? Detailing.Limited : Detailing.None;
        var chosen = era > possible ? possible : era;
        notes.Default($"Section {input.Id}", "detailing", Name(chosen),
            era > possible ? "The most that its bars and stirrups allow" : Invariant($"Usual for a frame beam of {year}"));
        return chosen;
    }

    /// <summary>The main rules of NZS 3101:2006 clause 9.4, as recalled. They only ever lower a default or raise a warning.</summary>
    private static Detailing MostThatSteelAllows(CrossSection section)
    {
        var (input, ties) = (section.Input, section.Ties);
        double d = Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth);
        double smallestBar = input.TopBars.Concat(input.BottomBars).Min(bars => bars.DiameterMm);
        double top = Area(input.TopBars.Concat(input.TopInnerBars)), bottom = Area(input.BottomBars.Concat(input.BottomInnerBars));
        double compressionShare = Math.Min(top, bottom) / Math.Max(top, bottom);
        bool overReinforced = Math.Max(top, bottom) / (section.Width * d) > Math.Min((section.Fc + 10) / (6 * section.Fy), 0.025);
        bool holdsBars =
            ties.LegArea * ties.Steel.YieldMpa >= Steel.BarArea(section.LargestBar) * section.Fy * ties.Spacing / (96 * section.LargestBar);
        return section.Plain || overReinforced || !holdsBars || ties.Spacing > d / 4 || ties.Spacing > 10 * smallestBar || compressionShare < 0.38
            ? Detailing.None
            : ties.Spacing > 6 * smallestBar || compressionShare < 0.5 ? Detailing.Limited : Detailing.Ductile;

        static double Area(IEnumerable<BarGroup> groups) => groups.Sum(bars => bars.Count * Steel.BarArea(bars.DiameterMm));
    }

    private static string Name(Detailing detailing) => detailing.ToString().ToLowerInvariant();
}
