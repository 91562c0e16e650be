using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Members;

/// <summary>The tension that lapped bars can carry in a hinge region (C5.5.2.2.4).</summary>
internal static class Laps
{
    /// <summary>Equation C5.6 for the section's own lap or duct, with any loss of bond.</summary>
    public static double Stress(CrossSection section, BarLayer bars, bool topBar = false, Trail? trail = null) =>
        BarConditions.LapStress(bars, section.Input, section.Fc, section.Ties.Spacing, topBar, trail);

    /// <summary>C5.5.2.2.4.2: a straight plain lap lets go once it is overstressed, unless it is in a column or wall and longer than 24 db.</summary>
    public static bool LetsGo(BarLayer bars, double lap, bool hooked, bool inBeam) => bars.Plain && !hooked && (inBeam || lap <= 24 * bars.Diameter);

    /// <summary>The bars of a column or wall with their lap and couplers, once any lap that lets go has done so.</summary>
    public static BarLayer AfterYield(BarLayer bars, Section input, bool hooked, double fc, double tieSpacing) =>
        input.LapMm is { } lap && LetsGo(bars, lap, hooked, inBeam: false)
            ? bars with { TensionLimit = 0 }
            : BarConditions.Spliced(bars, input, fc, tieSpacing);

    public static void WarnIfTooShort(CrossSection section, Notes notes)
    {
        double shortest = BarConditions.ShortestLap(section.Input, section.LargestBar);
        if (section.Input.LapMm < shortest)
        {
            notes.Warn(section.Input.Source, "lap_mm",
                Invariant($"The lap in section {section.Input.Id} is under {shortest:0} mm, where Equation C5.6 does not apply. It is taken to carry no tension."),
                "Check the lap length, which is in mm.");
        }
    }
}
