using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.NewBuild;

/// <summary>A designer's strengths. Where only a probable one is known, the factors behind clause 11.4.4.2 take it back.</summary>
internal static class SpecifiedStrength
{
    private const double TargetAndAgeing = 1.2 * 1.1;

    /// <summary>C5.4.2.2, which is behind the strengths of Table C5.3.</summary>
    private const double EraOverSpecified = 1.5;
    private const double MeanOverCharacteristic = 1.08;

    public static double Fc(Section section, double probable) =>
        section.FcSpecifiedMpa ?? (probable / (section.FcProbableMpa is null ? EraOverSpecified : TargetAndAgeing));

    public static double Fy(Section section, BarType type, int year) => section is { Grade: null, FyProbableMpa: { } probable }
        ? probable / MeanOverCharacteristic
        : (section.Grade ?? Steel.GradeOf(type, year)) switch
        {
            SteelGrade.Pre1945 or SteelGrade.Grade33 => 227,
            SteelGrade.Grade40 or SteelGrade.Grade275 => 275,
            SteelGrade.Grade300 => 300,
            SteelGrade.Grade380 => 380,
            SteelGrade.HY60 => 414,
            SteelGrade.Grade430 => 430,
            _ => 500,
        };

    /// <summary>Of the weakest longitudinal bars, which yield first.</summary>
    public static double LeastFy(Section section, int year) => section.Wall is { } wall
        ? wall.EndBars.Select(bars => bars.Type).DefaultIfEmpty(wall.VerticalBars.Type).Min(type => Fy(section, type, year))
        : section.TopBars.Concat(section.BottomBars).Concat(section.RingBars).Min(bars => Fy(section, bars.Type, year));
}
