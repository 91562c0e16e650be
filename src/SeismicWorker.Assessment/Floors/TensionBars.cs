using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Floors;

/// <summary>Bars that pull together, at their mean probable yield stress.</summary>
internal sealed record TensionBars(double AreaMm2, double YieldMpa)
{
    public static TensionBars Of(IReadOnlyList<BarGroup> groups, int year)
    {
        double area = groups.Sum(Area);
        return new(area, groups.Sum(group => Area(group) * Steel.Of(Steel.GradeOf(group.Type, year)).YieldMpa) / area);

        static double Area(BarGroup group) => group.Count * Steel.BarArea(group.DiameterMm);
    }
}
