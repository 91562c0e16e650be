using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Loading;

public sealed class EquivalentStaticTests
{
    // Wh = 400, 700, 500 of 1600.
    [Fact]
    public void Forces_follow_weight_times_height_with_8_percent_at_the_top() =>
        Assert.Equal([0.23, 0.4025, 0.3675], EquivalentStatic.ForceShares([100, 100, 50], [4, 7, 10]).Select(share => Math.Round(share, 12)));

    [Theory]
    [InlineData(SoilClass.C, 0.7, 4, 4)]
    [InlineData(SoilClass.C, 0.56, 4, 3.4)] // 1 + 3 × 0.8
    [InlineData(SoilClass.A, 0.1, 4.5, 3)] // 1 + 3.5 × 0.4/0.7
    [InlineData(SoilClass.E, 0.8, 4, 3.5)] // 1.5 + 2.5 × 0.8
    [InlineData(SoilClass.E, 1.2, 4, 4)]
    [InlineData(SoilClass.E, 0.5, 1.25, 1.25)]
    public void The_inelastic_factor_agrees_with_hand_calculation(SoilClass soil, double periodS, double ductility, double expected) =>
        Assert.Equal(expected, EquivalentStatic.InelasticFactor(soil, periodS, ductility), 1e-12);

    [Theory]
    [InlineData(0.4, 2, 0.05, 1, 1, 1.2)] // The static plateau: 3.0 × 0.4
    [InlineData(0.4, 2, 2, 4, 0.7, 0.0749)] // 1.07 × 0.4 × 0.7 / 4
    [InlineData(0.4, 3, 4, 6, 0.7, 0.052)] // (0.4/20 + 0.02) × 1.3
    [InlineData(0.13, 2, 3, 6, 0.7, 0.03)]
    public void The_design_coefficient_on_soil_D_keeps_its_lower_bounds(double z, int level, double periodS, double mu, double sp, double expected) =>
        Assert.Equal(expected, EquivalentStatic.DesignCoefficient(new Spectrum(z, SoilClass.D, level, null), periodS, mu, sp), 1e-12);
}
