using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The strengths in plane of a topping or slab, for each unit of width. Brittle mesh is in none of them (C5.6.3.1).</summary>
/// <param name="Starters">The tension that can pass into a wall or an edge beam.</param>
/// <param name="DuctileAtBeams">Deformed ductile bars cross the cracks beside the beams (C5.6.3.6).</param>
internal sealed record Topping(double Thickness, double StrutStress, double TensionX, double TensionY, double Starters, bool DuctileAtBeams)
{
    public double Compression => Thickness * StrutStress;

    public bool HasNoTies => TensionX == 0 && TensionY == 0;

    /// <param name="starters">Null where the slab's own steel runs into the beams and walls.</param>
    /// <param name="unitSpan">Precast units carry tension from the starters at one end to those at the other.</param>
    public static Topping Of(Slab slab, SpacedBars? starters, Axis? unitSpan, int year, double strutStress)
    {
        double own = slab.DuctileSteelMm2PerMm * slab.DuctileSteel.YieldMpa;
        double into = starters is null ? own : Slab.AreaPerMm(starters) * Yield(starters.Type, year);
        bool deformed = (starters ?? slab.Bars) is { } bars && !Steel.IsPlain(bars.Type);
        return new(slab.ThicknessMm, strutStress, Along(Axis.X), Along(Axis.Y), into, deformed);

        double Along(Axis axis) => axis == unitSpan ? Math.Max(own, into) : own;
    }

    public static double YieldForce(IEnumerable<BarGroup> bars, int year) =>
        bars.Sum(group => group.Count * Steel.BarArea(group.DiameterMm) * Yield(group.Type, year));

    public double Tension(Axis axis) => axis == Axis.X ? TensionX : TensionY;

    public void Record(Trail trail, Citation strutShare)
    {
        const string Ductile = "As fy of the ductile steel in the floors table";
        trail.Add("C5.6.3.5", "Strengths of a metre of slab, with no brittle mesh", "C = t fcu; T = As fy",
            Term.Force("C", Units.FromMetres(Compression)), Term.Length("t", Thickness).Derived("the thinnest topping or slab of this floor"),
            Term.Stress("fcu", StrutStress).From(strutShare.And("times the slab's f′c")),
            Term.Force("Tx", Units.FromMetres(TensionX)).Derived($"{Ductile}, along X"),
            Term.Force("Ty", Units.FromMetres(TensionY)).Derived($"{Ductile}, along Y"),
            Term.Force("T of starters", Units.FromMetres(Starters)).Derived($"{Ductile}, into walls and edge beams"));
    }

    /// <summary>For floor systems that share a level, since where each lies is not known.</summary>
    public Topping Weaker(Topping other) => new(
        Math.Min(Thickness, other.Thickness), Math.Min(StrutStress, other.StrutStress), Math.Min(TensionX, other.TensionX),
        Math.Min(TensionY, other.TensionY), Math.Min(Starters, other.Starters), DuctileAtBeams && other.DuctileAtBeams);

    private static double Yield(BarType type, int year) => Steel.Of(Steel.GradeOf(type, year)).YieldMpa;
}
