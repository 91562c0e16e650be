using System.Runtime.CompilerServices;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Materials;

/// <summary>Probable properties of reinforcing steel (C5.4.3).</summary>
/// <param name="UltimateStrain">The lower bound on the strain at the tensile strength.</param>
/// <param name="OverstrengthFactor">φo = fo / fy.</param>
internal sealed record Steel(double YieldMpa, double UltimateMpa, double UltimateStrain, double OverstrengthFactor)
{
    public const double ModulusMpa = 200_000;

    private const double HardeningStrain = 0.008;

    /// <summary>Table C5.4.</summary>
    public static Steel ColdDrawnMesh { get; } = new(600, 720, 0.015, 1.2);

    /// <summary>Table C5.4.</summary>
    public static Steel DuctileMesh { get; } = new(500, 550, 0.03, 1.2);

    /// <summary>A concentric weld develops its tensile strength (Table C5.7). HY60 is taken to be like Grade 380, which replaced it.</summary>
    public bool Weldable { get; init; } = true;

    /// <summary>εs,max of Table C5.11.</summary>
    public double StrainLimit => Math.Min(0.6 * UltimateStrain, 0.06);

    public double YieldStrain => YieldMpa / ModulusMpa;

    /// <summary>C5.5.2.2.2: only steel that stretches more than 5% counts towards probable flexural strength in a flange.</summary>
    public bool IsDuctile => UltimateStrain > 0.05;

    /// <summary>Table C5.4. Grade 500E mesh has the properties of Grade 500E bar.</summary>
    public static Steel Of(SteelGrade grade) => grade switch
    {
        SteelGrade.Pre1945 or SteelGrade.Grade33 => new(280, 475, 0.10, 1.25),
        SteelGrade.Grade40 or SteelGrade.Grade275 or SteelGrade.Grade300 => new(324, 475, 0.15, 1.25),
        SteelGrade.HY60 or SteelGrade.Grade380 => new(455, 700, 0.12, 1.5) { Weldable = false },
        SteelGrade.Grade430 => new(464, 640, 0.12, 1.25),
        SteelGrade.Grade500N => new(500, 750, 0.05, 1.5),
        SteelGrade.Grade500E => new(540, 680, 0.10, 1.25),
        _ => throw new ArgumentOutOfRangeException(nameof(grade)),
    };

    /// <summary>The grade that a bar's prefix meant in a year (Table C5.4). Where date ranges overlap, the older and weaker is taken.</summary>
    public static SteelGrade GradeOf(BarType type, int year) => type is BarType.HD or BarType.HR
        ? year switch
        {
            <= 1970 => SteelGrade.HY60,
            <= 1989 => SteelGrade.Grade380,
            <= 2003 => SteelGrade.Grade430,
            _ => SteelGrade.Grade500E,
        }
        : year switch
        {
            < 1945 => SteelGrade.Pre1945,
            <= 1965 => SteelGrade.Grade33,
            <= 1970 => SteelGrade.Grade40,
            <= 1989 => SteelGrade.Grade275,
            _ => SteelGrade.Grade300,
        };

    public static bool IsPlain(BarType type) => type is BarType.R or BarType.HR;

    public static double BarArea(double diameterMm) => Math.PI * diameterMm * diameterMm / 4;

    /// <summary>
    /// Elastic, a plateau, then a parabola to the tensile strength (Priestley, Calvi and Kowalsky 2007). The strain is not negative.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double strain)
    {
        if (strain <= HardeningStrain || UltimateStrain <= HardeningStrain)
        {
            return Math.Min(ModulusMpa * strain, YieldMpa);
        }

        double left = Math.Max(UltimateStrain - strain, 0) / (UltimateStrain - HardeningStrain);
        return UltimateMpa - ((UltimateMpa - YieldMpa) * left * left);
    }
}
