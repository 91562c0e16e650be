using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Fenwick;

public class NegativeZoneShearTests
{
    private static readonly FenwickShearInput Example = new()
    {
        UnitDepthMm = 300,
        ToppingMm = 75,
        SpanMm = 12_000,
        DeadLoadNPerMm = 6.6,
        LiveLoadNPerMm = 3,
        SeismicLiveLoadNPerMm = 1.2,
        VerticalCoefficient = 0.3886,
        WebWidthMm = 200,
        StarterCoverMm = 40,
    };

    [Fact]
    public void Example_6_7_2()
    {
        // The printed strengths follow from d = 337.5 mm, and are 1% more than the stated 335 gives.
        var output = Calculate(Example);
        Assert.Equal(65.8e3, output.FlexuralShearN, 800.0);
        Assert.Equal(98.4e3, output.WebShearN, 800.0);
        Assert.Equal(98.4e3, Calculate(Example with { StarterCoverMm = 37.5 }).WebShearN, 50.0);
        Assert.Equal(70e3, output.GravityDemandN, 500.0);

        // The printed 54 kN does not follow from its inputs: 7.8 × 5.665 + 0.3886 × 93.6 × 0.4977 = 44.19 + 18.10.
        Assert.Equal(62.29e3, output.SeismicDemandN, 10.0);
    }

    [Fact]
    public void The_end_moment_takes_the_example_past_its_strength()
    {
        // 79.1 / 12 = 6.59 kN, so %NBSa = (65.13 − 44.19 − 6.59) / 18.10 and %NBSb = 65.13 / 68.88.
        var output = Calculate(Example with { EndMomentNmm = 79.1e6 });
        Assert.Equal(79.3, output.NbsA, 0.1);
        Assert.Equal(94.6, output.NbsB, 0.1);
    }

    // Section A6.1 says only "about 100 kN".
    [Theory]
    [InlineData(300, 105.0e3)]
    [InlineData(200, 102.7e3)]
    public void Equation_A_5(double depth, double expected) =>
        Assert.Equal(expected, Calculate(Example with { UnitDepthMm = depth, WebWidthMm = null, UnitFcMpa = 50 }).WebCrackingN, 50.0);

    [Fact]
    public void A_deep_unit_is_weaker_and_draws_a_warning()
    {
        // pw = 452.4 / (200 × 435) = 0.0052, so 0.75 × 0.152 × √42 × 200 × 435.
        var deep = FenwickShearCalculator.Calculate(Example with { UnitDepthMm = 400, Starters = new(BarType.D, 12, 300) });
        Assert.Equal(64.28e3, deep.Value!.FlexuralShearN, 10.0);
        Assert.Contains("stirrups", Assert.Single(deep.Problems).Message, StringComparison.Ordinal);
    }

    // Section 7.3.3. With no starters, 0.75 × 0.1 √42 × 200 × 355. A 12 inch unit is a 300, so 0.75 × 0.2 √42 × 200 × 340.
    [Theory]
    [InlineData(320, 34.51e3)]
    [InlineData(305, 66.10e3)]
    public void The_strength_falls_above_300_mm(double depth, double expected) =>
        Assert.Equal(expected, Calculate(Example with { UnitDepthMm = depth }).FlexuralShearN, 10.0);

    [Fact]
    public void Webs_cannot_be_wider_than_the_unit() =>
        Assert.Equal("web_width_mm", Assert.Single(FenwickShearCalculator.Calculate(Example with { WebWidthMm = 2000 }).Problems).Column);

    private static FenwickShearOutput Calculate(FenwickShearInput input) => FenwickShearCalculator.Calculate(input).Value!;
}
