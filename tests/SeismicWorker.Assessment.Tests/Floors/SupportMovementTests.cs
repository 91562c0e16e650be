using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;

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

    // The elongation and rotation terms of three seating examples, whose other terms are design allowances.
    // TR66 turns its columns by 0.0153 × 1.5 / 0.7.
    [Theory]
    [InlineData(700, 600, 150, 4, 0.0327857, 107.357)] // TR66's double tee: 4 × 25.2 + 6.557, printed as 100 and 7.
    [InlineData(700, 600, 225, 1, 0.0327857, 29.298)] // TR66's rib: 25.2 + 4.098, printed as 25 and 4.
    [InlineData(900, 800, 275, 1, 0.036, 38.7)] // TR64's hollow-core: 32.4 + 6.3.
    [InlineData(700, 600, 350, 1, 0.0153, 13.938)] // TR66's hinge turns by 0.0179 at this drift: 1.3 × 600 × 0.017869.
    public void Movement_is_as_in_the_seminar_examples(double beamMm, double centresMm, double ledgeMm, int hinges, double drift, double expectedMm)
    {
        var hinge = new ElongatingHinge(beamMm, centresMm, 8000, 8000 - 800 - 350, 0, HingeRestraint.U);
        var situation = new UnitSituation(true, [.. Enumerable.Repeat(hinge, hinges)], beamMm, 0, UnitPosition.Alpha);
        Assert.Equal(expectedMm, new SupportMovement(10_000, ledgeMm, 400, 30, false).Total(drift, situation), 1e-3);
    }

    [Theory]
    [InlineData(1000, 20)] // 0.01 × (3000 − 1000)
    [InlineData(3500, 0)]
    public void A_wall_elongates_while_its_neutral_axis_is_within_half_its_length(double neutralAxisMm, double expectedMm) =>
        Assert.Equal(expectedMm, WallLift.Elongation(0.01, 6000, neutralAxisMm), 1e-9);

    [Theory]
    [InlineData(0.004, 0)]
    [InlineData(0.025, 4.355)] // 0.65 × 335 × 0.019 × 12/11.4
    [InlineData(0.05, 6.75)] // 0.018 × 375
    public void Starter_strain_begins_at_yield_and_is_bounded(double drift, double expectedMm) =>
        Assert.Equal(expectedMm, new SupportMovement(12_000, 375, 300, 40, false).StarterStrain(drift, 0.006), 1e-9);
}
