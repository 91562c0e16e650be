using SeismicWorker.Assessment.Desk;

namespace SeismicWorker.Assessment.Tests.Fenwick;

/// <summary>Section 6.3 has no example, so these are worked by hand.</summary>
public class ColumnSwayTests
{
    private static readonly FenwickColumnSwayInput Storey = new()
    {
        BeamSwayN = 900e3,
        YieldDrift = 0.006,
        OverstrengthSwayN = 1620e3,
        OverstrengthDrift = 0.036,
        ColumnSwayN = 1700e3,
    };

    // 0.9 × 1700 = 1530 leaves 90 of the 720 kN rise: an eighth, whose cube root puts it half way from 0.6% to 3.6%.
    [Theory]
    [InlineData(1700e3, 0.021)]
    [InlineData(1000e3, 0.006)]
    [InlineData(500e3, 0.003)]
    public void The_limit_is_where_the_beams_catch_the_columns(double columns, double drift) =>
        Assert.Equal(drift, FenwickColumnSwayCalculator.Calculate(Storey with { ColumnSwayN = columns }).Value!.ColumnSwayDrift!.Value, 1e-9);

    [Fact]
    public void Strong_columns_have_no_limit()
    {
        var output = FenwickColumnSwayCalculator.Calculate(Storey with { ColumnSwayN = 1980e3 }).Value!;
        Assert.Null(output.ColumnSwayDrift);
        Assert.Equal(1.1, output.StrengthRatio, 1e-9);
    }

    [Fact]
    public void Overstrength_cannot_come_before_yield() => Assert.Equal(
        ["overstrength_sway_kn", "overstrength_drift_pct"],
        FenwickColumnSwayCalculator.Calculate(Storey with { OverstrengthSwayN = 1, OverstrengthDrift = 0.001 })
            .Problems.Select(problem => problem.Column));
}
