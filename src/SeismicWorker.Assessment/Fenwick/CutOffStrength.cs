using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>The negative moment strength of a unit from its strands and topping steel, without the bars from its support (6.6.1 and A5.2).</summary>
internal sealed class CutOffStrength(FenwickUnit unit, Slab topping, int year)
{
    private const double FlexureFactor = 0.85, ColdDrawnMeshMpa = 485, MeshFractureStrain = 0.02;

    private readonly ToppedSection section = new(unit.Section, unit.ToppingMm, unit.InSituFcMpa);

    public double CentroidMm => section.CentroidMm;

    /// <summary>φMn with no tension, in place of the calculation.</summary>
    public double? StatedNmm { get; init; }

    /// <summary>φMn about the centroid, at x from the end of the unit. Tension can make it negative, and φ then gives no relief.</summary>
    public double At(double x, double tensionN, Trail? trail = null)
    {
        if (StatedNmm is { } stated)
        {
            return stated - (tensionN * (CentroidMm - (unit.DepthMm / 30)));
        }

        // The strongest steel that the topping offers, with the weaker guess at the strand.
        double transferred = Math.Min(x / (50 * unit.StrandDiameterMm), 1);
        double[] strands = [transferred * unit.StrandAreaMm2(FenwickUnit.FewStrands), transferred * unit.StrandAreaMm2(FenwickUnit.ManyStrands)];
        var (steel, strand) = Steels(x).Select(each => (each, strands.MinBy(area => section.CrackedStrength(each, area, tensionN))))
            .MaxBy(each => section.CrackedStrength(each.each, each.Item2, tensionN));
        double nominal = section.CrackedStrength(steel, strand, tensionN, trail), strength = Math.Min(FlexureFactor * nominal, nominal);
        trail?.Add("Fenwick 6.6.1, Eq. A-2", "Design strength, with any mesh at a mean strain of 0.02 / (4 h / 375)", "min(0.85 Mn, Mn)",
            Term.Moment("φMn", strength), Term.Moment("Mn", nominal), Term.Length("h", unit.OverallDepthMm));
        return strength;
    }

    /// <summary>Mesh about to break, helped by any bars, and the bars alone at yield. Both lie close above the unit.</summary>
    private IEnumerable<ToppingSteel> Steels(double x)
    {
        double height = unit.DepthMm + Math.Min(20, unit.ToppingMm / 2), barArea = 0, fy = 300;
        if (topping.Bars is { } bars)
        {
            fy = FenwickRules.SpecifiedYield(Steel.Of(Steel.GradeOf(bars.Type, year)));
            double development = Development.StraightLength(fy, bars.DiameterMm, unit.InSituFcMpa, Steel.IsPlain(bars.Type), topBar: false);
            barArea = Slab.AreaPerMm(bars) * FenwickUnit.WidthMm * Math.Min(x / development, 1);
        }

        if (topping.Mesh is { } mesh)
        {
            double strain = MeshFractureStrain / (4 * unit.OverallDepthMm / 375);
            double stress = mesh.Steel == Steel.ColdDrawnMesh ? ColdDrawnMeshMpa : FenwickRules.SpecifiedYield(mesh.Steel);
            double area = mesh.AreaMm2PerMm * FenwickUnit.WidthMm * Math.Min(x / mesh.DevelopmentMm, 1);
            yield return new((area * stress) + (barArea * Math.Min(fy, strain * Steel.ModulusMpa)), height, strain);
        }

        if (topping.Mesh is null || barArea > 0)
        {
            yield return new(barArea * fy, height, fy / Steel.ModulusMpa);
        }
    }
}
