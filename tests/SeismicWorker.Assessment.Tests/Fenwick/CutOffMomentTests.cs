using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Fenwick;

/// <summary>Example 6.6.2. Its figure gives the bars' heights; 340, 250 and 50 mm are worked back from the printed stresses.</summary>
public class CutOffMomentTests
{
    private static readonly FenwickUnit Unit = new(300, 75, 12_000, 7);
    private static readonly EndConnection End = new(Unit, new(new(BarType.D, 12, 300), 900, 35), 1995, false, new(2, BarType.D, 12), 400);
    private static readonly CutOffStrength Strength = new(Unit, Slab.Of(75, "665", null, 1995, null, new Notes())!, 1995);
    private static readonly CutOffMoment Turned = new(12_000, 6, End, Strength, EndCondition.Rotation);

    private static readonly FenwickNegativeMomentInput Example = new()
    {
        UnitDepthMm = 300,
        ToppingMm = 75,
        SpanMm = 12_000,
        LoadNPerMm = 6,
        VerticalCoefficient = 0,
        Starters = new(BarType.D, 12, 300),
        StarterLengthMm = 900,
        StarterCoverMm = 35,
        YearDesigned = 1995,
        Mesh = "665",
        Hairpins = new(2, BarType.D, 12),
        Strands = 7,
        ColumnDrift = 0.0012,
    };

    [Fact]
    public void Bar_stresses_and_end_moments()
    {
        double[] forces = [.. End.Bars.Select(bars => End.Force(bars, 7.75, EndCondition.Rotation))];
        Assert.All([(0, 378.0), (1, 361), (2, 345)], each => Assert.Equal(each.Item2, forces[each.Item1] / End.Bars[each.Item1].AreaMm2, 3.0));
        Assert.Equal(79.1e6, End.Moment(7.75), 0.6e6);
        Assert.Equal(0.28, 1 - (forces[0] * 330 / End.Moment(7.75)), 0.01);
        Assert.Equal(72.4e6, End.Moment(3.8), 0.6e6);
        Assert.Equal(37e6, Turned.Demand(900, 3.8, 0), 0.5e6);
    }

    [Fact]
    public void Plain_bars_strain_over_the_length_of_equation_8_2_and_anchor_over_twice_that()
    {
        // Ld = ⅔ × 0.5 × 300 × 12 / 5 = 240 mm, so a crack of 0.3 mm gives 250 MPa, on 452.4 mm² at 330 mm.
        var plain = new EndConnection(Unit, new(new(BarType.R, 12, 300), 900, 35), 1995, false, null, 0);
        Assert.Equal(37.32e6, plain.Moment(0.3), 0.01e6);
        Assert.Equal(0.5, plain.Starters.DevelopedAt(900 - 240), 1e-9);
    }

    // The printed 3.01% and 1.71% turn the floor by M L / 2EI. The stated moment, which falls to nothing at the far end, gives M L / 3EI.
    [Theory]
    [InlineData(7.75, 0.02884, 0.0301)]
    [InlineData(3.8, 0.01587, 0.0171)]
    public void Drift_at_a_crack_width(double crack, double recomputed, double printed)
    {
        Assert.Equal(recomputed, End.Drift(crack, 0.0012), 1e-4);
        Assert.Equal(printed, End.Drift(crack, 0.0012) + (End.Moment(crack) * 12_000 / (6 * Unit.Stiffness)), 1e-4);
    }

    // Table 6-1 sums a constant 79.1 kNm where it lists a tapering one, so these totals are the sums of its own three columns. Fs/W = 0.4158 fits it.
    [Theory]
    [InlineData(500, 17, 7, 75.8, 66.0, 62.3, 58.6)]
    [InlineData(1000, 33, 15, 72.5, 54.3, 46.9, 39.5)]
    [InlineData(1500, 47, 22, 69.2, 43.8, 32.9, 22.0)]
    [InlineData(2000, 60, 29, 65.9, 34.3, 20.1, 5.9)]
    public void Table_6_1(double x, double gravity, double vertical, double end, double full, double half, double none)
    {
        double crack = FenwickRules.First(0, 20, each => End.Moment(each) >= 79.1e6);
        Assert.Equal(gravity, -Demand(0, 0), 0.5);
        Assert.Equal(vertical, Demand(0, 0.4158) - Demand(0, 0), 0.6);
        Assert.Equal(end, Demand(crack, 0) - Demand(0, 0), 0.05);
        Assert.All([(1, full), (0.5, half), (0, none)], each => Assert.Equal(each.Item2, Demand(crack, each.Item1 * 0.4158), 0.06));

        double Demand(double width, double coefficient) => Turned.Demand(x, width, coefficient) / 1e6;
    }

    // The report gives neither its void outline nor the height of its mesh, so the printed 37 kNm is met only roughly, and from below.
    [Fact]
    public void Strength_with_mesh() => Assert.InRange(Calculate(Example).CutOffStrengthNmm, 0.9 * 37e6, 37e6);

    // The steel is near its plateau, so 0.24 kNm more than the printed moment takes the limit from the printed 3.8 mm to 3.64.
    [Theory]
    [InlineData(0, 3.644)]
    [InlineData(0.39, 0.375)]
    public void The_limit_with_the_printed_strength(double vertical, double crack)
    {
        var output = Calculate(Example with { CutOffStrengthNmm = 37e6, VerticalCoefficient = vertical });
        Assert.Equal(crack, output.CrackWidthMm!.Value, 0.005);
        Assert.Equal((crack / 310) + 0.0012 + (output.EndMomentNmm!.Value * 12_000 / 3.6e14), output.NegativeMomentDrift!.Value, 5e-5);
        Assert.Contains("900 mm", output.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Long_starters_outlast_their_own_strength()
    {
        // At 2.5 m gravity gives 71 kNm, and the most that the bars give there is 93 × (1 − 2.5 / 12) = 74.
        var output = Calculate(Example with { StarterLengthMm = 2500, VerticalCoefficient = 0.39 });
        Assert.Equal((null, null), (output.NegativeMomentDrift, output.CrackWidthMm));
    }

    [Fact]
    public void Strong_shaking_breaks_the_unit_past_the_end_of_long_starters()
    {
        // w L² = 864 kNm. At 0.45 L, shaking less gravity hogs by 864 × (0.154378 − 0.12375) = 26.46, so Mend = (37 − 26.46) / 0.55.
        // Where the starters stop it hogs by 11.75, which would allow Mend = 31.9.
        var output = Calculate(Example with { StarterLengthMm = 2500, VerticalCoefficient = 1, CutOffStrengthNmm = 37e6 });
        Assert.Equal(19.16e6, output.EndMomentNmm!.Value, 0.01e6);
        Assert.Contains("5400 mm", output.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Tension_is_checked_in_the_elongation_zone()
    {
        // All the bars yield together at 0.414 mm: 345 × 452 × 330 + 345 × 226 × (240 + 40) = 73.4 kNm about the compression, less 30.0 of gravity.
        var pulled = FenwickNegativeMomentCalculator.Calculate(Example with { CutOffStrengthNmm = 40e6, InElongationZone = true });
        Assert.Equal(0.414 * (40 + 29.97) / 73.36, pulled.Value!.CrackWidthMm!.Value, 0.001);
        Assert.Equal("in_elongation_zone", Assert.Single(pulled.Problems).Column);
    }

    [Fact]
    public void More_shaking_never_helps_any_unit()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 60; trial++)
        {
            var input = Example with
            {
                UnitDepthMm = 50 * random.Next(2, 13),
                SpanMm = random.Next(4000, 14_000),
                StarterLengthMm = random.Next(100, 1500),
                Mesh = new[] { "665", "none", "SE72" }[random.Next(3)],
                SlabBars = random.Next(2) == 0 ? null : new(BarType.HD, 10, 300),
                CellBars = random.Next(2) == 0,
                InElongationZone = random.Next(2) == 0,
                Strands = null,
            };
            Assert.True(
                (Calculate(input with { VerticalCoefficient = 0.5 }).NegativeMomentDrift ?? 1) <= (Calculate(input).NegativeMomentDrift ?? 1));
        }
    }

    [Fact]
    public void The_topping_steel_must_be_given()
    {
        Assert.Equal("mesh", Assert.Single(FenwickNegativeMomentCalculator.Calculate(Example with { Mesh = null }).Problems).Column);
        Assert.Null(FenwickNegativeMomentCalculator.Calculate(Example with { Mesh = "chicken wire" }).Value);
    }

    private static FenwickNegativeMomentOutput Calculate(FenwickNegativeMomentInput input) => FenwickNegativeMomentCalculator.Calculate(input).Value!;
}
