using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening.Samples;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>
/// When and where a synthetic building was designed, and to what. The old codes are caricatured: they only proportion members,
/// and play no part in an assessment.
/// </summary>
/// <param name="Zone">0, 1 or 2 for the high, middle and low seismic zones.</param>
/// <param name="Margin">The strength provided over the strength needed.</param>
internal sealed record DesignBrief(
    string Id, int Year, int Storeys, string Place, int Zone, SoilClass Soil, int ImportanceLevel, double ConcreteMpa, bool HighYield, double Margin)
{
    private static readonly string[][] PlacesByZone =
    [
        ["Wellington", "Wellington CBD", "Lower Hutt", "Porirua", "Palmerston North", "Napier", "Hastings", "Gisborne", "Masterton", "Blenheim"],
        ["Christchurch", "Nelson", "Whanganui", "Rotorua", "Taupō", "Queenstown", "Tauranga", "Whakatāne"],
        ["Auckland", "Manukau", "Hamilton", "Dunedin", "Whangārei", "Invercargill", "Timaru", "New Plymouth"],
    ];

    public JointHooks Hooks { get; private init; }

    public bool CapacityDesigned => Year >= 1976;

    public BarType MainBars => Year < 1965 ? BarType.R : HighYield ? BarType.HD : BarType.D;

    /// <summary>The specified yield strength of the main bars.</summary>
    public double SteelMpa => (HighYield, Year) switch
    {
        (true, < 1990) => 380,
        (true, < 2004) => 430,
        (true, _) => 500,
        (false, < 1965) => 230,
        (false, < 1990) => 275,
        _ => 300,
    };

    public DesignPractice Practice => new()
    {
        ConcreteMpa = ConcreteMpa,
        SteelMpa = SteelMpa,
        MainBars = MainBars,
        Hooks = Hooks,
        CapacityDesigned = CapacityDesigned,
        GravityColumnsConfined = Year >= 1995,
        FrameColumnStress = CapacityDesigned ? 0.22 : 0.3,
        GravityColumnStress = Year < 1995 ? 0.45 : 0.3,
        ConfinedTieSpacingMm = Year < 1982 ? 125 : 90,
        UnconfinedTieSpacingMm = Year < 1965 ? 300 : Year is >= 1970 and < 1976 ? 150 : 250,

        // Laps moved from the foot of a column to its mid-height with the 1982 concrete standard.
        LapDiameters = Year >= 1982 ? null : MainBars == BarType.R ? 40 : CapacityDesigned ? 36 : 30,
    };

    public static DesignBrief Draw(string id, Random random)
    {
        int year = random.Chance(0.2) ? random.Next(1930, 1965) : random.Next(1965, 2021);
        int storeys = 2 + Math.Min(random.Next(year < 1955 ? 5 : 11), random.Next(14));
        int zone = random.Next(PlacesByZone.Length);
        var soil = DrawSoil(random);
        int importance = random.Chance(0.8) ? 2 : random.OneOf(1, 3, 3, 3, 4);
        double concrete = year switch
        {
            < 1965 => random.OneOf(17.5, 20),
            < 1982 => random.OneOf(20, 25, 30),
            < 1995 => random.OneOf(25, 30, 35),
            _ => random.OneOf(30, 35, 40),
        };
        bool highYield = year >= 1976 && random.Chance(year < 1995 ? 0.25 : 0.7);
        return new(id, year, storeys, random.OneOf<string>(PlacesByZone[zone]), zone, soil, importance, concrete, highYield,
            random.Stepped(1, 1.3, 0.05))
        {
            Hooks = year < 1965 ? JointHooks.HalfTurn : year < 1976 && random.Chance(0.5) ? JointHooks.BentAway : JointHooks.BentIn,
        };
    }

    public static SoilClass DrawSoil(Random random) =>
        random.OneOf(SoilClass.A, SoilClass.B, SoilClass.B, SoilClass.C, SoilClass.C, SoilClass.C, SoilClass.D, SoilClass.D, SoilClass.E);

    /// <summary>The design base shear over the weight, at strength level.</summary>
    public double SeismicCoefficient(double heightM)
    {
        double periodS = 0.11 * Math.Pow(heightM, 0.75);
        double easing = Math.Clamp(1 - (0.5 * (periodS - 0.45) / 0.75), 0.5, 1);
        double risk = ImportanceLevel > 2 ? 1.3 : 1;
        return Year switch
        {
            < 1935 => 0.05,
            < 1965 => 0.08 * 1.3,
            < 1976 => (0.12 - (0.02 * Zone)) * easing * risk * 1.25,
            < 1993 => (0.15 - (0.025 * Zone)) * easing * risk * 0.8,
            _ => Math.Max(0.04, Elastic(periodS) * 0.7 / 4),
        };
    }

    private double Elastic(double periodS) => SpectrumCalculator.Calculate(new()
    {
        Z = Zone switch { 0 => 0.4, 1 => 0.26, _ => 0.15 },
        SoilClass = Soil,
        ImportanceLevel = ImportanceLevel,
        PeriodS = Math.Max(0.4, periodS),
    }).Value!.CoefficientG;
}
