using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Assessment.Tests.Walls;

/// <summary>Moments and neutral axes come from a separate strain-compatibility sum that takes every bar on its own.</summary>
public class WallCapacityTests
{
    private static readonly Section Wall = SampleWall.Section;

    private static SettingValues ByCurvature => new([new("rotation_method", "moment-curvature")], new Notes());

    [Theory]
    [InlineData(-300, 1268.2, 120.0, 0.0214)]
    [InlineData(0, 1828.8, 189.2, 0.0339)]
    [InlineData(1200, 3897.1, 443.1, 0.0783)]
    [InlineData(4000, 7704.7, 1028.7, 0.1836)]
    public void Strength_follows_plane_sections(double kn, double moment, double neutralAxis, double index)
    {
        var wall = Wall.Under(kn);
        Near.Equal(moment * 1e6, wall.Moment, 5e-3);
        Near.Equal(neutralAxis, wall.NeutralAxis, 0.04);
        Near.Equal(index, wall.CompressionIndex, 3e-3);
    }

    [Fact]
    public void End_bars_and_overstrength_add_to_the_moment()
    {
        Near.Equal(5280.4e6, Wall.With(wall => wall with { EndBars = Sample.Bars(4, 20), EndLengthMm = 300 }).Under(1200).Moment, 3e-3);
        Near.Equal(4284.4e6, Wall.Under(1200).Overstrength(), 3e-3);
        Near.Equal(7921.3e6, SampleWall.Tee.Under(1200, height: 2000, startInTension: true).Overstrength(), 3e-3);
    }

    [Theory]
    [InlineData(2000, false, 3255.8)]
    [InlineData(2000, true, 6405.7)]
    [InlineData(20000, false, 3373.6)]
    [InlineData(20000, true, 7025.0)]
    public void A_flange_acts_by_direction_and_height(double height, bool flangeInTension, double moment) =>
        Near.Equal(moment * 1e6, SampleWall.Tee.Under(1200, height: height, startInTension: flangeInTension).Moment, 5e-3);

    [Theory]
    [InlineData(1200, 12000, 18000, 2203.9)] // Vc 588.8 + Vs 1,437.3 at 30° + Vn 177.8.
    [InlineData(1200, 4000, 6000, 2498.1)] // α = 1.5: 883.2 + 1,081.5 at 37.5° + 533.5.
    [InlineData(0, 3000, 3000, 1590.0)] // The crack is cut off at the top of the wall: 883.2 + 706.9.
    [InlineData(-300, 7000, 18000, 2192.9)] // α = 1.25, and tension adds nothing: 736.0 + 1,456.9.
    [InlineData(1200, 1000, 3000, 3012.8)] // Vn takes half the clear height: 883.2 + 706.9 + 1,422.8.
    [InlineData(6000, 2000, 6000, 3840)] // Crushing: 0.2 × 30 × 200 × 3,200.
    public void Shear_follows_the_hand_calculation(double kn, double shearSpan, double height, double shear) =>
        Near.Equal(shear * 1e3, Wall.Under(kn, shearSpan, height).Shear, 3e-3);

    [Fact]
    public void A_smooth_joint_slides_first() => // 0.85 × 0.6 × (950 + 1,200).
        Near.Equal(1096.5e3, (Wall with { Interface = InterfaceSurface.Smooth }).Under(1200).Shear);

    [Theory]
    [InlineData(1000, 0.25)]
    [InlineData(5000, 0.525)]
    [InlineData(12000, 0.75)]
    [InlineData(16000, 1)]
    public void Yield_drift_and_stiffness_allow_for_shear(double shearSpan, double alpha)
    {
        var wall = Wall.Under(1200, shearSpan);
        Near.Equal(7.5e-7 * shearSpan / 3 / alpha, wall.YieldDrift);
        Near.Equal(3897.1e6 * alpha / 7.5e-7, wall.Stiffness, 3e-3);
        Near.Equal(0.75 * wall.YieldDrift, SampleWall.Tee.Under(1200, shearSpan).YieldDrift);
    }

    [Theory]
    [InlineData(0, 0.014065)] // (14 − 20c/lw) × 7.5 × 10⁻⁷ × Lp, with Lp = 960 + 400 + 76.6.
    [InlineData(1200, 0.012697)]
    [InlineData(4000, 0.009542)]
    public void A_slender_wall_follows_equation_C5_41(double kn, double rotation)
    {
        Near.Equal(rotation, Wall.Under(kn).Rotation, 5e-3);
        Assert.Equal(("flexure", 0), (Wall.Under(kn).LimitedBy, Wall.Under(kn).ShearRotation));
    }

    [Theory]
    [InlineData(48, 443, 22)]
    [InlineData(54, 443, 17)]
    [InlineData(100, 443, 12.785)] // Kd,max = 12, so Equation C5.42 is more.
    [InlineData(48, 1600, 15)] // 0.009 / (0.0015 × 0.4).
    public void Ductile_detailing_follows_equation_C5_43(double spacing, double neutralAxis, double index)
    {
        var section = Wall.With(wall => wall with { BoundaryTies = Sample.Ties(spacing) }).Resolved();
        Near.Equal((index - 1) * 7.5e-7 * 1436.6, WallRotation.Slender(section, 12000, neutralAxis, ductile: true));
    }

    [Fact]
    public void Yield_strain_is_capped_and_rotation_is_never_negative()
    {
        // fy = 500: fu = 733 and Lsp = 127.6, so Lp = 1,487.6; Kd = 13 and φy = 2 × 0.002 / 4,000.
        Near.Equal(12e-6 * 1487.6, WallRotation.Slender((Wall with { FyProbableMpa = 500 }).Resolved(), 12000, 400, ductile: false));
        Assert.Equal(0, WallRotation.Slender(Wall.Resolved(), 12000, 3000, ductile: false));
    }

    [Theory]
    [InlineData(0, 0.0075)] // 1% less a yield drift of 0.25%.
    [InlineData(1200, 0.005)] // k = 0.078, so 0.75%.
    [InlineData(3700, 0)] // n = 0.154.
    public void A_squat_wall_has_a_drift_limit(double kn, double rotation) => Near.Equal(rotation, Wall.Under(kn, 6000).Rotation);

    [Fact]
    public void Detailing_lets_a_squat_wall_use_the_slender_equation()
    {
        // Lp = 480 + 400 + 76.6 and Kd = 12.785.
        Near.Equal(0.008455, (Wall with { Detailing = Detailing.Limited }).Under(1200, 6000).Rotation, 5e-3);
        Assert.Equal(Wall.Under(1200, 3900).Rotation, (Wall with { Detailing = Detailing.Limited }).Under(1200, 3900).Rotation);
    }

    [Fact]
    public void Only_a_wall_that_is_squat_at_its_base_drifts_on_after_shear()
    {
        // V = 1,096.5 against 1,299.0 at yield, where the drift is 7.5 × 10⁻⁷ × 3,000 / 3 / 0.32.
        var squat = (Wall with { Interface = InterfaceSurface.Smooth }).Under(1200, 3000, 3000);
        Near.Equal(0.001978, squat.ShearYieldDrift, 5e-3);
        Near.Equal(0.0075, squat.ShearYieldDrift + squat.ShearRotation);
        Near.Equal(0.005082, Wall.Under(1200, 1000, 3000).ShearRotation); // Equation C5.24, with Lp,w = 150 and Lo = 932.
        Assert.Equal(0, WallCapacity.Of(Wall.Resolved(), new(1200e3, 1000, 12000, 3000, 3000), false).ShearRotation);
    }

    [Fact]
    public void Plain_bars_rock_but_no_further_than_deformed_bars_would_turn()
    {
        Near.Equal(0.041381, WallRotation.Rocking(4000, 443.1, 12000)); // kr = 1.406 and α = 0.1471.
        Near.Equal(0.2 * 2 * Math.Atan(0.1), WallRotation.Rocking(4000, 0, 20000));
        Near.Equal(0.2 * 0.1 * Math.PI / 4, WallRotation.Rocking(4000, 0, 2000));
        Near.Equal(0.012697, SampleWall.Plain.Under(1200).Rotation, 5e-3);
        Assert.False((SampleWall.Plain with { SingleCrack = true }).Under(1200).SingleCrack);
    }

    [Fact]
    public void Out_of_plane_instability_follows_equation_C5_24()
    {
        var thin = (Wall with { WidthMm = 150 }).With(wall => wall with { Curtains = 1 });
        var barbell = Wall.With(wall => wall with { EndBars = Sample.Bars(8, 20), FlangeWidthMm = 400, FlangeThicknessMm = 400 });
        Near.Equal(0.020011, Instability(Wall, 3000)); // mb = 0.0377, ξc = 0.329, Lo = 1,592 and Lp,w = 1,800.
        Near.Equal(0.036247, Instability(Wall, 1500)); // Lo = 0.8hn.
        Near.Equal(0.006752, Instability(thin, 3000)); // βw = 0.5 and ξc = 0.355.
        Near.Equal(0.052490, Instability(barbell, 3000)); // bc = 400 and mb = 0.176.
        Near.Equal(0.020011, Instability(SampleWall.Tee, 3000)); // The free end.
        Assert.Equal("out-of-plane instability", thin.With(wall => wall with { VerticalBars = new(BarType.D, 16, 200) }).Under(0).LimitedBy);

        static double Instability(Section section, double clearHeight) =>
            WallRotation.Instability(section.Resolved(), new(0, 12000, 12000, 18000, clearHeight));
    }

    [Fact]
    public void Heavy_load_or_light_horizontal_steel_allows_no_rotation()
    {
        // 0.35 Np,max = 7,444 kN, and ρh = 0.0015 at a spacing of 523.6.
        var (loaded, light) = (Wall.Under(7450), (Wall with { Ties = Sample.Ties(530) }).Under(0, 6000));
        Assert.True(Wall.Under(7440).IsEffective && (Wall with { Ties = Sample.Ties(520) }).Under(0).Rotation > 0);
        Assert.Equal((false, 0, 0, 0), (loaded.IsEffective, loaded.Rotation, light.Rotation, light.ShearRotation));
        Assert.Contains("0.35 Np,max", Warning(loaded), StringComparison.Ordinal);
        Assert.Contains("ρh = 0.00148", Warning(light), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1200, null, false)] // k = 0.078.
    [InlineData(1300, null, true)]
    [InlineData(4000, 210.0, true)]
    [InlineData(4000, 200.0, false)]
    [InlineData(7300, 200.0, true)] // k = 0.31.
    public void Crushing_through_the_thickness_follows_table_C5_12(double kn, double? spacing, bool fails) => Assert.Equal(
        fails, Wall.With(wall => wall with { BoundaryTies = spacing is { } s ? Sample.Ties(s) : null }).Under(kn).FailsThroughThickness);

    [Fact]
    public void Like_flanges_cancel_and_a_wall_with_no_load_cannot_crush()
    {
        // With c = 42, one pair of web bars is compressed: (12 × 226.2 × 300 + 1,200,000) / 24,000,000.
        var beam = SampleWall.Tee.With(wall => wall with { FlangeEnds = WallEnds.Both });
        Near.Equal(0.0839, beam.Under(1200).CompressionIndex);
        var heavy = Wall.With(wall => wall with { VerticalBars = new(BarType.D, 20, 150) });
        Assert.Equal((false, true), (heavy.Under(240).FailsThroughThickness, heavy.Under(250).FailsThroughThickness));
    }

    [Fact]
    public void A_short_lap_lowers_strength_and_rotation_but_not_the_shear_demand()
    {
        // Ld = 328.6, so 200 mm develops 269.3 MPa.
        var wall = (Wall with { LapMm = 200 }).Under(1200);
        Near.Equal(3737.8e6, wall.Moment, 3e-3);
        Near.Equal(3897.1e6, wall.DevelopedMoment, 3e-3);
        Near.Equal(0.004 * 269.3 / 300, wall.YieldDrift);
        Near.Equal(0.001 * 269.3 / 300, wall.Rotation);
        Assert.Equal(Wall.Under(1200).Rotation, (Wall with { LapMm = 500 }).Under(1200).Rotation);
        Assert.Contains("a third to two thirds", Warning((Wall with { LapMm = 500 }).Under(1200)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_straight_plain_lap_of_24_diameters_leaves_only_the_axial_load() =>
        Near.Equal(2270.5e6, (SampleWall.Plain with { LapMm = 288 }).Under(1200).Moment, 3e-3);

    [Fact]
    public void Brittle_couplers_and_corrosion_cut_the_rotation()
    {
        var coupled = (Wall with { Splice = SpliceType.ReidCastIron }).Under(1200);
        Near.Equal(3375.0e6, coupled.Moment, 3e-3);
        Assert.Equal(0, coupled.Rotation);
        Near.Equal(0.6 * 0.012697, (Wall with { Corrosion = new() { StrainLoss = 0.4 } }).Under(1200).Rotation, 5e-3);
    }

    [Fact]
    public void A_single_crack_turns_only_until_its_bars_buckle()
    {
        // φcap = 0.02 / 3,918 over Lp = 2 × 76.6.
        var wall = (Wall with { SingleCrack = true }).Under(1200);
        Near.Equal((5.1046e-6 - 7.5e-7) * 153.16, wall.Rotation);
        Assert.Equal("bar buckling at a single crack", wall.LimitedBy);

        // The least ratio is √20 / 1,200 = 0.00373, and with no load Mcr = 1,607 kNm.
        var light = Wall.With(details => details with { VerticalBars = new(BarType.D, 12, 310) });
        Assert.False(Wall.Under(0).SingleCrack);
        Assert.True(light.Under(0).SingleCrack);
        Assert.False(light.With(details => details with { EndBars = Sample.Bars(6, 20) }).Under(0).SingleCrack);
    }

    [Fact]
    public void The_moment_curvature_method_replaces_the_direct_one_when_asked_for()
    {
        var wall = WallCapacity.Of(Wall.Resolved(settings: ByCurvature), new(1200e3, 12000, 12000, 18000, 3000), false);
        Near.Equal((5.1046e-6 - 7.5e-7) * 1436.6, wall.Rotation);
        Assert.Contains("factor of two", Warning(wall), StringComparison.Ordinal);
    }

    [Fact]
    public void Shear_degrades_under_the_moment_curvature_method()
    {
        // The horizontal bars are made very weak, so that the concrete must carry most of Mp/Lc.
        var section = (Wall with { Ties = Sample.Ties(500), FytProbableMpa = 20 }).With(wall => wall with { BoundaryTies = Sample.Ties(60) });
        var wall = WallCapacity.Of(section.Resolved(settings: ByCurvature), new(0, 8000, 8000, 18000, 3000), false);

        // Mp/Lc = 228.6 and Vs = 41.1, so Vc = 187.5 of 588.8: γ = 0.0923, at μ = 5.29 on a yield drift of 0.002857.
        Assert.Equal("shear degradation", wall.LimitedBy);
        Near.Equal(4.29 * 0.002857, wall.Rotation, 0.01);
    }

    [Fact]
    public void Any_wall_has_finite_capacities_that_a_trail_does_not_change()
    {
        var random = new Random(3);
        for (int i = 0; i < 300; i++)
        {
            var input = (Wall with { DepthMm = random.Next(1500, 9000), LapMm = Maybe(random.Next(100, 900)), Detailing = (Detailing)random.Next(3) })
                .With(details => details with
                {
                    VerticalBars = new((BarType)random.Next(4), random.Next(10, 21), random.Next(120, 450)),
                    Curtains = random.Next(1, 3),
                    EndBars = random.Next(2) == 0 ? [] : Sample.Bars(random.Next(1, 9), 20),
                    BoundaryTies = random.Next(2) == 0 ? null : Sample.Ties(random.Next(50, 300)),
                });
            input = random.Next(2) == 0 ? input : input.With(details =>
                details with { FlangeWidthMm = random.Next(300, 4000), FlangeThicknessMm = 300, FlangeEnds = (WallEnds)random.Next(3) });
            var section = input.Resolved(settings: i % 3 == 0 ? ByCurvature : null);
            var loads = new WallLoads(((random.NextDouble() * 0.6) - 0.1) * section.SquashLoad, random.Next(500, 30000), random.Next(2000, 30000),
                20000, 3000);
            var (wall, traced) = (WallCapacity.Of(section, loads, i % 2 == 0), WallCapacity.Of(section, loads, i % 2 == 0, new Trail()));

            Assert.All([wall.Moment, wall.Shear, wall.Stiffness, wall.YieldDrift, wall.ShearYieldDrift], value => Assert.InRange(value, 1e-9, 1e20));
            Assert.All([wall.Rotation, wall.ShearRotation], value => Assert.InRange(value, 0, 0.2));
            Assert.True(wall.Moment <= wall.DevelopedMoment && wall.ShearYieldDrift <= wall.YieldDrift);
            Assert.Equal((wall.Moment, wall.Shear, wall.Rotation), (traced.Moment, traced.Shear, traced.Rotation));
        }

        double? Maybe(double value) => random.Next(2) == 0 ? null : value;
    }

    private static string Warning(WallCapacity wall)
    {
        var notes = new Notes();
        wall.Warn(notes);
        return Assert.Single(notes.Problems).Message;
    }
}
