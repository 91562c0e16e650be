using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Desk;

public sealed class SpectrumCalculatorTests
{
    private static readonly SpectrumInput Northland = new() { Z = 0.1, SoilClass = SoilClass.C, ImportanceLevel = 2, PeriodS = 3 };

    // 0.44 × 0.1
    [Fact]
    public void Z_is_used_as_given_and_a_blank_distance_is_far_from_a_fault() =>
        Assert.Equal(0.044, SpectrumCalculator.Calculate(Northland).Value!.CoefficientG, 1e-12);

    [Fact]
    public void Each_impossible_input_is_named()
    {
        var answer = SpectrumCalculator.Calculate(Northland with { ImportanceLevel = 0 });

        Assert.Null(answer.Value);
        Assert.Equal(["importance_level"], answer.Problems.Select(problem => problem.Column));
    }
}
