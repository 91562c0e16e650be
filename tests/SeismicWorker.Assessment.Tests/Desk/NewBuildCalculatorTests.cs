using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.NewBuild;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Desk;

/// <summary>The worked examples of the Concrete NZ seminars TR64 (seismic design) and TR66 (NZS 3101 Amendment 3).</summary>
public class NewBuildCalculatorTests
{
    private static readonly SeatingInput Rib = new()
    {
        SpanMm = 7500,
        BeamDepthMm = 700,
        PlasticRotationRad = 0.0179,
        SupportRotationRad = 0.0153,
        SeatHeightMm = 125,
        CoverMm = 25,
    };

    private static readonly SeatingInput Tee = Rib with { SpanMm = 10_000, Hinges = 4, SeatHeightMm = 200, BearingLengthMm = 20 };

    private static readonly StrainIndexInput Beam = new()
    {
        DepthMm = 750,
        FyMpa = 300,
        SpanMm = 5800,
        ColumnDepthMm = 800,
        DesignDriftRad = 1.5 * 16 / 3200,
        YieldDriftRad = 12.0 / 3200,
    };

    private static readonly WallLimitsInput Wall = new()
    {
        LengthMm = 4000,
        ThicknessMm = 250,
        FcSpecifiedMpa = 36,
        FyMpa = 500,
        EndSteelMm2 = 750,
        WebSteelMm2 = 2800,
        AxialN = 2e6,
    };

    [Fact]
    public void Tr66RibNeeds137MmAndIsGiven140()
    {
        var seating = SeatingCalculator.Calculate(Rib with { SeatingMm = 140 }).Value!;
        Assert.Equal([25, 4, 49, 30, 2, 137], Rounded(seating));
        Assert.True(seating.Meets);
        Assert.False(SeatingCalculator.Calculate(Rib with { SeatingMm = 135 }).Value!.Meets);
        Assert.Null(SeatingCalculator.Calculate(Rib).Value!.Meets);
    }

    [Fact]
    public void Tr66RibNeeds84MmInANominallyDuctileBuilding() =>
        Assert.Equal([0, 0, 25, 30, 2, 84], Rounded(SeatingCalculator.Calculate(Rib with { Ductile = false }).Value!));

    // The slide rounds each hinge to 25 mm and prints 100; four of 25.2 make 101.
    [Fact]
    public void Tr66TeeNeeds226Mm() => Assert.Equal([101, 7, 49, 30, 3, 226], Rounded(SeatingCalculator.Calculate(Tee).Value!));

    // The slide misprints the struck-out 49 as 40, and 3 + 17 as 5 + 15. Its total is right.
    [Fact]
    public void Tr66ArmouredTeeNeeds147Mm() =>
        Assert.Equal([101, 7, 0, 0, 3, 147], Rounded(SeatingCalculator.Calculate(Tee with { Armoured = true }).Value!));

    [Fact]
    public void Tr64HollowCoreNeeds133Mm()
    {
        // The slide caps the peak rotation at 0.036, which the amendment does not. Its items add to 133.2, which it prints as 134.
        var input = new SeatingInput
        {
            SpanMm = 10_000,
            BeamDepthMm = 900,
            PlasticRotationRad = 0.02,
            SupportRotationRad = 0.036 * 0.7 / 1.5,
            SeatHeightMm = 175,
            CoverMm = 25,
            LedgeBarMm = 20,
            UnitSpallingMm = 15,
            ShorteningMm = 6,
            ToleranceMm = 12.5,
        };
        var seating = SeatingCalculator.Calculate(input).Value!;
        Assert.Equal(51, seating.LedgeSpallingMm);
        Near.Equal(32.4, seating.ElongationMm);
        Near.Equal(6.3, seating.RotationMm);
        Near.Equal(133.2, seating.RequiredMm, 1e-9);
        Near.Equal(149.4, SeatingCalculator.Calculate(input with { SupportRotationRad = null, UnitSpallingMm = null }).Value!.RequiredMm, 1e-9);

        // Before the cap the slide has 46 mm, but 2.6 × 0.01 × 800 × 1.5/0.7 is 44.6.
        Near.Equal(44.57, PeakMovement.Elongation(PeakMovement.AtMce(0.02, 0.7), double.PositiveInfinity, 800));
    }

    [Theory]
    [InlineData(6000, false, 75)]
    [InlineData(6000, true, 50)]
    [InlineData(18_000, false, 100)]
    public void ArmouredSeatingIsHeldToItsMinimum(double span, bool solid, double expected) =>
        Assert.Equal(expected,
            SeatingCalculator.Calculate(new() { SpanMm = span, SolidSlab = solid, Armoured = true, Ductile = false }).Value!.RequiredMm);

    [Fact]
    public void Tr64HingeElongatesBy11MmOfAPossible29()
    {
        Assert.Equal(11, PeakMovement.Elongation(0.012, 800, 740 - 60), 0.5);
        Assert.Equal(29, PeakMovement.Elongation(0.1, 800, 740 - 60), 0.5);
    }

    [Theory]
    [InlineData(54, 154, 232)] // TR66 misprints 54 as 72 in its working; its answers follow from 54.
    [InlineData(45, 129, 206)] // TR64: 1.5% of 3 m. It prints the total only as over 200.
    public void StairsOfBothSeminars(double displacement, double sliding, double movement)
    {
        var input = new StairLedgeInput { StoreyDisplacementMm = displacement, BeamDepthMm = 800, LedgeMm = 250 };
        var (bare, armoured) = (StairLedgeCalculator.Calculate(input).Value!, StairLedgeCalculator.Calculate(input with { Armoured = true }).Value!);
        Assert.Equal(sliding, bare.SlidingMm, 0.5);
        Assert.Equal(58, bare.ElongationMm, 0.5);
        Assert.Equal(movement, bare.MovementMm, 0.5);
        Assert.Equal(movement + 10 + 60, bare.RequiredMm, 0.5);
        Assert.Equal(movement + 10, armoured.RequiredMm, 0.5);
        Assert.Equal((false, true), (bare.Meets, armoured.Meets));
    }

    [Fact]
    public void Tr64BeamHasAnIndexOf4Point1AndNeedsLimitedDuctileDetailing()
    {
        var hinge = StrainIndexCalculator.Calculate(Beam).Value!;
        Near.Equal(4e-6, hinge.YieldCurvaturePerMm);
        Assert.Equal(375, hinge.HingeLengthMm);
        Assert.Equal(0.0047, hinge.PlasticRotationRad, 5e-5);
        Assert.Equal(4.1, hinge.StrainIndex, 0.05);
        Assert.Equal((false, "limited ductile"), (hinge.Meets, hinge.DetailingNeeded));
        Assert.True(StrainIndexCalculator.Calculate(Beam with { Detailing = Detailing.Limited }).Value!.Meets);
    }

    [Fact]
    public void Tr66ColumnDriftBecomesItsBeamRotation()
    {
        var input = Beam with { DepthMm = 700, SpanMm = 8000, DesignDriftRad = 0.0153, YieldDriftRad = 0 };
        Assert.Equal(0.0179, StrainIndexCalculator.Calculate(input).Value!.PlasticRotationRad, 5e-5);
    }

    [Fact]
    public void YieldCurvatureStopsGrowingAt425Mpa() =>
        Near.Equal(2 * 0.002125 / 750, StrainIndexCalculator.Calculate(Beam with { FyMpa = 500 }).Value!.YieldCurvaturePerMm);

    [Theory]
    [InlineData(HingeMember.Beam, 3, 11, 19)]
    [InlineData(HingeMember.Column, 3, 11, 19)]
    [InlineData(HingeMember.Wall, 4, 6, 14)]
    [InlineData(HingeMember.ConfinedWall, 4, 9, 16)]
    [InlineData(HingeMember.SingleLayerWall, 0.8, 0.8, 0.8)]
    internal void LimitsAreThoseOfTable2Point4(HingeMember member, double nominal, double limited, double ductile) => Assert.Equal(
        [nominal, limited, ductile],
        Enum.GetValues<Detailing>().Select(detailing =>
            StrainIndexCalculator.Calculate(
                Beam with { Member = member, Detailing = detailing, PlasticRotationRad = 0.01, ShearSpanMm = 2000 }).Value!.Limit));

    [Fact]
    public void ASingleLayerWallThatDoesNotYieldIsUndecided() =>
        Assert.Null(StrainIndexCalculator.Calculate(
            Beam with { Member = HingeMember.SingleLayerWall, PlasticRotationRad = 0, ShearSpanMm = 2000 }).Value!.Meets);

    [Fact]
    public void ADuctileWallNeedsTwiceTheSteelAtItsEnds()
    {
        // 750/(600 × 250) = 0.5% and 2,800/(2,800 × 250) = 0.4%, against √36/2,000 = 0.3% and √36/1,000 = 0.6%.
        var (nominal, ductile) = (Limits(Wall), Limits(Wall with { Detailing = Detailing.Ductile }));
        Near.Equal(0.005, nominal.EndRatio);
        Near.Equal(0.004, nominal.WebRatio);
        Near.Equal(0.003, nominal.EndRatioRequired);
        Near.Equal(0.006, ductile.EndRatioRequired);
        Assert.Equal((true, false), (nominal.SteelMeets, ductile.SteelMeets));

        // TR66 derives the coefficient, and rounds it to 0.5.
        Assert.Equal(1.2 * 0.85 * 0.52 * Math.Sqrt(1.2 * 1.1) / (1.1 * 1.08), ductile.EndRatioRequired * 500 / 6, 0.05);

        // Ends of 2% ask 0.6% of the web.
        var heavy = Limits(Wall with { Detailing = Detailing.Limited, EndSteelMm2 = 3000 });
        Near.Equal(0.006, heavy.WebRatioRequired);
        Assert.False(heavy.SteelMeets);
    }

    // TR66 prints 1.18% and 1.6%, which are the whole balanced ratios: it states the factor of 0.75 and then leaves it out.
    [Theory]
    [InlineData(30, 0.008867)]
    [InlineData(50, 0.011997)]
    public void OneCurtainIsHeldToThreeQuartersOfTheBalancedRatio(double fc, double expected)
    {
        var single = Wall with { Curtains = 1, FcSpecifiedMpa = fc };
        Near.Equal(expected, Limits(single).GreatestRatio!.Value);
        Assert.Equal((true, false), (Limits(single).SteelMeets, Limits(single with { WebSteelMm2 = 12_000 }).SteelMeets));
    }

    // 0.3 φ × 36 MPa × 1 m². TR66 takes φ for one curtain as 0.85 × 0.8, rounded to 0.7.
    [Theory]
    [InlineData(2, 9180e3, true)]
    [InlineData(1, 7560e3, false)]
    public void AxialLimitCarriesTheStrengthReduction(int curtains, double limit, bool meets)
    {
        var wall = Limits(Wall with { Curtains = curtains, AxialN = 8000e3 });
        Near.Equal(limit, wall.AxialLimitN);
        Assert.Equal(meets, wall.AxialMeets);
    }

    // The load is high above 0.2 × 0.85 × 36,000 = 6,120 kN.
    [Theory]
    [InlineData(6100e3, 9000.0, true)]
    [InlineData(6200e3, 5000.0, true)]
    [InlineData(6200e3, 5100.0, false)]
    [InlineData(6200e3, null, null)]
    public void SlendernessIsLimitedUnderAHighLoad(double axial, double? height, bool? meets) =>
        Assert.Equal(meets, Limits(Wall with { AxialN = axial, EffectiveHeightMm = height }).SlendernessMeets);

    [Fact]
    public void BadInputIsRefusedByItsColumn()
    {
        Refused("plastic_rotation_rad", SeatingCalculator.Calculate(Rib with { PlasticRotationRad = 1.79 }));
        Refused("plastic_rotation_rad", SeatingCalculator.Calculate(Rib with { PlasticRotationRad = null }));
        Refused("seat_height_mm", SeatingCalculator.Calculate(Rib with { SeatHeightMm = null }));
        Refused("bar_centres_mm", SeatingCalculator.Calculate(Rib with { BeamDepthMm = 0.7 }));
        Refused("sp", SeatingCalculator.Calculate(Rib with { Sp = double.NaN }));
        Refused("beam_depth_mm", StairLedgeCalculator.Calculate(new() { StoreyDisplacementMm = 50 }));
        Refused("hinges", StairLedgeCalculator.Calculate(new() { StoreyDisplacementMm = 50, Hinges = -1 }));
        Refused("span_mm", StrainIndexCalculator.Calculate(Beam with { SpanMm = 5.8 }));
        Refused("yield_drift_rad", StrainIndexCalculator.Calculate(Beam with { YieldDriftRad = null }));
        Refused("shear_span_mm", StrainIndexCalculator.Calculate(Beam with { Member = HingeMember.Wall, PlasticRotationRad = 0.01 }));
        Refused("length_mm", WallLimitsCalculator.Calculate(Wall with { LengthMm = 4 }));
        Refused("curtains", WallLimitsCalculator.Calculate(Wall with { Curtains = 3 }));
        Refused("detailing", WallLimitsCalculator.Calculate(Wall with { Curtains = 1, Detailing = Detailing.Ductile }));
    }

    private static void Refused<T>(string column, Calculation<T> calculation)
        where T : class
    {
        Assert.Null(calculation.Value);
        Assert.Equal(column, Assert.Single(calculation.Problems).Column);
    }

    private static WallLimitsOutput Limits(WallLimitsInput input) => WallLimitsCalculator.Calculate(input).Value!;

    private static IEnumerable<double> Rounded(SeatingOutput seating) =>
        new[] { seating.ElongationMm, seating.RotationMm, seating.LedgeSpallingMm, seating.UnitSpallingMm, seating.ShorteningMm, seating.RequiredMm }
            .Select(length => Math.Round(length, MidpointRounding.AwayFromZero));
}
