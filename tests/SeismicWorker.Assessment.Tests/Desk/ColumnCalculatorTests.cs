using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Desk;

public class ColumnCalculatorTests
{
    private static readonly ColumnInput Input = new() { Section = Sample.Column with { Ties = Sample.Ties(250) }, AxialN = 1200e3, ShearSpanMm = 1400 };

    [Fact]
    public void A_heavily_loaded_column_with_wide_ties_is_an_SSW()
    {
        var result = ColumnCalculator.Calculate(Input);
        Assert.Empty(result.Problems);
        Assert.True(result.Value is { Ssw: true, LightlyReinforced: true, OverstrengthNmm: null });
        Near.Equal((0.0035 + 0.00948) / 2, result.Value.GravityDriftLimit, 5e-3);
    }

    [Fact]
    public void The_bottom_bars_are_in_tension()
    {
        var section = Sample.Beam with { TopBars = Sample.Bars(2, 20), BottomBars = Sample.Bars(4, 20) };
        Near.Equal(198.02e6, ColumnCalculator.Calculate(Input with { Section = section, AxialN = 0 }).Value!.MomentNmm, 1e-2);
    }

    [Theory]
    [InlineData(5000e3)]
    [InlineData(-800e3)]
    [InlineData(double.NaN)]
    public void A_load_that_it_cannot_carry_is_refused(double axial)
    {
        var result = ColumnCalculator.Calculate(Input with { AxialN = axial });
        Assert.Null(result.Value);
        Assert.Equal("axial_kn", Assert.Single(result.Problems).Column);
    }

    [Fact]
    public void A_missing_strength_needs_a_year()
    {
        var input = Input with { Section = Input.Section with { FcProbableMpa = null } };
        Assert.Null(ColumnCalculator.Calculate(input).Value);
        var dated = ColumnCalculator.Calculate(input with { YearDesigned = 1985 });
        Near.Equal(1200 / 6400.0, dated.Value!.AxialRatio);
        Assert.Equal("fc_probable_mpa", Assert.Single(dated.Problems).Column);
    }
}
