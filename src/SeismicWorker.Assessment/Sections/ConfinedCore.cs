using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Sections;

/// <summary>The concrete inside effective ties, measured to their centres (Table C5.11).</summary>
/// <param name="Top">From the compression face to the core.</param>
/// <param name="VolumetricRatio">ρst, which includes an effectiveness of 0.75.</param>
internal sealed record ConfinedCore(Outline Outline, double Top, double VolumetricRatio, Steel Ties)
{
    private const double Effectiveness = 0.75;

    /// <summary>The tests under Table C5.11, with Equations C5.55 and C5.56. A section that fails them has no confined core.</summary>
    public static bool IsEffective(bool onlyCornersHeld, bool anchored, double spacing, double effectiveDepth, double barDiameter) =>
        !onlyCornersHeld && anchored && spacing < 16 * barDiameter && !(spacing >= effectiveDepth / 2 && spacing > 12 * barDiameter);

    /// <param name="areaAlong">Av,d: the legs of one set that lie along the depth.</param>
    /// <param name="areaAcross">Av,b: those that lie across it and cross the compression block.</param>
    public static ConfinedCore Rectangular(double width, double depth, double top, double areaAlong, double areaAcross, double spacing, Steel ties) =>
        new(new StackedOutline((width, depth)), top, Effectiveness * ((areaAlong / width) + (areaAcross / depth)) / spacing, ties);

    public static ConfinedCore Circular(double diameter, double top, double hoopArea, double spacing, Steel ties) =>
        new(new CircularOutline(diameter), top, Effectiveness * 4 * hoopArea / (diameter * spacing), ties);

    /// <summary>f′cc of Mander, Priestley and Park (1988), under an even pressure of ρst·fyh/2.</summary>
    public double Strength(double fc)
    {
        double pressure = Math.Min(VolumetricRatio * Ties.YieldMpa / 2 / fc, 0.3);
        return fc * (-1.254 + (2.254 * Math.Sqrt(1 + (7.94 * pressure))) - (2 * pressure));
    }

    /// <summary>εc,max of Table C5.11.</summary>
    public double StrainLimit(double fc, Trail? trail = null)
    {
        double limit = Math.Min(
            ConcreteCurve.UnconfinedStrainLimit + (0.6 * VolumetricRatio * Ties.YieldMpa * Ties.UltimateStrain / Strength(fc)), 0.05);
        trail?.Add("C5.5.3.4.3, Table C5.11", "Strain limit of the confined core", "0.004 + 0.6 ρst fyh εsu / f′cc ≤ 0.05",
            Term.Number("εc,max", limit), Term.Number("ρst", VolumetricRatio).Derived("0.75 × the volume of the ties over that of the core"),
            Term.Stress("fyh", Ties.YieldMpa),
            Term.Number("εsu", Ties.UltimateStrain).Derived("Table C5.4 for the ties, less any loss to corrosion"),
            Term.Stress("f′cc", Strength(fc)).Derived("f′c (−1.254 + 2.254 √(1 + 7.94 p) − 2p), with p = ρst fyh / 2f′c ≤ 0.3"));
        return limit;
    }
}
