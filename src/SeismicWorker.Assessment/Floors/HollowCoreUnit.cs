using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>One hollow-core unit with its topping, and the gravity load on it.</summary>
/// <param name="SuperimposedMpa">Null if unknown. It is then taken as heavy where load harms, and as nothing where load helps.</param>
internal sealed record HollowCoreUnit(double DepthMm, double ToppingMm, double SpanMm, double? SuperimposedMpa, bool CellBars)
{
    public const double CellBarDiameterMm = 16;

    /// <summary>1 kPa of superimposed dead load and 0.3 of a 5 kPa live load.</summary>
    public const double HeavySuperimposedMpa = 0.0025;

    private const double ConcreteNPerMm3 = 24e-6;

    /// <summary>The least default of Table C5.3 since hollow-core was first made.</summary>
    private const double LedgeConcreteMpa = 30;

    public static double CellBarAreaMm2 { get; } = 2 * Steel.BarArea(CellBarDiameterMm);

    public static Steel CellBarSteel { get; } = Steel.Of(SteelGrade.Grade300);

    /// <summary>Null for a depth that is not standard.</summary>
    public HollowCoreSection? Section { get; } = HollowCoreSection.Find(DepthMm);

    public double OverallDepthMm => DepthMm + ToppingMm;

    /// <summary>Of unit and topping. A unit that is not standard is taken as 60% solid, heavier than any that is.</summary>
    public double SelfWeightNPerMm =>
        ConcreteNPerMm3 * ((Section?.AreaMm2 ?? (0.6 * HollowCoreSection.WidthMm * DepthMm)) + (HollowCoreSection.WidthMm * ToppingMm));

    public double LeastLoadNPerMm => SelfWeightNPerMm + ((SuperimposedMpa ?? 0) * HollowCoreSection.WidthMm);

    /// <summary>The reaction at one end under the seismic weight.</summary>
    public double Reaction(Trail? trail = null)
    {
        double superimposed = (SuperimposedMpa ?? HeavySuperimposedMpa) * HollowCoreSection.WidthMm;
        double reaction = (SelfWeightNPerMm + superimposed) * SpanMm / 2;
        trail?.Add("C5E.5.2", "Reaction of one unit", "(wself + wsup) L / 2", Term.Force("R", reaction), new Term("wself", SelfWeightNPerMm, "kN/m"),
            new Term("wsup", superimposed, "kN/m"), Term.Length("L", SpanMm));
        return reaction;
    }

    /// <summary>C5E.5.2.4, at the bearing stress of NZS 3101 clause 16.3. A unit that is not standard bears on half its width.</summary>
    public double BearingLength(Trail? trail = null)
    {
        double reaction = Reaction(trail);
        double width = Section?.BearingWidthMm ?? (HollowCoreSection.WidthMm / 2);
        double length = Math.Max(5, reaction / (0.74 * LedgeConcreteMpa * width));
        trail?.Add("C5E.5.2.4", "Bearing length", "R / (0.74 f′c b) ≥ 5 mm", Term.Length("Lb", length), Term.Force("R", reaction),
            Term.Stress("f′c", LedgeConcreteMpa), Term.Length("b", width));
        return length;
    }

    /// <summary>C5E.5.2: whether two R16 bars, kinked to 30°, hold the unit up once it has left its ledge.</summary>
    public bool HangsOnCellBars(Trail? trail = null)
    {
        if (!CellBars)
        {
            return false;
        }

        double reaction = Reaction(trail);
        double support = CellBarAreaMm2 * CellBarSteel.YieldMpa * double.SinPi(30.0 / 180);
        trail?.Add("C5E.5.2", "Support from kinking of the cell bars", "As fy sin 30°, to be at least R", Term.Force("Vk", support),
            Term.Area("As", CellBarAreaMm2), Term.Stress("fy", CellBarSteel.YieldMpa), Term.Force("R", reaction));
        return support >= reaction;
    }
}
