using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Negative moment demand and coverage along one precast unit of known section (C5E.5.3). x runs from the end of the unit.</summary>
internal sealed class MomentCoverage
{
    /// <summary>Strand of 12.9 mm takes 50 diameters to transfer its prestress (Fenwick, Bull and Gardiner 2010, A4).</summary>
    private const double StrandTransferMm = 50 * 12.9;

    /// <summary>Cell bars lie on the floor of their cells. Taking them to end no later than the starters is cautious.</summary>
    private const double CellBarHeightMm = 50, CellBarLengthMm = 800;

    private readonly PrecastUnit unit;
    private readonly Slab topping;
    private readonly int year;
    private readonly bool uncracked;
    private readonly double toppingMpa;
    private readonly ToppedSection section;
    private readonly (double Light, double Heavy) strandMm2;
    private readonly List<SupportBars> supportBars = [];

    public MomentCoverage(PrecastUnit unit, Slab topping, Starters starters, int year, bool inspectedUncracked)
    {
        this.unit = unit;
        this.topping = topping;
        this.year = year;
        uncracked = inspectedUncracked;
        toppingMpa = topping.Fc;
        var precast = unit.Shape ?? throw new ArgumentException("The unit is not standard.", nameof(unit));
        strandMm2 = precast.StrandMm2;
        section = new ToppedSection(precast, unit.ToppingMm, toppingMpa);
        var steel = SteelOf(starters.Bars);
        supportBars.Add(new("Starters", AreaInUnit(starters.Bars), steel, unit.OverallDepthMm - starters.CoverMm, starters.LengthMm,
            DevelopmentLength(steel, starters.Bars.DiameterMm, Steel.IsPlain(starters.Bars.Type))));
        if (unit is HollowCoreUnit { CellBars: true })
        {
            supportBars.Add(new("Cell bars", HollowCoreUnit.CellBarAreaMm2, HollowCoreUnit.CellBarSteel, CellBarHeightMm,
                Math.Min(CellBarLengthMm, starters.LengthMm),
                DevelopmentLength(HollowCoreUnit.CellBarSteel, HollowCoreUnit.CellBarDiameterMm, plain: true)));
        }
    }

    /// <summary>Where bars stop. Coverage less demand is concave between these points, so it is least at one of them.</summary>
    public IEnumerable<double> CutOffs => supportBars.Select(bars => Math.Min(bars.LengthMm, unit.SpanMm / 2)).Distinct();

    /// <summary>The topping steel is taken to lie close above the unit, where it was commonly placed.</summary>
    private double ToppingSteelHeightMm => unit.DepthMm + Math.Min(20, unit.ToppingMm / 2);

    /// <summary>The end moment from the bars that cross the support at overstrength, less the moment of a simple span under gravity.</summary>
    public double Demand(double x, EndCondition condition, Trail? trail = null)
    {
        double endMoment = supportBars.Sum(bars => bars.OverstrengthN * Lever(bars, condition));
        foreach (var bars in trail is null ? [] : supportBars)
        {
            trail?.Add("C5E.5.3", $"{bars.Name}: overstrength moment at the support", "As φo fy jd",
                Term.Moment("Mo", bars.OverstrengthN * Lever(bars, condition)),
                Term.Area("As", bars.AreaMm2).Derived("the area of these bars in the width of one unit"),
                Term.Number("φo", bars.Steel.OverstrengthFactor).From(SteelOrigin(bars)),
                Term.Stress("fy", bars.Steel.YieldMpa).From(SteelOrigin(bars)),
                Term.Length("jd", Lever(bars, condition)).Derived(
                    "from these bars to the centroid in condition i, or to the compression at the soffit in condition ii"));
        }

        bool uniform = condition == EndCondition.Elongation;
        double demand = (endMoment * (uniform ? 1 : 1 - (x / unit.SpanMm))) - SimpleSpanMoment(unit.LeastLoadNPerMm, x);
        trail?.Add("C5E.5.3, Fig. C5E.17", $"Negative moment demand, loading condition {(uniform ? "i" : "ii")}",
            $"ΣMo{(uniform ? "" : " (1 − x / L)")} − w x (L − x) / 2", Term.Moment("M*", demand),
            Term.Moment("ΣMo", endMoment).Derived("the sum of the Mo above"),
            Term.Length("x", x).Derived("where the starters or cell bars stop, at most L / 2"), Term.Length("L", unit.SpanMm),
            new Term("w", unit.LeastLoadNPerMm, "kN/m").Derived("the weight of one unit and its topping, with superimposed_kpa if it is given"));
        return demand;
    }

    /// <summary>Figure C5E.15: the developed part of the bars that cross the support, and the strength of the section without them.</summary>
    public double Coverage(double x, EndCondition condition, Trail? trail = null)
    {
        double fromBars = supportBars.Sum(bars => bars.DevelopedAt(x) * bars.OverstrengthN * Lever(bars, condition));

        // The tension that those bars have handed over to the section by this point.
        double tension = condition == EndCondition.Elongation ? supportBars.Sum(bars => (1 - bars.DevelopedAt(x)) * bars.OverstrengthN) : 0;
        double strength = CrackedStrength(x, tension, trail);
        if (uncracked)
        {
            strength = Math.Max(strength, section.UncrackedStrength(tension, SimpleSpanMoment(unit.SelfWeightNPerMm, x), trail));
        }

        double coverage = fromBars + strength;
        trail?.Add("C5E.5.3, Fig. C5E.15", "Moment coverage", "Mbars + the greatest Mn; bars develop over 2/3 Ld from their ends",
            Term.Moment("Mcov", coverage), Term.Length("x", x).Derived("where the starters or cell bars stop, at most L / 2"),
            Term.Moment("Mbars", fromBars).Derived("Σ Mo × the share of each bar that is developed at x"), Term.Moment("Mn", strength));
        return coverage;
    }

    private double AreaInUnit(SpacedBars bars) => Slab.AreaPerMm(bars) * unit.WidthMm;

    /// <summary>The greater of mesh at first yield, helped by any bars at its mean strain, and of bars alone at yield.</summary>
    private double CrackedStrength(double x, double tensionN, Trail? trail)
    {
        var barSteel = topping.Bars is null ? topping.DuctileSteel : SteelOf(topping.Bars);
        double barArea = topping.Bars is { } bars
            ? AreaInUnit(bars) * Math.Min(1, x / DevelopmentLength(barSteel, bars.DiameterMm, Steel.IsPlain(bars.Type)))
            : 0;
        double strength = double.NegativeInfinity;
        if (topping.Mesh is { } mesh)
        {
            double strain = ToppedSection.MeanMeshStrain(mesh.Steel, unit.OverallDepthMm, trail);
            double meshArea = mesh.AreaMm2PerMm * unit.WidthMm * Math.Min(1, x / mesh.DevelopmentMm);
            double force = (meshArea * mesh.Steel.YieldMpa) + (barArea * Math.Min(barSteel.YieldMpa, strain * Steel.ModulusMpa));
            strength = WithWorseStrand(new(force, ToppingSteelHeightMm, strain), x, tensionN, trail);
        }

        return topping.Mesh is not null && topping.Bars is null
            ? strength
            : Math.Max(strength, WithWorseStrand(new(barArea * barSteel.YieldMpa, ToppingSteelHeightMm, barSteel.YieldStrain), x, tensionN, trail));
    }

    private double WithWorseStrand(ToppingSteel steel, double x, double tensionN, Trail? trail)
    {
        double developed = Math.Min(1, x / StrandTransferMm);
        double light = section.CrackedStrength(steel, developed * strandMm2.Light, tensionN);
        double heavy = section.CrackedStrength(steel, developed * strandMm2.Heavy, tensionN);
        return trail is null
            ? Math.Min(light, heavy)
            : section.CrackedStrength(steel, developed * (light < heavy ? strandMm2.Light : strandMm2.Heavy), tensionN, trail);
    }

    /// <summary>From the centroid under tension alone; otherwise from compression at a thirtieth of the unit's depth (Fenwick 6.6.1).</summary>
    private double Lever(SupportBars bars, EndCondition condition) =>
        bars.HeightMm - (condition == EndCondition.Elongation ? section.CentroidMm : unit.DepthMm / 30);

    private double SimpleSpanMoment(double loadNPerMm, double x) => loadNPerMm * x * (unit.SpanMm - x) / 2;

    /// <summary>Two thirds of NZS 3101 Equation 8-2, at fy.</summary>
    private double DevelopmentLength(Steel steel, double diameterMm, bool plain) =>
        2.0 / 3 * Development.StraightLength(steel.YieldMpa, diameterMm, toppingMpa, plain, topBar: false);

    private Citation SteelOrigin(SupportBars bars) =>
        bars == supportBars[0] ? Citation.Era("Table C5.4", year) : Citation.Standard("Table C5.4 for Grade 300");

    private Steel SteelOf(SpacedBars bars) => Steel.Of(Steel.GradeOf(bars.Type, year));

    private sealed record SupportBars(string Name, double AreaMm2, Steel Steel, double HeightMm, double LengthMm, double DevelopmentMm)
    {
        public double OverstrengthN => AreaMm2 * Steel.OverstrengthFactor * Steel.YieldMpa;

        public double DevelopedAt(double x) => Math.Clamp((LengthMm - x) / DevelopmentMm, 0, 1);
    }
}

/// <summary>The bars in the topping that tie a unit to its support.</summary>
/// <param name="LengthMm">Into the span, from the end of the unit.</param>
/// <param name="CoverMm">From the top of the topping to their centre.</param>
internal sealed record Starters(SpacedBars Bars, double LengthMm, double CoverMm);

/// <summary>The loading conditions of Figure C5E.17.</summary>
internal enum EndCondition
{
    /// <summary>Condition i, in the elongation zone: the bars pull on both ends, with no compression at the soffit.</summary>
    Elongation,

    /// <summary>Condition ii, for all units: the soffit bears on the support at one end, and the other end has no moment.</summary>
    Rotation,
}
