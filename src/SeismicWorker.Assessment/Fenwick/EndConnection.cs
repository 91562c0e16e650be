using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>Bars that cross the crack behind a unit.</summary>
/// <param name="HeightMm">Above the soffit.</param>
/// <param name="LengthMm">Into the span.</param>
/// <param name="DevelopmentMm">Ld of section 6.6.1, over which the crack strains them. It is that of a deformed bar, even for a plain one.</param>
/// <param name="AnchorageMm">The length in which they gain their strength, which is greater for a plain bar.</param>
internal sealed record EndBars(string Name, double AreaMm2, double FyMpa, double HeightMm, double LengthMm, double DevelopmentMm, double AnchorageMm)
{
    private const double HardenedStrain = 0.05, FractureStrain = 0.10;

    /// <summary>The corners of the stress-strain line, up to fracture.</summary>
    public double[] Strains { get; } = [0, 1.15 * FyMpa / Steel.ModulusMpa, 8 * 1.15 * FyMpa / Steel.ModulusMpa, HardenedStrain, FractureStrain];

    /// <summary>Section 6.6.1: upper characteristic yield, then hardening. Strain falls linearly over Ld on each side of the crack.</summary>
    public double Stress(double crackMm) => FyMpa * Interpolate.Table(crackMm / DevelopmentMm, Strains, [0, 1.15, 1.15, 1.38, 1.38]);

    public double DevelopedAt(double x) => Math.Clamp((LengthMm - x) / AnchorageMm, 0, 1);
}

/// <summary>
/// The actions that the bars from a support put on a unit, as the crack behind it opens (section 6.6.1). Widths are at the starters.
/// </summary>
internal sealed class EndConnection
{
    /// <summary>Bars in a cell lie this far from the unit's faces, which gives the stresses of example 6.6.2.</summary>
    private const double CellCoverMm = 50;

    private readonly FenwickUnit unit;
    private readonly List<EndBars> bars = [];

    public EndConnection(FenwickUnit unit, Starters starters, int year, bool cellBars, BarGroup? hairpins, double hairpinLengthMm)
    {
        this.unit = unit;
        var (type, diameter) = (starters.Bars.Type, starters.Bars.DiameterMm);
        Add("Starters", Slab.AreaPerMm(starters.Bars) * FenwickUnit.WidthMm, type, diameter, unit.OverallDepthMm - starters.CoverMm,
            starters.LengthMm);
        if (cellBars)
        {
            Add("Cell bars", HollowCoreUnit.CellBarAreaMm2, BarType.R, HollowCoreUnit.CellBarDiameterMm, CellCoverMm,
                Math.Min(800, starters.LengthMm));
        }

        if (hairpins is not null)
        {
            double area = hairpins.Count * Steel.BarArea(hairpins.DiameterMm);
            Add("Upper hairpin legs", area, hairpins.Type, hairpins.DiameterMm, unit.DepthMm - CellCoverMm, hairpinLengthMm);
            Add("Lower hairpin legs", area, hairpins.Type, hairpins.DiameterMm, CellCoverMm, hairpinLengthMm);
        }

        void Add(string name, double area, BarType prefix, double size, double height, double length)
        {
            double fy = FenwickRules.SpecifiedYield(Steel.Of(Steel.GradeOf(prefix, year)));
            bars.Add(new(name, area, fy, height, length, TwoThirdsOfLd(plain: false), TwoThirdsOfLd(Steel.IsPlain(prefix))));

            double TwoThirdsOfLd(bool plain) => 2.0 / 3 * Development.StraightLength(fy, size, unit.InSituFcMpa, plain, topBar: false);
        }
    }

    public IReadOnlyList<EndBars> Bars => bars;

    public EndBars Starters => bars[0];

    /// <summary>The compression acts a thirtieth of the unit's depth above the soffit.</summary>
    public double CompressionMm => unit.DepthMm / 30;

    private double NeutralAxisMm => unit.DepthMm / 10;

    /// <summary>The widths, from nothing to the fracture of the starters, between which every bar's force is linear.</summary>
    public double[] Corners(EndCondition condition)
    {
        double fracture = Starters.Strains[^1] * Starters.DevelopmentMm;
        return
        [
            .. bars.Where(each => Opening(each, condition) > 0)
                .SelectMany(each => each.Strains.Select(strain => Math.Min(strain * each.DevelopmentMm / Opening(each, condition), fracture)))
                .Distinct().Order(),
        ];
    }

    public double Force(EndBars each, double crackMm, EndCondition condition) => each.AreaMm2 * each.Stress(crackMm * Opening(each, condition));

    /// <summary>With the soffit bearing on the support.</summary>
    public double Moment(double crackMm, Trail? trail = null)
    {
        double moment = bars.Sum(each => Force(each, crackMm, EndCondition.Rotation) * (each.HeightMm - CompressionMm));
        Explain(crackMm, EndCondition.Rotation, trail);
        trail?.Add("Fenwick 6.6.1", "End moment", "Σ T (y − D / 30)", Term.Moment("Mend", moment), Term.Length("D", unit.DepthMm));
        return moment;
    }

    /// <summary>
    /// The moment falls to nothing at the far end, so the floor turns by M L / 3EI. Example 6.6.2 has M L / 2EI, which is less safe.
    /// </summary>
    public double Drift(double crackMm, double columnDrift, Trail? trail = null)
    {
        double moment = Moment(crackMm), lever = Starters.HeightMm - NeutralAxisMm;
        double drift = (crackMm / lever) + (moment * unit.SpanMm / (3 * unit.Stiffness)) + (crackMm > 0 ? columnDrift : 0);
        trail?.Add("Fenwick 6.6.2", "Drift that opens this crack", "w / (y − D / 10) + Mend L / 3EI + δcolumn", Term.Percent("δ", drift),
            Term.Length("w", crackMm).Derived("the crack's width at these bars"),
            Term.Length("y − D / 10", lever).Derived("the starters' height over the neutral axis"),
            Term.Moment("Mend", moment).Derived("Σ T (y − D / 30), of the bars above"), Term.Length("L", unit.SpanMm),
            new Term("EI", unit.Stiffness / Units.FromKnm2(1), "kNm²").Derived("of the unit with its topping"),
            Term.Percent("δcolumn", columnDrift).Derived("the part of the drift that the columns take"));
        return drift;
    }

    public void Explain(double crackMm, EndCondition condition, Trail? trail)
    {
        foreach (var each in trail is null ? [] : bars)
        {
            double opening = crackMm * Opening(each, condition);
            trail?.Add("Fenwick 6.6.1", $"{each.Name}: force at the support",
                "As fs at a strain of w / Ld: elastic to 1.15 fy, flat to 8 εy, then rising to 1.38 fy at 5%",
                Term.Force("T", Force(each, crackMm, condition)),
                Term.Area("As", each.AreaMm2).Derived("of these bars, across one unit"),
                Term.Stress("fs", each.Stress(opening)).Derived("from the strain, by this equation"),
                Term.Length("w", opening).Derived("the crack's width at these bars"),
                Term.Length("Ld", each.DevelopmentMm).Derived("⅔ of the development length of a deformed bar of their size"),
                Term.Stress("fy", each.FyMpa).Derived("the specified strength of their grade"),
                Term.Length("y", each.HeightMm).Derived("their height above the soffit"));
        }
    }

    /// <summary>The crack's width at these bars over its width at the starters.</summary>
    private double Opening(EndBars each, EndCondition condition) =>
        condition == EndCondition.Elongation ? 1 : Math.Max(each.HeightMm - NeutralAxisMm, 0) / (Starters.HeightMm - NeutralAxisMm);
}
