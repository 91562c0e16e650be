using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Loading;

public sealed class SpectralShapeTests
{
    // NZS 1170.5 Table 3.1, for soils A and B, C, D and E: the static shape, then the modal one.
    [Theory]
    [InlineData(0.0, new[] { 1.89, 2.36, 3.00, 3.00 }, new[] { 1.00, 1.33, 1.12, 1.12 })]
    [InlineData(0.1, new[] { 1.89, 2.36, 3.00, 3.00 }, new[] { 2.35, 2.93, 3.00, 3.00 })]
    [InlineData(0.2, new[] { 1.89, 2.36, 3.00, 3.00 }, new[] { 2.35, 2.93, 3.00, 3.00 })]
    [InlineData(0.3, new[] { 1.89, 2.36, 3.00, 3.00 }, new[] { 2.35, 2.93, 3.00, 3.00 })]
    [InlineData(0.4, new[] { 1.89, 2.36, 3.00, 3.00 }, new[] { 1.89, 2.36, 3.00, 3.00 })]
    [InlineData(0.5, new[] { 1.60, 2.00, 3.00, 3.00 }, new[] { 1.60, 2.00, 3.00, 3.00 })]
    [InlineData(0.6, new[] { 1.40, 1.74, 2.84, 3.00 }, new[] { 1.40, 1.74, 2.84, 3.00 })]
    [InlineData(0.7, new[] { 1.24, 1.55, 2.53, 3.00 }, new[] { 1.24, 1.55, 2.53, 3.00 })]
    [InlineData(0.8, new[] { 1.12, 1.41, 2.29, 3.00 }, new[] { 1.12, 1.41, 2.29, 3.00 })]
    [InlineData(0.9, new[] { 1.03, 1.29, 2.09, 3.00 }, new[] { 1.03, 1.29, 2.09, 3.00 })]
    [InlineData(1.0, new[] { 0.95, 1.19, 1.93, 3.00 }, new[] { 0.95, 1.19, 1.93, 3.00 })]
    [InlineData(1.5, new[] { 0.70, 0.88, 1.43, 2.21 }, new[] { 0.70, 0.88, 1.43, 2.21 })]
    [InlineData(2.0, new[] { 0.53, 0.66, 1.07, 1.66 }, new[] { 0.53, 0.66, 1.07, 1.66 })]
    [InlineData(2.5, new[] { 0.42, 0.53, 0.86, 1.33 }, new[] { 0.42, 0.53, 0.86, 1.33 })]
    [InlineData(3.0, new[] { 0.35, 0.44, 0.71, 1.11 }, new[] { 0.35, 0.44, 0.71, 1.11 })]
    [InlineData(3.5, new[] { 0.26, 0.32, 0.52, 0.81 }, new[] { 0.26, 0.32, 0.52, 0.81 })]
    [InlineData(4.0, new[] { 0.20, 0.25, 0.40, 0.62 }, new[] { 0.20, 0.25, 0.40, 0.62 })]
    [InlineData(4.5, new[] { 0.16, 0.20, 0.32, 0.49 }, new[] { 0.16, 0.20, 0.32, 0.49 })]
    public void Both_shapes_give_the_printed_table(double periodS, double[] equivalentStatic, double[] modal)
    {
        const double PrintRounding = 0.00501;
        foreach (var soil in Enum.GetValues<SoilClass>())
        {
            int column = Math.Max(0, (int)soil - 1);
            Assert.Equal(equivalentStatic[column], SpectralShape.Modal(soil, SpectralShape.StaticPeriod(periodS)), PrintRounding);
            Assert.Equal(modal[column], SpectralShape.Modal(soil, periodS), PrintRounding);
        }
    }
}
