using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Assessment.Tests.Rating;

public class WallBuildingTests
{
    // Cardenas and Magura's closed form for spread steel: Mp = ½(As·fy + N)·lw·(1 − c/lw), with c/lw = (ω + n)/(2ω + 0.7225).
    // As·fy = 1,810 kN and N = 1,000 kN give c/lw = 0.1414 and Mp = 3,619 kNm. The wall is 12 m high, so βv = 1 and Δy = 10⁻⁶ × 12,000²/3.
    [Fact]
    public void A_wall_too_light_to_spread_its_cracks_warns_of_that_step()
    {
        var light = SampleWalls.Wall with { Wall = new() { VerticalBars = new(BarType.D, 10, 450), Curtains = 1 } };
        Assert.Equal((true, false), (Warns(light), Warns(SampleWalls.Wall)));

        static bool Warns(Section wall) => SampleWalls.Box(3, wall).Assessed(AssessmentDepth.Summary).Problems
            .Any(problem => problem.Message.Contains("yields at a single crack", StringComparison.Ordinal));
    }

    [Fact]
    public void Cantilever_walls_agree_with_the_closed_form()
    {
        var box = SampleWalls.Box(1).WithWallLoad(1000e3);
        var push = (box with { Storeys = [new() { HeightMm = 12_100, WeightN = 1000e3 }] }).Assessed().Detail!.Pushes[0];
        double yield = 1e-6 * 12_100 * 12_100 / 3;
        Near.Equal(((2 * 3619e6) - (1000e3 * yield)) / 12_100, push.PeakShearN, 0.03);

        // Twist from the mass at 0.1b brings one wall to yield a tenth sooner, and the other later.
        Near.Equal(yield, push.YieldDisplacementMm, 0.04);
        Assert.StartsWith("Walls hinge in storey 1.", push.Mechanism, StringComparison.Ordinal);
    }

    // The net pull of the spread bars is 1,810 (1 − 2c/lw) kN, so the 0.08 of Table C5.12 is passed at about 390 kN.
    [Theory]
    [InlineData(300, false)]
    [InlineData(500, true)]
    public void A_wall_that_may_crush_is_limited_to_half_its_drift(double kn, bool ssw)
    {
        var result = SampleWalls.Box(5).WithWallLoad(kn * 1e3).Assessed();
        Assert.Equal(ssw, result.Modes.Any(check => check.Mode == FailureModes.WallSsw));
        if (ssw)
        {
            var crushing = result.Mode(FailureModes.WallSsw);
            Assert.True(crushing.Score < result.Mode(FailureModes.WallDrift).Score);
            Near.Equal(result.Mode(FailureModes.WallDrift).Limit / 2, crushing.Limit, 0.15);
        }
    }

    [Fact]
    public void A_slender_wall_with_few_horizontal_bars_fails_in_shear_without_warning()
    {
        var weak = SampleWalls.Wall with { Ties = new(BarType.D, 10, 400), FyProbableMpa = 540, Wall = SampleWalls.Wall.Wall! with { EndBars = Sample.Bars(12, 32), EndLengthMm = 700 } };
        var result = SampleWalls.Box(4, weak).Assessed();
        Assert.Contains("limited by shear", result.Mode(FailureModes.WallDrift).Note, StringComparison.Ordinal);
        Assert.Contains("Walls fail in shear in storey 1", result.Mode(FailureModes.FrameDrift).Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wall_over_its_axial_limit_resists_nothing()
    {
        var (sound, crushed) = (SampleWalls.Box(4).WithWallLoad(5000e3).Assessed(), SampleWalls.Box(4).WithWallLoad(8000e3).Assessed());
        Assert.True(crushed.Detail!.Pushes.Max(push => push.PeakShearN) < 0.1 * sound.Detail!.Pushes.Min(push => push.PeakShearN));
        Assert.Equal("E", crushed.Rating!.Grade);
    }

    // Its limit is its yield drift, which stiff walls beside it keep it well short of.
    [Fact]
    public void A_wall_over_its_axial_limit_is_protected_by_its_neighbours()
    {
        var box = SampleWalls.Box(4);
        var extra = SampleWalls.WallLine("M", Axis.X, 3000, 6000, 4);
        var result = (box with { Lines = [.. box.Lines, extra with { Members = [extra.Members[0] with { AxialN = 9000e3 }] }] }).Assessed();
        var own = result.Detail!.Checks.First(check => check.Mode == FailureModes.WallDrift && check.Element.StartsWith("Line M", StringComparison.Ordinal));
        Assert.InRange(own.Score, 20, 200);
    }

    [Fact]
    public void A_lap_that_is_short_for_the_flange_bars_controls_the_wall()
    {
        var details = new WallDetails { VerticalBars = new(BarType.D, 12, 150), FlangeWidthMm = 1500, FlangeThicknessMm = 300, FlangeBars = new(BarType.D, 28, 200) };
        var section = WallSection.Resolve(SampleWalls.Wall with { Wall = details, LapMm = 450 }, false, 1975, new(), new())!;
        Assert.True(WallCapacity.Of(section, new(500e3, 12e3, 12e3, 18e3, 3000), startInTension: true).ControlledByLap);
    }

    [Fact]
    public void A_squat_wall_under_high_load_is_flagged_as_a_possible_shear_core() => Assert.Contains(
        SampleWalls.Box(1).WithWallLoad(4000e3).Assessed().Problems, problem => problem.Message.Contains("possible severe structural weakness", StringComparison.Ordinal));

    [Fact]
    public void A_singly_reinforced_panel_is_checked_out_of_plane()
    {
        var panel = SampleWalls.Wall with { Wall = SampleWalls.Wall.Wall! with { Curtains = 1 } };
        Near.Equal(2 * 2 / 3.0, SampleWalls.Box(2, panel).WithWallLoad(500e3).Assessed().Mode(FailureModes.WallConnection).Limit);
    }

    // Each diagonal beam carries 2 × 1,257 × 300 × sin α, with tan α = 450/1,500: 216.7 kN.
    [Fact]
    public void Coupling_beams_load_their_walls_and_add_to_the_overturning_strength()
    {
        var box = SampleWalls.Box(6);
        var link = Sample.Beam with { Id = "L", WidthMm = 250, DiagonalBars = Sample.Bars(4, 20), DiagonalCentresMm = 450 };
        var apart = box.WithLine("S", line => SampleWalls.WallLine("S", Axis.X, 0, 3750, 6, 4500)) with { Sections = [.. box.Sections, link] };
        var coupled = apart.WithLine("S", line => line with { Members = [.. line.Members, Sample.Group(MemberRole.Beam, 6, 1, "L")] });
        double[] shares = [0, 0, 0, 0, 0, 1];
        var model = coupled.Model();
        var mechanism = new Mechanism(model, Axis.X, forward: true, shares);
        double[] loads = mechanism.SwayAxialLoads(model.Walls.Single(line => line.Links.Length > 0));
        Near.Equal(-6 * 216.7e3, loads[0]);
        Near.Equal(216.7e3, loads[^1]);
        Near.Equal(6 * 216.7e3 * 4500 / 20_400, mechanism.BeamSwayShear - new Mechanism(apart.Model(), Axis.X, true, shares).BeamSwayShear);
        Assert.Contains(coupled.Assessed().Detail!.Pushes, push => push.Mechanism.Contains("Coupling beams yield.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(1, true)]
    public void Walls_remove_the_forced_column_hinges_only_where_they_stand(int wallStoreys, bool forced)
    {
        var frame = Sample.Box(beam: Sample.Beam with { BottomBars = Sample.Bars(4, 20) });
        var strong = SampleWalls.Wall with { Ties = new(BarType.D, 20, 100), WidthMm = 300 };
        var dual = frame with
        {
            Sections = [.. frame.Sections, strong],
            Lines = [.. frame.Lines, SampleWalls.WallLine("A", Axis.X, 3000, 6000, wallStoreys), SampleWalls.WallLine("B", Axis.Y, 9000, 6000, wallStoreys)],
        };
        Assert.Equal(forced, dual.Assessed().Detail!.Pushes.Any(push => push.LoadCase.Contains("forced", StringComparison.Ordinal)));
    }

    [Fact]
    public void Walls_and_columns_share_the_whole_weight()
    {
        var plan = SampleWalls.Box(2).Model().Plan;
        Near.Equal(2 * 8e-3 * 144e6, plan.Stacks.Sum(stack => stack.Gravity[0]), 1e-9);
    }

    // The walls are 3 m long, so the last is a wall's length typed as a bay.
    [Theory]
    [InlineData(1500)]
    [InlineData(3000)]
    public void Walls_that_overlap_or_touch_are_one_error_at_their_line(double bay)
    {
        var result = Assessor.Assess(SampleWalls.Box(2).WithLine("S", _ => SampleWalls.WallLine("S", Axis.X, 0, 4000, 2, bay)), AssessmentDepth.Summary);
        Assert.Equal("bays_m", Assert.Single(result.Problems, problem => problem.Severity == Severity.Error).Column);
        Assert.Equal(BuildingStatus.Invalid, result.Status);
    }

    [Theory]
    [InlineData(8900, true)]
    [InlineData(9020, false)]
    public void Walls_of_two_lines_may_not_overlap(double centre, bool refused)
    {
        var box = SampleWalls.Box(2);
        var problems = Assessor.Validate(box with { Lines = [.. box.Lines, SampleWalls.WallLine("T", Axis.X, 0, centre, 2)] });
        Assert.Equal(refused, problems.Any(problem => problem is { Severity: Severity.Error, Message: "Walls of lines S and T overlap." }));
    }

    [Theory]
    [InlineData(6000, true)]
    [InlineData(4500, false)]
    public void A_gravity_column_inside_a_wall_draws_a_warning(double x, bool warned)
    {
        var problems = Assessor.Validate(SampleWalls.Box(2).WithLine("G0", line => line with { BaysMm = [x] }));
        Assert.Equal(warned, problems.Any(problem => problem.Message.Contains("stands inside a wall of line S", StringComparison.Ordinal)));
    }
}
