using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Rating;

/// <summary>Joints beside beams that yield, and joints whose ties are not given, in whole buildings.</summary>
public class JointBuildingTests
{
    /// <summary>Light enough to yield before an untied joint does, and detailed to go on yielding.</summary>
    private static readonly Section Beam =
        Sample.Beam with { TopBars = Sample.Bars(3, 20), BottomBars = Sample.Bars(3, 20), Ties = Sample.Ties(100) };

    private static readonly Section Heavier = Beam with { TopBars = Sample.Bars(4, 20), BottomBars = Sample.Bars(4, 20) };

    private static readonly Section Column = Sample.Column with
    {
        WidthMm = 600,
        DepthMm = 600,
        TopBars = Sample.Bars(4, 24),
        BottomBars = Sample.Bars(4, 24),
        Ties = Sample.Ties(100, 12),
        TieLegs = 4,
    };

    [Fact]
    public void An_untied_joint_fails_beside_a_yielding_beam_and_costs_the_frame_its_strength()
    {
        var (untied, tied) = (Untied(Heavier).Assessed(), Sample.Box(2, 1, Column, Heavier).Assessed(AssessmentDepth.Summary));
        var joint = untied.Rating!.Governing;
        Assert.Equal((FailureModes.JointShear, false), (joint.Mode, tied.Mode(FailureModes.JointShear).Reached));
        Assert.InRange(untied.Mode(FailureModes.FrameDrift).Score, joint.Score, 0.95 * tied.Mode(FailureModes.FrameDrift).Score);
        Assert.All(joint.Trail.SelectMany(step => step.Inputs), term => Assert.NotNull(term.Origin));

        // A corner joint carries 0.7 × 0.4 × √30 × 600² = 552.1 kN with no axial load. φy = 5 × 10⁻⁶, Lp = 300 mm and G = 10,726 MPa.
        double demand = Value(joint, "V*jh") * 1e3, ductility = Value(joint, "μφ"), vertical = Value(joint, "fv");
        double tension = 0.4 * Math.Sqrt(30) * (1 - (0.1 * (ductility - 4)));
        Assert.InRange(ductility, 4, 9);
        Near.Equal(demand * (1 + ((ductility - 1) / 180)), 0.7 * Math.Sqrt(tension * (tension + vertical)) * 360_000);
        Near.Equal(100 * (((ductility - 1) * 5e-6 * 300) + 0.007 - (demand / 360_000 / 10_726)), joint.Limit);
    }

    // The columns' φy is 2 × 300 / (200,000 × 400), and the joint is exterior with its hooks bent in.
    [Fact]
    public void An_untied_joint_fails_beside_yielding_columns_too()
    {
        var column = Sample.Column with { Ties = Sample.Ties(60, 12), TieLegs = 4, TopBars = Sample.Bars(3, 14), BottomBars = Sample.Bars(3, 14), SideBars = [] };
        var (untied, tied) = (Sample.Box(1, 1, column, Heavier, tiedJoints: false).Assessed(), Sample.Box(1, 1, column, Heavier).Assessed());
        var joint = untied.Mode(FailureModes.JointShear);

        Assert.Equal((true, "chord rotation", false), (joint.Reached, joint.Measure, tied.Mode(FailureModes.JointShear).Reached));
        Assert.True(joint.Score < 0.95 * tied.Rating!.Governing.Score);
        Assert.All(joint.Trail.SelectMany(step => step.Inputs), term => Assert.NotNull(term.Origin));
        Near.Equal(Given("Δy/Lc") + (100 * (((Given("μφ") - 1) * 7.5e-6 * Given("Lp")) + 0.007 - Given("γe"))), joint.Limit);

        double Given(string symbol) => joint.Trail.SelectMany(step => step.Inputs).Last(term => term.Symbol == symbol).Value;
    }

    [Fact]
    public void A_joint_over_a_soft_storey_is_worn_down_to_the_shear_that_its_columns_really_deliver()
    {
        var column = Sample.Column with { Ties = Sample.Ties(60, 12), TieLegs = 4, TopBars = Sample.Bars(3, 14), BottomBars = Sample.Bars(3, 14), SideBars = [] };
        var building = Sample.Box(2, 1, column, Heavier, tiedJoints: false);
        var soft = building with { Storeys = [building.Storeys[0] with { HeightMm = 7000 }, building.Storeys[1]] };
        var joint = soft.Assessed().Mode(FailureModes.JointShear);

        Assert.Equal((true, "chord rotation"), (joint.Reached, joint.Measure));
        Assert.EndsWith("floor 1", joint.Element, StringComparison.Ordinal);
        var frame = soft.Model().Frames[0];
        double delivered = 1e6 * joint.Trail.SelectMany(step => step.Inputs).Last(term => term.Symbol == "ΣMb").Value;
        Assert.InRange(delivered, frame.UnderGravity[0].Head.Strength, 0.95 * frame.ColumnMoments(0, frame.UnderGravity));
    }

    [Fact]
    public void A_beam_that_yields_at_a_single_crack_wears_its_joint_over_that_shorter_hinge()
    {
        var beam = Untied(Beam with { SingleCrack = true }).Model().Frames[0].Beams[0];
        var core = new LoadedCore(0, 0, new(2, 2, 1, DeformationLimit: 0.007, 0, WellReinforced: false, Ductility: 5), 2);
        double length = 2 * (beam.Capacity.Section.Bending.Layers[0].Steel.UltimateMpa - 300) * 20 / (4 * Math.Sqrt(30));

        Near.Equal((4 * 5e-6 * length * beam.Capacity.Forward.Sagging.SpacingFactor) + 0.007,
            new HingeAtJoint(0, beam, AtStart: true, Forward: true, 0, core).Deformation());
    }

    // Equations C5.51 and C5.52 for D20 bars in 30 MPa concrete, where ksp is 1 with no splice.
    [Fact]
    public void A_column_that_yields_at_a_single_crack_wears_its_joint_over_that_shorter_hinge()
    {
        var column = Sample.Box(1, 1, Sample.Column with { SingleCrack = true }).Model().Frames[0].UnderGravity[0];
        var core = new LoadedCore(0, 0, new(2, 2, 1, DeformationLimit: 0.007, 0, WellReinforced: false, Ductility: 5), 2);
        double length = 2 * (column.Section.Bending.Layers[0].Steel.UltimateMpa - 300) * 20 / (4 * Math.Sqrt(30));

        Near.Equal((4 * 7.5e-6 * length) + 0.007, new ColumnAtJoint(column, AtFoot: false, core).Deformation());
    }

    [Fact]
    public void With_no_fall_of_kj_that_joint_is_not_reached() => Assert.False(
        (Untied(Heavier) with { Settings = [new("joint_kj_degraded_share", "1")] })
        .Assessed(AssessmentDepth.Summary).Mode(FailureModes.JointShear).Reached);

    [Fact]
    public void The_score_has_no_step_where_the_joint_becomes_stronger_than_its_beam()
    {
        // From joints that fail before the beams yield to ones that last until kj has begun to fall, in steps of 0.1% of their strength.
        var checks = Enumerable.Range(0, 60).Select(step => (Untied() with { Settings = [new("joint_kj_share", $"0.{5450 + (5 * step)}")] })
            .Assessed(AssessmentDepth.Summary).Mode(FailureModes.JointShear)).ToList();
        Assert.Equal((0.7, "plastic rotation beside the joint"), (Math.Round(checks[0].Limit, 6), checks[^1].Measure));
        Assert.All(checks.Zip(checks.Skip(1)), pair => Assert.InRange(pair.Second.Score / pair.First.Score, 0.995, 1.05));
        Assert.True(checks[^1].Score > 1.5 * checks[0].Score);
    }

    [Fact]
    public void From_1983_joints_with_no_ties_given_are_assumed_to_be_designed_and_outlast_their_beams()
    {
        var modern = Untied(Heavier) with { YearDesigned = 1990 };
        var result = modern.Assessed();
        Assert.False(result.Mode(FailureModes.JointShear).Reached);
        Assert.Contains(result.Detail!.Defaults, used => used is { Input: "joint_ties", Value: "enough for the beams' overstrength" });
        Assert.DoesNotContain(result.NotAssessed, entry => entry.Contains("joints", StringComparison.Ordinal));
        Assert.Contains(result.Settings, use => use.Name == "joint_design_tie_share");
        Assert.Contains((modern with { Site = modern.Site with { Z = 0.6, ImportanceLevel = 4 } }).Assessed(AssessmentDepth.Summary).RestsOn,
            assumed => assumed is { Input: "joint_ties", MayLower: true });
        Assert.All(result.Mode(FailureModes.JointShear).Trail.SelectMany(step => step.Inputs), term => Assert.NotNull(term.Origin));

        var stated = modern with { Sections = [.. modern.Sections.Select(each => each.Id == "C" ? each with { JointTieLegs = 0 } : each)] };
        Assert.True(stated.Assessed(AssessmentDepth.Summary).Rating!.Governing.Score < result.Rating!.Governing.Score);
    }

    [Fact]
    public void A_lifted_joint_takes_the_axial_load_at_which_its_shear_meets_its_strength()
    {
        // With no gravity moment and one beam above, the pull is 2 Mb / ln for a joint shear of V*. The joint carries 0.7 √(t (t + fv)) bj hc.
        var beam = Beam with { TopBars = Sample.Bars(4, 28), BottomBars = Sample.Bars(4, 28) };
        var model = Untied(beam).WithMembers(group => group.Role == MemberRole.Beam ? group with { LoadNPerMm = 1e-6 } : group).Model();
        var frame = model.Frames[0];
        double gravity = frame.UnderGravity[2].Loads.Axial, pull = 2 * frame.BeamMoments(0, forward: true) / 5400, tension = 0.4 * Math.Sqrt(30);
        var core = new FrameStrengths(frame, model.Book, [-2 * pull, 2 * pull, -pull, pull], forward: true).Cores[0]!;
        Assert.InRange(core.Axial, gravity - (0.9 * pull), gravity);
        Near.Equal(0.7 * Math.Sqrt(tension * (tension + (core.Axial / 360_000))) * 360_000, core.Strength.Shear);
        Near.Equal((gravity - core.Axial) / pull * core.Strength.ShearDemand, core.Strength.Shear);
    }

    [Fact]
    public void A_joint_that_only_sway_makes_a_weakness_says_so()
    {
        // 0.2 Ag f′c is 960 kN, which sway reaches from 930 kN.
        var beam = Sample.Beam with { TopBars = Sample.Bars(4, 28), BottomBars = Sample.Bars(4, 28) };
        Assert.Equal((true, false), (Warns(930e3), Warns(1200e3)));

        bool Warns(double gravity) => Sample.Box(2, 1, beam: beam, tiedJoints: false).WithMembers(group => group with { AxialN = gravity })
            .Assessed(AssessmentDepth.Summary).Problems.Any(problem => problem.Message.Contains("only once sway", StringComparison.Ordinal));
    }

    private static Building Untied(Section? beam = null) => Sample.Box(2, 1, Column, beam ?? Beam, tiedJoints: false);

    private static double Value(Check check, string symbol) => check.Trail.Last(step => step.Result.Symbol == symbol).Result.Value;
}
