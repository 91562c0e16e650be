using SeismicWorker.Assessment.Loading;

namespace SeismicWorker.Assessment.Tests.Loading;

public sealed class ReturnFactorTests
{
    private static readonly ReturnFactor Example = new(6600e3, 321e3, 1000e3, 37, 22, 6, 3550, 1.5);

    // Fenwick, Bull and Gardiner (2010), Table 4-2.
    [Theory]
    [InlineData(1.0, 9.72, 3.07)]
    [InlineData(0.9, 8.35, 2.57)]
    [InlineData(0.8, 7.10, 2.13)]
    [InlineData(0.7, 5.96, 1.74)]
    [InlineData(0.6, 4.90, 1.39)]
    [InlineData(0.5, 3.93, 1.09)]
    [InlineData(0.4, 3.03, 0.81)]
    [InlineData(0.3, 2.19, 0.50)]
    [InlineData(0.2, 1.41, 0.27)]
    [InlineData(0.1, 0.68, 0.11)]
    public void Ductility_and_drift_are_as_printed(double r, double ductility, double driftPct)
    {
        Assert.Equal(ductility, Example.Ductility(r), 0.005);
        Assert.Equal(driftPct, Units.ToPercent(Example.Drift(r)), 0.005);
    }

    [Theory]
    [InlineData(1.5, 3.03, 1.5)]
    [InlineData(1.5, 2.19, 1.315)] // Table 4-2: 1.32
    [InlineData(1.5, 1.25, 1.1)]
    [InlineData(1.5, 0.68, 1.0)] // Table 4-2 runs on to 0.97, which would make the drift less than the analysis gave.
    [InlineData(1.0, 2.0, 1.0)]
    public void The_drift_modification_factor_eases_at_low_ductility(double full, double ductility, double expected) =>
        Assert.Equal(expected, ReturnFactor.EasedDriftModification(full, ductility), 0.001);

    [Fact]
    public void The_return_factor_at_a_drift_is_the_one_that_gave_it()
    {
        var random = new Random(1);
        for (int i = 0; i < 500; i++)
        {
            var storey = Example with { StrengthN = random.Next(700, 9000) * 1e3, DriftModification = 1 + (0.5 * random.NextDouble()) };
            double r = 0.01 + (2 * random.NextDouble());
            Assert.Equal(r, storey.AtDrift(storey.Drift(r)), 1e-9);
        }
    }
}
