using SeismicWorker.Assessment.Floors;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class HollowCoreUnitTests
{
    // Fenwick, Bull and Gardiner (2010), Appendix 2A.
    [Theory]
    [InlineData(200, 119_200, 6.5e8)]
    [InlineData(300, 160_600, 2.04e9)]
    [InlineData(400, 207_900, 4.194e9)]
    public void The_idealised_voids_leave_the_listed_area_and_about_the_listed_stiffness(int depthMm, double areaMm2, double inertiaMm4)
    {
        var section = HollowCoreSection.Find(depthMm)!;
        double[] heights = [.. Enumerable.Range(0, depthMm).Select(mm => mm + 0.5)];

        Assert.Equal(areaMm2, heights.Sum(section.WidthAt), 0.002 * areaMm2);
        Assert.Equal(inertiaMm4, heights.Sum(y => section.WidthAt(y) * Math.Pow(y - (depthMm / 2.0), 2)), 0.07 * inertiaMm4);
    }

    // The 200 unit bears on 240 + 6 × 100 = 840 mm (less 1 mm for its voids' straight sides), and weighs 24 × 0.1972 = 4.733 kN/m with its topping.
    [Theory]
    [InlineData(2.5, 5)] // 38.7 kN needs only 2.1 mm.
    [InlineData(20, 7.71)] // 143.7 kN / (22.2 MPa × 839 mm)
    public void Bearing_length_follows_the_reaction_and_is_at_least_5_mm(double superimposedKpa, double expectedMm) =>
        Assert.Equal(expectedMm, new HollowCoreUnit(200, 65, 10_000, Units.FromKpa(superimposedKpa), false).BearingLength(), 0.02);
}
