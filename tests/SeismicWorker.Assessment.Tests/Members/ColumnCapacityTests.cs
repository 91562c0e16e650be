using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Members;

/// <summary>The sample column has Ag·f′c = 4,800 kN, d = 350 mm and φy = 7.5 × 10⁻⁶ per mm.</summary>
public class ColumnCapacityTests
{
    [Theory]
    [InlineData(720, 150, 1400, 225.09, 243.01, 0.003500, 0.016183, 0.021778)]
    [InlineData(0, 150, 1400, 125.67, 188.17, 0.003500, 0.020921, 0.028807)] // n is taken as 0.1.
    [InlineData(-300, 150, 1400, 79.36, 188.17, 0.003500, 0.023909, 0.028807)] // Tension adds no shear capacity.
    [InlineData(1200, 250, 1400, 260.94, 222.23, 0.003500, 0.009480, 0.009480)] // αv = 0.875; θa of 0.00706 is raised to θp.
    [InlineData(1680, 150, 1000, 279.86, 347.16, 0.004405, 0.007326, 0.009121)] // At n = 0.35, βv is halfway from 2.524 to 1.
    [InlineData(2880, 100, 1400, 241.18, 391.96, 0.003500, 0, 0.004867)] // n = 0.6: half of the 0.009734 at n = 0.5.
    [InlineData(720, 300, 500, 225.09, 297.52, 0.003659, 0.001092, 0.011112)] // Shear stops it at 1/1.513 of a yield drift of 0.005536.
    public void Deformed_bars_follow_the_hand_calculation(
        double kn, double spacing, double shearSpan, double moment, double shear, double yieldDrift, double plastic, double axial)
    {
        var column = Of(Sample.Column with { Ties = Sample.Ties(spacing) }, kn, shearSpan);
        Near.Equal(moment * 1e6, column.Head.Flexure, 4e-3);
        Near.Equal(shear * 1e3, column.Shear);
        Near.Equal(yieldDrift, column.Foot.YieldDrift, 4e-3);
        Near.Equal(plastic, column.Rotation.Plastic, 1e-2);
        Near.Equal(axial, column.Rotation.Axial, 1e-2);
        Near.Equal(Math.Min(moment * 1e6, shear * 1e3 * shearSpan), column.Foot.Strength, 4e-3);
    }

    [Fact]
    public void Nothing_is_left_at_seven_tenths_of_the_squash_load() => Assert.Equal(default, Of(Sample.Column, 3360).Rotation);

    [Fact]
    public void Shear_takes_gravity_load_only_and_none_in_net_tension()
    {
        var section = Sample.Resolve(Sample.Column);
        Near.Equal(243.01e3, ColumnCapacity.Of(section, new(720e3, 1500e3, 1400)).Shear);
        Near.Equal(188.17e3, ColumnCapacity.Of(section, new(720e3, -1e3, 1400)).Shear);
    }

    // With n = 0.1 and the shear ratio raised to 0.2, θp = 0.0244 + 0.47ρt.
    [Theory]
    [InlineData(135, 0.032625)]
    [InlineData(90, 0.027925)]
    public void The_tie_ratio_is_capped_by_the_hooks(int hooks, double plastic)
    {
        var section = Sample.Resolve(Sample.Column with { Ties = Sample.Ties(40, 12), TieLegs = 4, TieHookDegrees = hooks });
        Near.Equal(plastic, ColumnRotation.Deformed(section, 0.05, 0.1).Plastic);
    }

    [Fact]
    public void Too_few_ties_give_no_rotation_and_a_warning()
    {
        var (column, notes) = (Of(Sample.Column with { Ties = Sample.Ties(300, 6) }, 720), new Notes());
        column.Warn(notes);
        Assert.Equal(default, column.Rotation);
        Assert.Equal("ties", Assert.Single(notes.Problems).Column);
    }

    // Ld = 547.7, so a lap of 320 develops 262.1 MPa. C5.60 gives 0.04375, above the 0.021778 with no lap.
    [Fact]
    public void A_short_lap_lowers_the_foot_alone()
    {
        var column = Of(Sample.Column with { LapMm = 320 }, 720);
        Near.Equal(213.09e6, column.Foot.Strength, 4e-3);
        Near.Equal(225.09e6, column.Head.Strength, 4e-3);
        Near.Equal(0.0035 * 262.07 / 300, column.Foot.YieldDrift);
        Near.Equal(0.015263, column.Rotation.Plastic);
        Near.Equal(0.021778, column.Rotation.Axial);
    }

    // λs = 2 − 5n is 0.5 at n = 0.3, and C5.60 is 0.07 − 0.175n.
    [Theory]
    [InlineData(0.3, 150, 0.0076314, 0.0175)]
    [InlineData(0.41, 150, 0, 0)]
    [InlineData(0.05, 161, 0, 0.0525)]
    public void Spliced_rotations_keep_their_bounds(double n, double spacing, double plastic, double axial)
    {
        var section = Sample.Resolve(Sample.Column with { LapMm = 320, Ties = Sample.Ties(spacing) });
        var rotation = ColumnRotation.Spliced(section, n, 320, 262.07, new(1, 1));
        Near.Equal(plastic, rotation.Plastic);
        Near.Equal(axial, rotation.Axial);
    }

    [Theory]
    [InlineData(500, 720)] // It develops yield.
    [InlineData(320, 2400)] // The bars are barely in tension.
    public void A_lap_that_is_not_overstressed_does_not_control(double lap, double kn) =>
        Assert.False(Of(Sample.Column with { LapMm = lap }, kn).ControlledByLap);

    // kr = 1.525 at Lc/d = 4. At n = 0.15, c = 107.6 and θa = 2θp. At n = 0.4, c = 220.2, θp is halved and θa = θp.
    [Theory]
    [InlineData(720, 0.031851, 0.063702)]
    [InlineData(1920, 0.009793, 0.009793)]
    [InlineData(-300, 0.037918, 0.075836)] // c = 51.9, as under no load.
    public void Plain_bars_rock(double kn, double plastic, double axial)
    {
        var column = Of(Sample.Plain(Sample.Column), kn);
        Near.Equal(plastic, column.Rotation.Plastic, 1.5e-2);
        Near.Equal(axial, column.Rotation.Axial, 1.5e-2);
    }

    [Fact]
    public void Plain_bars_that_fail_in_shear_are_taken_as_deformed() =>
        Near.Equal(0.011112, Of(Sample.Plain(Sample.Column with { Ties = Sample.Ties(300) }), 720, 500).Rotation.Axial);

    // A lap of 24 db or less with no hooks leaves only the axial load; at 25 db it holds 222 MPa.
    [Theory]
    [InlineData(480, 120.42)]
    [InlineData(500, 199.6)]
    public void A_straight_plain_lap_lets_go_unless_it_is_long(double lap, double moment) =>
        Near.Equal(moment * 1e6, Of(Sample.Plain(Sample.Column with { LapMm = lap }), 720).Foot.Flexure, 4e-3);

    // 0.85 × 0.6 × 300 kN, with nothing from the bars.
    [Fact]
    public void A_lap_that_lets_go_does_not_clamp_a_joint() =>
        Near.Equal(153e3, Of(Sample.Plain(Sample.Column with { LapMm = 480, Interface = InterfaceSurface.Smooth }), 300).Shear);

    // Either lap develops the D16s. At 450 the D28s reach 262.9 MPa, and C5.35 gives 0.033, capped at 0.02.
    // At 400 they are under 15 db and carry nothing, which leaves the D16s' 120.6 kN on a lever arm of 48 − 5.9 mm.
    [Theory]
    [InlineData(16, 28)]
    [InlineData(28, 16)]
    public void The_lap_of_the_stronger_face_is_checked_too(double top, double bottom)
    {
        var unequal = Sample.Column with { TopBars = Sample.Bars(2, top), BottomBars = Sample.Bars(2, bottom), SideBars = [] };
        var (partial, none) = (Of(unequal with { LapMm = 450 }, 0), Of(unequal with { LapMm = 400 }, 0));
        Near.Equal(0.02, partial.Rotation.Plastic);
        Assert.Equal(partial.Head.Flexure, partial.Foot.Flexure);
        Near.Equal(5.077e6, none.Foot.Flexure);
        Assert.Equal(0, none.Rotation.Plastic);
        Assert.Equal(none.Foot, ColumnCapacity.Of(none.Section, none.Loads, new Trail()).Foot);
    }

    [Fact]
    public void Overstrength_raises_the_steel_stress() => Near.Equal(249.85e6, Of(Sample.Column, 720).Overstrength(), 4e-3);

    // ptm = 0.1848 and Ag/Ac = 1.384, so C5.3 asks for (0.017095n − 0.0033) × 340s: 131 mm² at n = 0.35 and 180 at 0.4, against 157.
    [Theory]
    [InlineData(175, 0.1, false)]
    [InlineData(176, 0.1, true)]
    [InlineData(150, 0.35, false)]
    [InlineData(150, 0.40, true)]
    public void Light_reinforcement_is_wide_spacing_or_too_little_confinement(double spacing, double n, bool light) =>
        Assert.Equal(light, NonDuctileColumn.IsLightlyReinforced(Sample.Resolve(Sample.Column with { Ties = Sample.Ties(spacing) }), n));

    // ρs = 0.004652 against 0.022852n − 0.0042, which passes it at n = 0.387. The hoop carries π/2 × 78.54 × 300 × 400/150 = 98.7 kN.
    [Fact]
    public void A_circular_column_takes_Equation_C5_2_and_the_effective_hoop_area()
    {
        var round = Sample.Resolve(Sample.Column with { Shape = SectionShape.Circular, WidthMm = 500, DepthMm = 500, RingBars = Sample.Bars(8, 20) });
        Assert.False(NonDuctileColumn.IsLightlyReinforced(round, 0.38));
        Assert.True(NonDuctileColumn.IsLightlyReinforced(round, 0.395));
        Near.Equal(98.70e3 + (0.5 * Math.Sqrt(30) / 4 * 0.8 * 196_350), ColumnShear.Undegraded(round, 0, 2000));
    }

    [Theory]
    [InlineData(960, false)]
    [InlineData(961, true)]
    public void An_SSW_needs_more_than_a_fifth_of_the_squash_load(double kn, bool ssw) =>
        Assert.Equal(ssw, Of(Sample.Column with { Ties = Sample.Ties(300) }, kn).IsNonDuctile);

    [Fact]
    public void The_gravity_limit_is_two_thirds_or_for_an_SSW_half()
    {
        Near.Equal(0.02, NonDuctileColumn.GravityLimit(0.005, 0.025, ssw: false));
        Near.Equal(0.015, NonDuctileColumn.GravityLimit(0.005, 0.025, ssw: true));
    }

    [Fact]
    public void Unequal_faces_are_taken_the_weaker_way() => Near.Equal(103.22e6, Of(Sample.Beam with { TopBars = Sample.Bars(2, 20), BottomBars = Sample.Bars(4, 20) }, 0).Head.Flexure, 1e-2);

    [Fact]
    public void The_trail_holds_the_numbers_that_were_used()
    {
        var trail = new Trail();
        ColumnCapacity.Of(Sample.Resolve(Sample.Column), new(720e3, 720e3, 1400), trail);
        Near.Equal(142.48, trail.Steps.Single(step => step.Result.Symbol == "Vc-n").Result.Value);
        Near.Equal(0.016183, trail.Steps.Single(step => step.Clause.EndsWith("C5.33", StringComparison.Ordinal)).Result.Value, 1e-2);
    }

    // Ld = 300 × 20 / √30 = 1,095 mm, so 480 and 500 mm develop 0.7211 and 0.7410 of 754 kN. The first is only 24 db (C5.5.2.2.4.2).
    [Theory]
    [InlineData(480, false, 0)]
    [InlineData(480, true, 543.7e3)]
    [InlineData(500, false, 558.7e3)]
    public void A_short_straight_plain_lap_carries_no_tension(double lap, bool hooked, double tension) =>
        Assert.Equal(tension, Of(Sample.Plain(Sample.Column) with { LapMm = lap, LapHooked = hooked }, 300).TensionCapacity, 200.0);

    // At n = 0.3 Equation C5.3 asks for (0.8152 × 1.384 × 0.1 × 0.3 / 6.6 − 0.0033) × 150 × 340 = 93 mm², and there are 157.
    [Theory]
    [InlineData(90, 1440, true)]
    [InlineData(135, 1440, false)]
    [InlineData(90, 900, false)]
    public void Ties_with_open_hooks_count_against_the_SSW_but_draw_a_warning(int hooks, double kn, bool warns)
    {
        var (column, notes) = (Of(Sample.Column with { TieHookDegrees = hooks }, kn), new Notes());
        column.Warn(notes);
        Assert.False(column.LightlyReinforced);
        Assert.Equal(warns, notes.Problems.Any(problem => problem.Column == "tie_hooks"));
    }

    private static ColumnCapacity Of(Section section, double kn, double shearSpan = 1400) =>
        ColumnCapacity.Of(Sample.Resolve(section), new(kn * 1e3, kn * 1e3, shearSpan));
}
