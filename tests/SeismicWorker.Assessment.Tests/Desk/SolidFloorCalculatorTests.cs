using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Desk;

public sealed class SolidFloorCalculatorTests
{
    /// <summary>
    /// 70 − 20 − 35 − 5 leaves 10 mm. The unit moves 375 δ, and 0.65 × 335 × 8/7.4 = 235.405 (δ − 0.006) up to 6.75 mm, so it is lost at 1.86965%.
    /// </summary>
    private static readonly FloorInput Tee = new()
    {
        Type = PrecastType.DoubleTee,
        UnitDepthMm = 300,
        ToppingMm = 75,
        SpanMm = 8000,
        SeatingMm = 70,
        SpallingMm = 35,
        BearingLengthMm = 5,
        YieldDrift = 0.006,
        LedgeOffsetMm = 300,
        StarterCoverMm = 40,
        InElongationZone = false,
    };

    private static readonly FloorInput Rib = Tee with { Type = PrecastType.Rib };

    /// <summary>The hinge grows by 1267.5 (δ − 0.006).</summary>
    private static readonly FloorInput InZone = Tee with
    {
        InElongationZone = true,
        BeamDepthMm = 900,
        BeamBarCentresMm = 780,
        BayMm = 7500,
        HingeSpacingMm = 6000,
        Hinges = 1,
        HingeRestraint = HingeRestraint.U,
    };

    /// <summary>P = 6.25 kPa × 2.4 × 4 / 2 = 30 kN on each web. hL = 175, so δr1 = 275 δ.</summary>
    private static readonly FloorInput Hung = InZone with
    {
        SeatingMm = 125,
        SpallingMm = null,
        YearDesigned = 1990,
        Details = new()
        {
            FlangeHung = true,
            FlangeDepthMm = 100,
            FlangeLengthMm = 130,
            FlangeBars = Sample.Bars(3, 12),
            WebWidthMm = 150,
            SelfWeightMpa = 0.00375,
        },
    };

    [Theory]
    [InlineData(PrecastType.DoubleTee, 1.86965, null, 1.5)]
    [InlineData(PrecastType.Rib, 2.68878, 0.02, 1.25)] // A tolerance of 15 mm leaves 15.
    [InlineData(PrecastType.FlatSlab, 2.68878, 0.02, 1.25)]
    internal void Each_type_has_its_own_tolerance_category_and_X(PrecastType type, double lossPct, double? positive, double factor)
    {
        var output = Calculate(Tee with { Type = type });

        Assert.Equal(lossPct, Units.ToPercent(output.LossOfSupportDrift!.Value), 1e-5);
        Assert.Equal((positive, null, null, factor),
            (output.PositiveMomentDrift, output.NegativeMomentDrift, output.FlangeFailureDrift, output.XFactor));
        Assert.Contains(type == PrecastType.DoubleTee ? "Negative moment. Exempt" : "Negative moment. Not assessed", output.Note,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1975, null, 1.5)]
    [InlineData(1987, null, 1.5)]
    [InlineData(1988, null, 1.25)]
    [InlineData(1975, RibSystem.Timber, 1.25)]
    [InlineData(1995, RibSystem.Clay, 1.5)]
    public void Ribs_earn_the_lower_X_only_with_timber_infill(int year, RibSystem? system, double factor) =>
        Assert.Equal(factor, Calculate(Rib with { YearDesigned = year, Details = new() { RibSystem = system } }).XFactor);

    // 45 mm is left before spalling.
    [Theory]
    [InlineData(false, false, null, null, 0.50704)] // (35 + 50) δ / 0.01 + 375 δ
    [InlineData(false, false, 40.0, 30.0, 0.53731)] // (40 + 10 + 30) δ / 0.01 + 375 δ
    [InlineData(true, false, null, null, 0.82726)] // 50 δ / 0.01 + 375 δ + 235.405 (δ − 0.006)
    [InlineData(false, true, null, null, 1.86965)] // The unit's 35 mm, in full.
    [InlineData(true, true, null, null, 8.92)] // Shrinkage: 4.8 + 375 δ + 6.75
    public void A_tees_unit_and_ledge_spall_apart(bool unit, bool ledge, double? coverMm, double? barDepthMm, double expectedPct) => AssertLoss(
        expectedPct,
        Tee with
        {
            SpallingMm = null,
            Details = new() { UnitArmoured = unit, LedgeArmoured = ledge, EndCoverMm = coverMm, LedgeBarDepthMm = barDepthMm },
        });

    // 50 mm is left before spalling.
    [Theory]
    [InlineData(false, false, 2.68878)]
    [InlineData(true, false, 6.86667)] // 17.5 + 375 δ + 6.75
    [InlineData(false, true, 4.53333)] // 0.75 × 35 + 375 δ + 6.75
    public void A_haunch_or_armouring_lessens_a_ribs_spalling(bool haunched, bool ledge, double expectedPct) =>
        AssertLoss(expectedPct, Rib with { SpallingMm = null, Details = new() { Haunched = haunched, LedgeArmoured = ledge } });

    // Each seating leaves 10 mm.
    [Theory]
    [InlineData(PrecastType.DoubleTee, 65 + 13.51351)] // (3.75 + 2.5) kPa × 2.4 × 4 = 60 kN on 200 mm at 22.2 MPa
    [InlineData(PrecastType.Rib, 60 + 5.94595)] // (3 + 2.5) × 0.9 × 4 = 19.8 kN on 150 mm
    [InlineData(PrecastType.FlatSlab, 60 + 5)] // (9 + 2.5) × 4 / 22.2 = 2.1, so the least applies.
    internal void Bearing_is_on_the_webs(PrecastType type, double seatingMm) =>
        AssertLoss(1.86965, Tee with { Type = type, SeatingMm = seatingMm, BearingLengthMm = null });

    [Theory]
    [InlineData(70, 30, 1)]
    [InlineData(70, 2, 1.54200)] // 8 mm is left without it.
    [InlineData(62, 30, 0.53333)] // 375 δ = 2, before the shell goes.
    public void A_masonry_face_shell_is_lost_at_one_percent(double seatingMm, double shellMm, double expectedPct)
    {
        AssertLoss(expectedPct, Tee with { SeatingMm = seatingMm, Details = new() { FaceShellMm = shellMm } });
        AssertLoss(expectedPct, Tee with { Type = PrecastType.HollowCore, SeatingMm = seatingMm, Details = new() { FaceShellMm = shellMm } });
    }

    // The wall's end rises (2000 + 3000) δ, so the support turns 1 + 5/8 times as far.
    [Fact]
    public void A_wall_that_lifts_the_support_adds_to_its_rotation() =>
        AssertLoss(1.86965 / 1.625, Tee with { WallLengthMm = 6000, WallNeutralAxisMm = 1000 });

    [Theory]
    [InlineData(PrecastType.DoubleTee, true, true, 0.02)]
    [InlineData(PrecastType.Rib, true, null, 0.02)]
    [InlineData(PrecastType.Rib, false, false, 0.02)]
    [InlineData(PrecastType.Rib, true, false, null)]
    [InlineData(PrecastType.FlatSlab, true, null, null)]
    internal void Positive_moment_needs_a_trapped_end(PrecastType type, bool strip, bool? encased, double? expected) => Assert.Equal(expected,
        Calculate(Tee with { Type = type, BearingStrip = strip, Position = UnitPosition.AlphaPastColumn, Details = new() { Encased = encased } })
            .PositiveMomentDrift);

    // 339.3 mm² × 405 × (160 − 125/30) × 0.95 − 2.07 × 400 × 7600 / 2 = 17.2 kNm, where 78 kN of mesh has a lever of under 145 mm.
    [Fact]
    public void A_rib_with_short_starters_fails_in_negative_moment()
    {
        var rib = Rib with { UnitDepthMm = 125, Mesh = "665", YearDesigned = 1990, Starters = new(BarType.D, 12, 300), StarterLengthMm = 400 };

        Assert.Equal(0.01, Calculate(rib).NegativeMomentDrift);
        Assert.Contains("17.2 against", Calculate(rib).Note, StringComparison.Ordinal);
        Assert.Contains("Does not occur", Calculate(rib with { StarterLengthMm = 3000 }).Note, StringComparison.Ordinal);
        Assert.Equal(0.01, Calculate(rib with { Type = PrecastType.FlatSlab, UnitDepthMm = 75, SpanMm = 4000 }).NegativeMomentDrift);
        Assert.Equal(0.01, Calculate(rib with { Type = PrecastType.DoubleTee, Details = new() { WebStirrups = false } }).NegativeMomentDrift);
    }

    // The reaction is 19.8 kN. Half of 0.85 × 324 MPa gives 21.6 kN on two D10, and 15.6 kN on one D12.
    [Theory]
    [InlineData(2, 10, RibSystem.Timber, true)]
    [InlineData(1, 12, RibSystem.Timber, false)]
    [InlineData(4, 12, RibSystem.Clay, false)]
    public void Hanger_bars_exempt_a_concrete_rib_that_they_can_carry(int count, double diameterMm, RibSystem system, bool exempt)
    {
        var output = Calculate(Rib with { YearDesigned = 1990, Details = new() { RibSystem = system, HangerBars = Sample.Bars(count, diameterMm) } });
        Assert.Equal((exempt, exempt), (output.LossOfSupportDrift is null, output.PositiveMomentDrift is null));
    }

    // Half of a 7.5 m bay holds five ribs at 900.
    [Theory]
    [InlineData(5, true, true)]
    [InlineData(4, true, false)]
    [InlineData(5, false, false)]
    public void Load_sharing_exempts_the_elongation_zone_if_it_covers_every_rib(int ribs, bool inZone, bool exempt)
    {
        var output = Calculate(InZone with { Type = PrecastType.Rib, InElongationZone = inZone, Details = new() { SharedRibs = ribs } });
        Assert.Equal((exempt, exempt), (output.LossOfSupportDrift is null, output.PositiveMomentDrift is null));
    }

    // The contact falls to 125 − 20 − 50 − 1542.5 δ + 7.605.
    [Theory]
    [InlineData(3, 12, 130, 1.8442)] // a = 21.555, Mn = 7.6097 kNm, e = 253.656 − 1.57735 × 89.2225 = 112.921, so 34.158 mm is needed.
    [InlineData(10, 16, 300, 1.7004)] // a is held to 40: Mn = 12.24 kNm, e = 408 − 126.188, so 36.376 mm is needed.
    [InlineData(1, 10, 130, 0)] // Mn = 1.97 kNm: e is negative.
    public void A_hung_flange_fails_as_the_reaction_moves_out(int count, double diameterMm, double lengthMm, double expectedPct)
    {
        var output = Calculate(Hung with { Details = Hung.Details! with { FlangeBars = Sample.Bars(count, diameterMm), FlangeLengthMm = lengthMm } });
        Assert.Equal(expectedPct, Units.ToPercent(output.FlangeFailureDrift!.Value), 1e-4);
    }

    // With the topping, e = 528.5 − 259.0, which is beyond the tip.
    [Fact]
    public void Outside_the_elongation_zone_the_topping_deepens_the_flange()
    {
        var output = Calculate(Hung with { InElongationZone = false });

        Assert.Null(output.FlangeFailureDrift);
        Assert.Contains("Flange failure. Does not occur", output.Note, StringComparison.Ordinal);
    }

    // 125 − 20 − 85 − 5 = 1542.5 δ − 7.605
    [Fact]
    public void A_hung_tee_turns_about_its_flange() => AssertLoss(1.46548, Hung);

    [Fact]
    public void A_flange_without_its_bars_is_not_assessed() =>
        Assert.Contains("Flange failure. Not assessed", Calculate(Tee with { Details = new() { FlangeHung = true } }).Note, StringComparison.Ordinal);

    [Fact]
    public void Impossible_details_are_refused_by_column()
    {
        (string Column, FloorInput Input)[] cases =
        [
            ("face_shell_mm", Tee with { Details = new() { FaceShellMm = -1 } }),
            ("web_width_mm", Rib with { Details = new() { WebWidthMm = 1000 } }),
            ("flange_depth_mm", Hung with { UnitDepthMm = 100 }), ("year_designed", Hung with { YearDesigned = null }),
            ("flange_bar_height_mm", Hung with { Details = Hung.Details! with { FlangeBarHeightMm = 100 } }),
        ];
        Assert.All(cases, each =>
        {
            var answer = FloorCalculator.Calculate(each.Input);
            Assert.Equal((null, each.Column), (answer.Value, Assert.Single(answer.Problems).Column));
        });
    }

    [Fact]
    public void Shorter_seating_never_raises_a_capacity()
    {
        var random = new Random(4);
        for (int run = 0; run < 500; run++)
        {
            var input = Hung with
            {
                Type = (PrecastType)random.Next(4),
                SeatingMm = random.Next(30, 200),
                BearingLengthMm = null,
                InElongationZone = random.Next(3) > 0,
                BeamDepthMm = random.Next(400, 900),
                BeamBarCentresMm = 300,
                Hinges = random.Next(5),
                WallLengthMm = random.Next(2) == 0 ? null : random.Next(1000, 8000),
                Details = Hung.Details! with
                {
                    FlangeHung = random.Next(2) == 0,
                    FlangeLengthMm = 200,
                    FaceShellMm = 30 * random.Next(2),
                    LedgeArmoured = random.Next(2) == 0,
                },
            };
            var (longer, shorter) = (Calculate(input), Calculate(input with { SeatingMm = input.SeatingMm - random.Next(1, 30) }));

            Assert.True(shorter.LossOfSupportDrift <= longer.LossOfSupportDrift + 1e-9);
            Assert.True((shorter.FlangeFailureDrift ?? 1) <= (longer.FlangeFailureDrift ?? 1) + 1e-9);
        }
    }

    private static FloorOutput Calculate(FloorInput input) => FloorCalculator.Calculate(input).Value!;

    private static void AssertLoss(double expectedPct, FloorInput input) =>
        Assert.Equal(expectedPct, Units.ToPercent(Calculate(input).LossOfSupportDrift!.Value), 1e-5);
}
