using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Desk;

public sealed class FloorCalculatorTests
{
    /// <summary>
    /// 70 − 20 − 35 − 5 leaves 10 mm to move. A plastic hinge grows by 1.3 × 780 × 1.25 = 1267.5 (δ − 0.006), δr1 = 75 δ, δr2 = 375 δ,
    /// and the starters by 0.65 × 335 × 12/11.4 = 229.21 (δ − 0.006).
    /// </summary>
    private static readonly FloorInput Unit = new()
    {
        Type = PrecastType.HollowCore,
        UnitDepthMm = 300,
        ToppingMm = 75,
        SpanMm = 12_000,
        SeatingMm = 70,
        SpallingMm = 35,
        BearingLengthMm = 5,
        YieldDrift = 0.006,
        LedgeOffsetMm = 300,
        StarterCoverMm = 40,
        InElongationZone = true,
        BeamDepthMm = 900,
        BeamBarCentresMm = 780,
        BayMm = 7500,
        HingeSpacingMm = 6000,
        Hinges = 1,
        HingeRestraint = HingeRestraint.U,
    };

    private static readonly FloorInput Outside = Unit with
    {
        InElongationZone = false,
        BeamDepthMm = null,
        BeamBarCentresMm = null,
        BayMm = null,
        HingeSpacingMm = null,
        Hinges = null,
        HingeRestraint = null,
    };

    [Theory]
    [InlineData(70, 1.31136)] // 1267.5 (δ − 0.006) + 75 δ = 10
    [InlineData(62, 0.43011)] // Before yield: 390 δ + 75 δ = 2
    [InlineData(97, 6.13333)] // Elongation at its bound: 32.4 + 75 δ = 37
    [InlineData(60, 0)]
    [InlineData(0, 0)]
    public void In_the_elongation_zone(double seatingMm, double expectedPct) => AssertLoss(expectedPct, Unit with { SeatingMm = seatingMm });

    [Theory]
    [InlineData(70, 1.88267)] // 375 δ + 229.21 (δ − 0.006) = 10
    [InlineData(62, 0.53333)] // Before yield: 375 δ = 2
    [InlineData(90, 6.2)] // Starter strain at its bound: 375 δ + 6.75 = 30
    public void Outside_the_zone_no_beam_is_needed(double seatingMm, double expectedPct) =>
        AssertLoss(expectedPct, Outside with { SeatingMm = seatingMm });

    [Theory]
    [InlineData(HingeRestraint.R1, 2, null, 1.31136)] // Two halves make one whole hinge.
    [InlineData(HingeRestraint.R2, 2, null, 1.31136)]
    [InlineData(HingeRestraint.R2, 1, false, 1.31136)]
    [InlineData(HingeRestraint.U, 2, null, 0.96590)] // 2535 (δ − 0.006) + 75 δ = 10
    [InlineData(HingeRestraint.R1, 1, false, 1.88267)] // Elongation would give 1.947, so the second term of C5E.5a governs.
    [InlineData(HingeRestraint.U, 0, null, 1.88267)]
    public void Hinges_add_and_restraint_halves_them(HingeRestraint restraint, int hinges, bool? continuityBars, double expectedPct) =>
        AssertLoss(expectedPct, Unit with { HingeRestraint = restraint, Hinges = hinges, ContinuityBars = continuityBars });

    // C5E.3.1: two R2 hinges make one whole hinge, or two over D12@600 or lighter.
    [Theory]
    [InlineData(12, 550, null, 1.31136)]
    [InlineData(12, 600, null, 0.96590)]
    [InlineData(10, 450, true, 0.96590)]
    public void Light_starters_do_not_restrain_an_R2_hinge(double diameter, double spacing, bool? continuityBars, double expectedPct)
    {
        var unit = Unit with
        {
            HingeRestraint = HingeRestraint.R2,
            Hinges = 2,
            Starters = new(BarType.D, diameter, spacing),
            ContinuityBars = continuityBars,
        };
        AssertLoss(expectedPct, unit);
        Assert.Equal(continuityBars == true, FloorCalculator.Calculate(unit).Problems.Any(problem => problem.Column == "continuity_bars"));
    }

    // C5E.5.2.2: armouring of one side only moves the spalling to the other.
    [Theory]
    [InlineData(true, false, 70)]
    [InlineData(false, true, 70)]
    [InlineData(true, true, 42.2)]
    public void Armouring_counts_only_on_both_unit_and_ledge(bool unit, bool ledge, double seatingMm) =>
        AssertLoss(1.31136, Unit with { SeatingMm = seatingMm, SpallingMm = null, Details = new() { UnitArmoured = unit, LedgeArmoured = ledge } });

    [Fact]
    public void Measured_seating_takes_no_tolerance() => AssertLoss(1.31136, Unit with { SeatingMm = 50, SeatingMeasured = true });

    // Shrinkage of 7.2 mm replaces the spalling, and again leaves 10 mm.
    [Fact]
    public void Shrinkage_applies_when_it_is_more_than_spalling()
    {
        AssertLoss(1.31136, Unit with { SeatingMm = 42.2, SpallingMm = 3 });
        AssertLoss(1.31136, Unit with { SeatingMm = 42.2, SpallingMm = null, Armoured = true });
    }

    [Theory]
    [InlineData(40, 0)]
    [InlineData(50, 0.40568)] // 50 − 20 − 5 = 15 + 2000 δ + 465 δ
    [InlineData(70, 1.31136)]
    public void Spalling_and_bearing_are_calculated_when_not_given(double seatingMm, double expectedPct) =>
        AssertLoss(expectedPct, Unit with { SeatingMm = seatingMm, SpallingMm = null, BearingLengthMm = null });

    // 4 × 487.5 (δ − 0.006) − 275 δ = 47 at 3.504%. The hinges stop at 3.554%, the unit slides back, and it is lost again only at 8.09%.
    [Fact]
    public void Beside_a_shallow_beam_the_first_loss_counts() =>
        AssertLoss(3.50448, Unit with { UnitDepthMm = 400, BeamDepthMm = 400, BeamBarCentresMm = 300, Hinges = 4, SeatingMm = 107 });

    // Kinking gives 402 × 324 × sin 30° = 65.1 kN. The reaction is 6 (6.014 + 1.2 q), which passes that at q = 4.03 kPa.
    [Fact]
    public void Cell_bars_exempt_the_unit_only_while_they_can_carry_it()
    {
        var held = Unit with { CellBars = true, SuperimposedMpa = Units.FromKpa(4.0), Position = UnitPosition.Other };
        var exempt = Calculate(held);
        var tooHeavy = Calculate(held with { SuperimposedMpa = Units.FromKpa(4.1) });

        Assert.Equal((null, null), (exempt.LossOfSupportDrift, exempt.PositiveMomentDrift));
        Assert.Contains("Exempt", exempt.Note, StringComparison.Ordinal);
        Assert.Equal(0.0131136, tooHeavy.LossOfSupportDrift!.Value, 1e-7);
        Assert.Equal(0.02, tooHeavy.PositiveMomentDrift);
    }

    // Table C5E.1.
    [Theory]
    [InlineData(UnitPosition.AlphaPastColumn, true, false, false, 0.010)]
    [InlineData(UnitPosition.Alpha, true, false, false, 0.015)]
    [InlineData(UnitPosition.Beta, true, true, false, 0.015)]
    [InlineData(UnitPosition.Other, true, false, true, 0.015)]
    [InlineData(UnitPosition.Other, false, false, false, 0.020)]
    [InlineData(UnitPosition.AlphaPastColumn, false, true, false, 0.020)]
    [InlineData(UnitPosition.Other, true, false, false, null)]
    [InlineData(UnitPosition.Alpha, true, true, false, null)]
    public void Positive_moment_follows_the_category(UnitPosition position, bool strip, bool linkSlab, bool torsion, double? expected) =>
        Assert.Equal(expected, Calculate(Unit with { Position = position, BearingStrip = strip, LinkSlab = linkSlab, Torsion = torsion })
            .PositiveMomentDrift);

    [Fact]
    public void A_mode_without_its_inputs_says_what_it_needs()
    {
        var output = Calculate(Unit with { Mesh = "665", YearDesigned = 1985 });

        Assert.Equal((null, null), (output.PositiveMomentDrift, output.NegativeMomentDrift));
        Assert.Equal(
            "Positive moment. Not assessed: it needs unit_position. Negative moment. Not assessed: it needs starter_bars, starter_length_mm.",
            output.Note);
    }

    [Fact]
    public void Short_starters_fail_in_negative_moment_and_long_ones_do_not()
    {
        var unit = Unit with { Mesh = "665", YearDesigned = 1985, Starters = new(BarType.D, 12, 300) };
        var covered = Calculate(unit with { StarterLengthMm = 1000 });

        Assert.Equal(0.01, Calculate(unit with { StarterLengthMm = 400 }).NegativeMomentDrift);
        Assert.Null(covered.NegativeMomentDrift);
        Assert.Contains("Does not occur", covered.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Impossible_or_missing_inputs_are_refused_by_column()
    {
        AssertRefused("bay_m", Unit with { BayMm = null });
        AssertRefused("hinges", Unit with { Hinges = null });
        AssertRefused("hinge_restraint", Unit with { HingeRestraint = null });
        AssertRefused("hinge_spacing_m", Unit with { HingeSpacingMm = 8000 });
        AssertRefused("beam_bar_centres_mm", Unit with { BeamBarCentresMm = 950 });
        AssertRefused("ledge_offset_mm", Unit with { LedgeOffsetMm = 6000 });
        AssertRefused("starter_cover_mm", Unit with { StarterCoverMm = 400 });
        AssertRefused("mesh", Unit with { Mesh = "667", YearDesigned = 1985, Starters = new(BarType.D, 12, 300), StarterLengthMm = 600 });
    }

    private static FloorOutput Calculate(FloorInput input) => FloorCalculator.Calculate(input).Value!;

    private static void AssertLoss(double expectedPct, FloorInput input) =>
        Assert.Equal(expectedPct, Units.ToPercent(Calculate(input).LossOfSupportDrift!.Value), 1e-5);

    private static void AssertRefused(string column, FloorInput input)
    {
        var answer = FloorCalculator.Calculate(input);
        Assert.Null(answer.Value);
        Assert.Equal(column, Assert.Single(answer.Problems).Column);
    }
}
