using SeismicWorker.Assessment.Desk;

namespace SeismicWorker.Assessment.Tests.Desk;

public sealed class ReturnFactorCalculatorTests
{
    private static readonly ReturnFactorInput Example = new()
    {
        ElasticShearN = 6600e3,
        PDeltaShearN = 321e3,
        StrengthN = 1000e3,
        InertialDriftMm = 37,
        PDeltaDriftMm = 22,
        ReferenceDuctility = 6,
        StoreyHeightMm = 3550,
        DriftModification = 1.5,
        DriftLimit = 0.015,
    };

    [Fact]
    public void Fenwicks_example_4_4_scores_63_and_49()
    {
        var answer = ReturnFactorCalculator.Calculate(Example);

        Assert.Equal((63, 49), (Math.Round(answer.Value!.NbsA), Math.Round(answer.Value.NbsB)));
        Assert.Empty(answer.Problems);
    }

    // With no P-delta drift and μ over 3, drift is 1.5 × 37 R / 3550, which reaches 2.5% at R = 1.5991.
    [Fact]
    public void A_score_may_pass_100() =>
        Assert.Equal(159.91, ReturnFactorCalculator.Calculate(Example with { PDeltaDriftMm = 0, DriftLimit = 0.025 }).Value!.NbsA, 0.01);

    // At R = 0.3: μ = 1980 / (300 − 96.3) = 9.720, and drift = 1.5 × 0.3 × (37 + 22 × 9.720 / 6) / 3550 = 0.9208%.
    [Fact]
    public void A_storey_that_P_delta_overcomes_has_no_ratio_score_but_still_has_a_return_factor()
    {
        var answer = ReturnFactorCalculator.Calculate(Example with { StrengthN = 300e3, DriftLimit = 0.009208 });

        Assert.Equal(0, answer.Value!.NbsB);
        Assert.Equal(30, answer.Value.NbsA, 0.01);
        Assert.Equal("strength_kn", Assert.Single(answer.Problems).Column);
    }

    [Fact]
    public void Each_impossible_input_is_named()
    {
        var answer = ReturnFactorCalculator.Calculate(Example with { DriftModification = 0.5 });

        Assert.Null(answer.Value);
        Assert.Equal(["drift_modification"], answer.Problems.Select(problem => problem.Column));
    }
}
