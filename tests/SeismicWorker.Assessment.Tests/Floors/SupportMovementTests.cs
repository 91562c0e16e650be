using SeismicWorker.Assessment.Floors;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class SupportMovementTests
{
    // Concrete NZ TR64's beam: 800 deep, with d = 740 and d′ = 60.
    [Theory]
    [InlineData(0.012, 0.018, false, 10.608)] // Printed as 11 mm.
    [InlineData(0.05, 0.056, false, 28.8)] // The bound, printed as 29 mm.
    [InlineData(0.002, 0.008, false, 2.72)] // Geometric elongation governs: 0.008 × 680 / 2.
    [InlineData(0.012, 0.018, true, 5.304)]
    [InlineData(0.05, 0.056, true, 14.4)]
    public void Elongation_is_as_in_TR64(double plasticRotation, double totalRotation, bool restrained, double expectedMm) =>
        Assert.Equal(expectedMm, SupportMovement.Elongation(plasticRotation, totalRotation, 680, 800, restrained), 1e-9);

    [Theory]
    [InlineData(0.004, 0)]
    [InlineData(0.025, 4.355)] // 0.65 × 335 × 0.019 × 12/11.4
    [InlineData(0.05, 6.75)] // 0.018 × 375
    public void Starter_strain_begins_at_yield_and_is_bounded(double drift, double expectedMm) =>
        Assert.Equal(expectedMm, new SupportMovement(12_000, 375, 300, 40, false).StarterStrain(drift, 0.006), 1e-9);
}
