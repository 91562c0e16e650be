using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Fenwick;

public class SeatTests
{
    private static readonly ElongatingHinge Hinge = new(1000, 850, 12_555, 11_255, 0.006, HingeRestraint.U);
    private static readonly SeatMovement Movement = new([Hinge], 375, 300) { BeamShare = 0.8 };

    private static readonly FenwickSupportInput Example = new()
    {
        SpanMm = 12_000,
        SeatingMm = 65,
        LoadNPerMm = 8,
        VerticalCoefficient = 0.7 * 0.22 * 3 / 1.25,
        BeamDepthMm = 1000,
        LedgeHeightMm = 125,
        BayMm = 12_555,
        HingeSpacingMm = 11_255,
        YieldDrift = 0.006,
        BeamShare = 0.8,
    };

    [Fact]
    public void Example_6_4_3_gives_its_printed_drift_with_the_factor_off_elongation()
    {
        var output = Calculate(Example with { FactorElongation = false });
        Assert.Equal(66e3, output.ReactionN, 500.0);
        Assert.Equal(13.5, output.AvailableSeatingMm, 0.05);
        Assert.Equal(0.0155, output.LossOfSupportDrift!.Value, 5e-5);
    }

    // Sections 6.4.2 and A3.2.1 factor every movement: 1.25 (1.4 (1 + 1.1155 δp / 0.0015) + 125 (0.0048 + δp)) = 13.504 at δp = 0.755%.
    [Fact]
    public void Example_6_4_3_gives_less_by_its_own_text() => Assert.Equal(0.01355, Calculate(Example).LossOfSupportDrift!.Value, 5e-6);

    [Theory]
    [InlineData(0.01555, 0.01435, 8.1, 11.3)]
    [InlineData(0.0134, 0.0122, 6.5, 9.1)]
    public void The_trial_steps_of_examples_6_4_3_and_6_5_2(double drift, double rotation, double strainRatio, double elongation)
    {
        var trail = new Trail();
        Assert.Equal(elongation + (125 * rotation), Movement.AtLedge(drift, 1, 1, trail), 0.05);
        Assert.Equal(strainRatio, trail.Steps[0].Result.Value, 0.005);
        Assert.Equal(elongation, trail.Steps[1].Result.Value, 0.05);
        Assert.Equal(rotation, trail.Steps[2].Inputs.Single(term => term.Symbol == "θs").Value, 5e-6);
    }

    // The printed 1.34% is a trial that gives 10.6 mm against 10.3 allowed. Iterating on gives 1.313%.
    [Fact]
    public void Example_6_5_2_converged() => Assert.Equal(0.013135, Calculate(Example).PositiveMomentDrift!.Value, 5e-6);

    // The loss in each test is its seat less the slip and bearing. Equation A1 falls short of the third until φdf is applied.
    [Theory]
    [InlineData(35, 11.4, 17.5)]
    [InlineData(75, 31.7, 35)]
    [InlineData(50, 27.4, 25)]
    public void Factored_spalling_covers_the_tests_of_table_A_1(double seat, double measured, double predicted)
    {
        Assert.Equal(predicted, Seat.Spalling(seat, bearingStrip: false));
        Assert.Equal(0.75 * predicted, Seat.Spalling(seat, bearingStrip: true));
        var output = Calculate(Example with { SeatingMm = seat, SeatingMeasured = true });
        Assert.True(seat - output.AvailableSeatingMm - 3.4 > measured);
    }

    [Fact]
    public void Shrinkage_replaces_spalling_when_it_is_larger()
    {
        // 12 − 1.25 × 7.2 − 3.37 leaves nothing.
        var output = Calculate(Example with { SeatingMm = 32 });
        Assert.Equal(-0.37, output.AvailableSeatingMm, 0.005);
        Assert.Equal(0, output.LossOfSupportDrift);
    }

    [Fact]
    public void Elongation_follows_each_equation_of_section_3_4()
    {
        // Before yield, Eq. 3-5: 0.5 × 0.8 × 0.005 × 850. At 5%, Msr is 33.7, so Eq. 3-3 and 3-4 reach their caps.
        Assert.Equal(1.7, Movement.Elongation(0.005, Hinge), 1e-9);
        Assert.Equal(37, Movement.Elongation(0.05, Hinge), 1e-9);
        Assert.Equal(20, Movement.Elongation(0.05, Hinge with { Restraint = HingeRestraint.R1, BarCentresMm = 700 }), 1e-9);

        // Grade 500 counts as 415 MPa: 1.4 (1 + 0.010653 / 0.002075).
        Assert.Equal(8.588, (Movement with { BeamFyMpa = 500 }).Elongation(0.01555, Hinge), 0.001);

        // At μ = 5, k = 3.26: 0.5 × (0.0048 + 3.26 × 0.024 × 1.1155) × 850.
        Assert.Equal(39.13, (Movement with { OneWay = true }).Elongation(0.03, Hinge), 0.01);
        Assert.Equal(1.315, SeatMovement.Ratchet(1.5), 1e-9);
    }

    [Fact]
    public void Cell_bars_exempt_a_unit_only_at_twice_its_reaction()
    {
        // Two R16 yield at 120.6 kN. The reaction is 65.7 kN over 12 m, and 54.8 over 10.
        Assert.NotNull(Calculate(Example with { CellBars = true }).LossOfSupportDrift);
        var held = Calculate(Example with { CellBars = true, SpanMm = 10_000 });
        Assert.Equal((null, null), (held.LossOfSupportDrift, held.PositiveMomentDrift));
        Assert.Contains("cell bars", held.Note, StringComparison.Ordinal);
        var cracked = Calculate(Example with { BackFaceCracked = true });
        Assert.Equal((Calculate(Example).LossOfSupportDrift, null), (cracked.LossOfSupportDrift, cracked.PositiveMomentDrift));
    }

    [Fact]
    public void Less_seating_more_shaking_or_another_hinge_never_helps()
    {
        var random = new Random(4);
        for (int trial = 0; trial < 200; trial++)
        {
            var input = Example with
            {
                SeatingMm = random.Next(30, 150),
                LedgeHeightMm = random.Next(-200, 300),
                YieldDrift = 0.01 * random.NextDouble(),
                HingeRestraint = (HingeRestraint)random.Next(3),
            };
            Assert.All(
                [input with { SeatingMm = input.SeatingMm - 5 }, input with { VerticalCoefficient = 0.8 }, input with { Hinges = 2 }],
                worse => Assert.True(Calculate(worse).LossOfSupportDrift <= Calculate(input).LossOfSupportDrift + 1e-9));
        }
    }

    [Fact]
    public void Impossible_input_names_its_columns()
    {
        var refused = FenwickSupportCalculator.Calculate(Example with { LedgeHeightMm = 600, BeamShare = 80, HingeSpacingMm = 13_000 });
        Assert.Null(refused.Value);
        Assert.Equal(["ledge_height_mm", "beam_share", "hinge_spacing_m"], refused.Problems.Select(problem => problem.Column));
    }

    private static FenwickSupportOutput Calculate(FenwickSupportInput input) => FenwickSupportCalculator.Calculate(input).Value!;
}
