using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Fenwick;

/// <summary>Expected values in this folder are printed in Fenwick, Bull and Gardiner (2010), unless a comment works them out.</summary>
public class VerticalShakingTests
{
    [Theory]
    [InlineData(0.0, 0.5, 0.0)]
    [InlineData(0.1, 0.47, 0.05)]
    [InlineData(0.2, 0.4, 0.09)]
    [InlineData(0.3, 0.28, 0.13)]
    [InlineData(0.4, 0.15, 0.15)]
    [InlineData(0.5, 0.0, 0.16)]
    public void Table_3_1(double along, double shear, double moment)
    {
        Assert.Equal(shear, VerticalShaking.ShearShare(along), 0.005);
        Assert.Equal(moment, VerticalShaking.MomentShare(along), 0.005);
    }

    // The table needs Sp = 0.9 at μ = 2, although section 3.5.1 recommends 0.8.
    [Theory]
    [InlineData(0.13, 1, 0.2, 0.21, 0.27, 0.27)]
    [InlineData(0.13, 2, 0.1, 0.17, 0.21, 0.22)]
    [InlineData(0.13, 2, 0.2, 0.15, 0.19, 0.19)]
    [InlineData(0.13, 2, 0.3, 0.14, 0.17, 0.17)]
    [InlineData(0.40, 1, 0.2, 0.66, 0.82, 0.84)]
    [InlineData(0.40, 2, 0.1, 0.52, 0.65, 0.67)]
    [InlineData(0.40, 2, 0.2, 0.46, 0.58, 0.59)]
    [InlineData(0.40, 2, 0.3, 0.41, 0.51, 0.53)]
    [InlineData(0.22, 1, 0.2, 0.36, 0.45, 0.46)]
    [InlineData(0.22, 2, 0.1, 0.29, 0.35, 0.36)]
    [InlineData(0.22, 2, 0.2, 0.25, 0.32, 0.32)]
    [InlineData(0.22, 2, 0.3, 0.23, 0.29, 0.29)]
    public void Table_3_2(double z, double ductility, double period, double rock, double shallow, double deep)
    {
        foreach (var (soil, printed) in new[] { (SoilClass.B, rock), (SoilClass.C, shallow), (SoilClass.D, deep) })
        {
            Assert.Equal(printed, VerticalShaking.Coefficient(new Spectrum(z, soil, 2, null), ductility, ductility == 1 ? 1 : 0.9, period), 0.01);
        }
    }

    [Fact]
    public void The_coefficient_of_example_6_7_2_follows_the_return_factor_and_the_topping()
    {
        var site = new FenwickVerticalInput { Z = 0.22, SoilClass = SoilClass.D };
        Assert.Equal(0.39, Coefficient(site), 0.005);
        Assert.Equal(1.3 * Coefficient(site), Coefficient(site with { ImportanceLevel = 3 }), 1e-9);

        // 0.7 × 0.22 × 3 × 0.8 / (1 + 0.1 / 0.7), since no period below 0.1 s is used.
        Assert.Equal(0.3234, Coefficient(site with { DuctileTopping = true, PeriodS = 0.02 }), 1e-4);
        Assert.Equal("z", Assert.Single(FenwickVerticalCalculator.Calculate(site with { Z = 0 }).Problems).Column);

        static double Coefficient(FenwickVerticalInput input) => FenwickVerticalCalculator.Calculate(input).Value!.VerticalCoefficient;
    }
}
