using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;

namespace SeismicWorker.Assessment.Tests.Fenwick;

public class WebSplittingTests
{
    private static readonly FenwickWebSplittingInput Example = new()
    {
        ToppingMm = 65,
        BayMm = 8000,
        BeamDepthMm = 1000,
        ColumnDepthMm = 800,
        LedgeOffsetMm = 350,
        Ductility = 2,
    };

    // Across: hc/hb of 1.2, 1.0, 0.8 and 0.6, each for Grade 300 and then 500. The first cell for L/hb = 8 at 0.020 is printed as 1.69, like the
    // next; its neighbours above and below (2.00 and 1.24) show it to be 1.62.
    [Theory]
    [InlineData(10, 0.030, new[] { 2.57, 2.67, 2.32, 2.43, 2.07, 2.19, 1.83, 1.94 })]
    [InlineData(10, 0.025, new[] { 2.16, 2.27, 1.96, 2.07, 1.76, 1.87, 1.55, 1.67 })]
    [InlineData(10, 0.020, new[] { 1.76, 1.87, 1.60, 1.71, 1.44, 1.55, 1.28, 1.39 })]
    [InlineData(10, 0.015, new[] { 1.36, 1.47, 1.24, 1.35, 1.12, 1.23, 1.00, 1.12 })]
    [InlineData(10, 0.010, new[] { 0.96, 1.06, 0.88, 0.99, 0.80, 0.92, 0.72, 0.83 })]
    [InlineData(8, 0.030, new[] { 2.38, 2.45, 2.16, 2.23, 1.93, 2.01, 1.70, 1.78 })]
    [InlineData(8, 0.025, new[] { 2.00, 2.07, 1.82, 1.89, 1.63, 1.70, 1.44, 1.51 })]
    [InlineData(8, 0.020, new[] { 1.62, 1.69, 1.48, 1.55, 1.33, 1.40, 1.17, 1.25 })]
    [InlineData(8, 0.015, new[] { 1.24, 1.31, 1.13, 1.21, 1.02, 1.10, 0.91, 0.99 })]
    [InlineData(8, 0.010, new[] { 0.86, 0.93, 0.79, 0.86, 0.72, 0.80, 0.65, 0.73 })]
    [InlineData(6, 0.030, new[] { 2.30, 2.33, 2.08, 2.11, 1.85, 1.88, 1.62, 1.65 })]
    [InlineData(6, 0.025, new[] { 1.93, 1.95, 1.74, 1.77, 1.55, 1.58, 1.36, 1.39 })]
    [InlineData(6, 0.020, new[] { 1.55, 1.57, 1.40, 1.43, 1.25, 1.28, 1.10, 1.13 })]
    [InlineData(6, 0.015, new[] { 1.17, 1.20, 1.06, 1.09, 0.95, 0.98, 0.83, 0.87 })]
    [InlineData(6, 0.010, new[] { 0.79, 0.82, 0.72, 0.75, 0.65, 0.68, 0.57, 0.61 })]
    [InlineData(4, 0.030, new[] { 1.80, 1.80, 1.68, 1.69, 1.53, 1.54, 1.37, 1.38 })]
    [InlineData(4, 0.025, new[] { 1.50, 1.50, 1.40, 1.41, 1.28, 1.29, 1.14, 1.15 })]
    [InlineData(4, 0.020, new[] { 1.20, 1.20, 1.12, 1.13, 1.03, 1.04, 0.92, 0.93 })]
    [InlineData(4, 0.015, new[] { 0.90, 0.91, 0.84, 0.85, 0.77, 0.78, 0.69, 0.70 })]
    [InlineData(4, 0.010, new[] { 0.60, 0.61, 0.57, 0.57, 0.52, 0.53, 0.47, 0.48 })]
    public void Table_6_2(double span, double rotation, double[] percentOfDepth) => Assert.All(percentOfDepth.Index(), cell =>
    {
        var beam = new WebSplitting(1000 * span, 1000, 1200 - (200 * (cell.Index / 2)), cell.Index % 2 == 0 ? 300 : 500, 0);
        Assert.Equal(cell.Item, beam.BeamLift(rotation) / 10, 0.01);
    });

    [Theory]
    [InlineData(0.030, 7.9, 19.3, 11.4)]
    [InlineData(0.025, 6.6, 16.3, 9.7)]
    [InlineData(0.020, 5.3, 13.3, 8.0)]
    [InlineData(0.015, 4.0, 10.2, 6.2)]
    [InlineData(0.010, 2.6, 7.2, 4.6)]
    public void Table_6_3(double rotation, double unit, double beam, double difference)
    {
        var end = new WebSplitting(8000, 1000, 800, 300, 350);
        Assert.Equal(unit, end.UnitLift(rotation), 0.051);
        Assert.Equal(beam, end.BeamLift(rotation), 0.051);
        Assert.Equal(difference, end.BeamLift(rotation) - end.UnitLift(rotation), 0.1);
    }

    [Fact]
    public void Example_6_8_2()
    {
        var output = FenwickWebSplittingCalculator.Calculate(Example).Value!;
        Assert.Equal(0.81, Assessment.Rating.SpectralDemand.PerformanceFactor(2, ductileSp: 0.7), 0.005);
        Assert.Equal(6.0, WebSplitting.DisplacementLimit(75, 1), 1e-9);
        Assert.Equal(5.4, output.DisplacementLimitMm, 0.05);
        Assert.Equal(0.0125, output.WebSplittingDrift!.Value, 1e-4);
        Assert.Equal(0.0137, FenwickWebSplittingCalculator.Calculate(Example with { ColumnDrift = 0.0012 }).Value!.WebSplittingDrift!.Value, 1e-4);
    }

    [Fact]
    public void The_calibration_of_section_A7_3()
    {
        // The test frame's size is not printed; a 750 mm beam and column in a 6 m bay give its 11.61 mm from Table 6-2,
        // whose cells are rounded to 0.005% of the depth.
        Assert.Equal(11.61, new WebSplitting(6000, 750, 750, 300, 0).BeamLift(0.021), 750 * 0.005 / 100);
        Assert.Equal(7.5, 1.25 * WebSplitting.DisplacementLimit(75, 1), 1e-9);

        // Printed as 8.8, but 750 / 90 is 8.33, as example 6.8.2 has it.
        Assert.Equal(8.33, 1.25 * WebSplitting.DisplacementLimit(65, 1), 0.005);
    }

    // With no hinge, φ = 1.5 α L / a² = 1.852e-6, so 0.002 × 1300 − φ (900² / 2 − 900³ / 21,600).
    [Fact]
    public void An_elastic_beam_bends_in_proportion() => Assert.Equal(1.9125, new WebSplitting(8000, 1000, 800, 300, 0).BeamLift(0.002), 1e-4);

    [Fact]
    public void A_bay_in_the_wrong_unit_is_refused() =>
        Assert.Equal("bay_m", Assert.Single(FenwickWebSplittingCalculator.Calculate(Example with { BayMm = 8 }).Problems).Column);
}
