using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Rating;

public class AssessorTests
{
    private static readonly Section WideTies = Sample.Column with { Ties = Sample.Ties(250) };
    private static readonly Section StrongBeam = Sample.Beam with { TopBars = Sample.Bars(5, 32), BottomBars = Sample.Bars(5, 32), Ties = Sample.Ties(75, 12) };

    private static readonly Section StrongColumn = Sample.Column with
    {
        WidthMm = 650,
        DepthMm = 650,
        TopBars = Sample.Bars(5, 24),
        BottomBars = Sample.Bars(5, 24),
        SideBars = Sample.Bars(3, 24),
        Ties = Sample.Ties(90, 12),
        TieLegs = 4,
    };

    // Four columns with Mp = 225.1 kNm at 720 kN, give or take the sway load, over a clear height of 3.1 m.
    [Fact]
    public void A_storey_with_strong_beams_sways_at_its_columns_strength()
    {
        var building = Sample.Box(1, 1, beam: StrongBeam).WithMembers(group => group with { AxialN = 720e3 });
        var detail = building.Assessed().Detail!;
        Near.Equal(8 * 225.09e6 / 3100, detail.SwayChecks[0].Storeys[0].StoreySwayShearN, 4e-3);
        Assert.All(detail.Pushes, push =>
        {
            Near.Equal(8 * 225.09e6 / 3100, push.PeakShearN, 0.03);
            Assert.StartsWith("Column sway in storey 1.", push.Mechanism, StringComparison.Ordinal);
        });
    }

    // P-delta keeps the peak a little below the virtual-work value.
    [Fact]
    public void Strong_columns_give_a_beam_sway_near_the_hand_check()
    {
        var detail = Sample.Box(3, 1, StrongColumn).WithMembers(group => group with { LoadNPerMm = 0 }).Assessed().Detail!;
        var push = detail.Pushes.First(each => each.LoadCase.StartsWith("+X, static", StringComparison.Ordinal));
        Assert.StartsWith("Beam sway, with beam hinges from floor 1 to 3.", push.Mechanism, StringComparison.Ordinal);
        Assert.InRange(push.PeakShearN / detail.SwayChecks[0].BeamSwayShearN, 0.95, 1);
        Assert.DoesNotContain(detail.Pushes, each => each.LoadCase.Contains("forced", StringComparison.Ordinal));
    }

    [Fact]
    public void A_high_sway_index_adds_pushes_with_column_hinges_forced()
    {
        // At probable strengths these columns outmatch the beams, but not at overstrength.
        var detail = Sample.Box(beam: Sample.Beam with { BottomBars = Sample.Bars(4, 20) }).Assessed().Detail!;
        Assert.InRange(detail.SwayChecks[0].Storeys[0].SwayIndex, 0.85, 1.1);
        var forced = detail.Pushes.Where(push => push.LoadCase.Contains("forced", StringComparison.Ordinal)).ToList();
        Assert.Equal(16, forced.Count);
        Assert.All(forced, push => Assert.StartsWith("Column sway", push.Mechanism, StringComparison.Ordinal));
    }

    // With Lc = 1,400 mm and 1,200 kN the column has Δy/Lc = 0.35% and θa = 0.948%.
    [Theory]
    [InlineData(false, false, FailureModes.ColumnSsw, 0.649)]
    [InlineData(true, false, FailureModes.ColumnGravityLoss, 0.8653)]
    [InlineData(false, true, FailureModes.ColumnGravityLoss, 0.8653)]
    public void A_gravity_column_is_an_SSW_only_if_all_four_conditions_hold(bool redistributes, bool elastic, string mode, double limitPct)
    {
        var result = Sample.Box(column: StrongColumn, gravity: WideTies).WithLine("G1", line => line with
        {
            Members = [line.Members[0] with { AxialN = 1200e3, ClearHeightMm = 2800, GravityRedistributes = redistributes, StaysElastic = elastic }],
        }).Assessed();
        var governing = result.Rating!.Governing;
        Assert.Equal(mode, governing.Mode);
        Near.Equal(limitPct, governing.Limit, 5e-3);
        var review = result.Detail!.Columns.Single(column => column.Element == governing.Element);
        Assert.Equal((!elastic, true, true, !redistributes), (review.Inelastic.Holds, review.HighAxialLoad.Holds, review.LightlyReinforced.Holds, review.ProgressiveCollapse.Holds));
        Assert.Contains("250 mm are wider than d/2 = 175 mm", review.LightlyReinforced.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_frame_column_that_weak_beams_protect_is_no_SSW()
    {
        var column = StrongColumn with { Ties = Sample.Ties(320, 12) };
        var reviews = Sample.Box(3, 1, column).WithMembers(group => group with { AxialN = 3500e3 }).Assessed().Detail!.Columns;
        Assert.All(reviews, review => Assert.Equal(review.Element.Contains("storey 1", StringComparison.Ordinal), review.IsSsw));
        Assert.All(reviews, review => Assert.True(review.HighAxialLoad.Holds && review.LightlyReinforced.Holds));
    }

    [Fact]
    public void Moving_a_frame_inwards_lets_the_building_twist_and_lowers_its_score()
    {
        var square = Sample.Box(column: StrongColumn, gravity: StrongColumn);
        var corner = square.WithLine("N", line => line with { Kind = LineKind.Gravity }).WithLine("E", line => line with { Kind = LineKind.Gravity });
        corner = corner with { Lines = [.. corner.Lines.Where(line => line.Id != "G1"), Sample.Frame("M", Axis.X, 6000, 3, 6000, 6000), Sample.Frame("V", Axis.Y, 6000, 3, 6000, 6000)] };
        var (plain, twisted) = (square.Assessed(), corner.Assessed());
        Assert.True(twisted.Detail!.VibrationModes[0].MassShareTwist > 0.2);
        Assert.True(twisted.Rating!.Governing.Score < 0.8 * plain.Rating!.Governing.Score);
    }

    [Fact]
    public void Unmeasured_seating_of_40_mm_scores_nothing_and_rates_15()
    {
        var result = WithHollowCore(40).Assessed();
        Assert.Equal((FailureModes.LossOfSupport, 0, 0), (result.Rating!.Governing.Mode, result.Rating.Governing.Score, result.Rating.Governing.NbsA));
        Assert.Equal(("15%NBS (IL2)", "E"), (result.Rating.Text, result.Rating.Grade));
    }

    // Category 1 has a capacity of 1%, and X is 1.5.
    [Fact]
    public void A_floor_is_scored_by_capacity_over_demand()
    {
        var building = WithHollowCore(90);
        var check = building.Assessed().Mode(FailureModes.PositiveMoment);
        Near.Equal(1 / 1.5, check.Limit, 1e-9);
        Near.Equal(100 / 1.5 / check.Demand, check.Score, 1e-9);
        var raised = (building with { Settings = [new("higher_mode_factor", "1.25")] }).Assessed();
        Near.Equal(check.Score / 1.25, raised.Mode(FailureModes.PositiveMoment).Score, 1e-9);
        Assert.Contains(new SettingUse("higher_mode_factor", "1.25", IsDefault: false), raised.Settings);
    }

    [Fact]
    public void A_column_that_overturning_would_pull_apart_limits_the_building()
    {
        var light = StrongColumn with { TopBars = Sample.Bars(2, 16), BottomBars = Sample.Bars(2, 16), SideBars = [], DepthMm = 900, WidthMm = 900 };
        var building = Sample.Box(6, 1, light, StrongBeam).WithMembers(group => group with { AxialN = 100e3 });
        var check = building.Assessed().Mode(FailureModes.ColumnAxial);
        Assert.True(check.Reached);
        Near.Equal(100 + (4 * 201.06 * 0.3), check.Limit);
    }

    [Fact]
    public void What_was_left_out_is_listed()
    {
        Assert.Superset(new HashSet<string> { "foundations", "floors (not described)", "column laps (no lap_mm given)" }, Sample.Box().Assessed().NotAssessed.ToHashSet());
        var partial = WithHollowCore(90);
        Assert.Contains("floor 3 (not described)", (partial with { Floors = [partial.Floors[0] with { Storeys = [1, 2] }] }).Assessed().NotAssessed);
    }

    [Fact]
    public void A_summary_has_the_scores_of_a_full_assessment_and_each_trail_ends_in_them()
    {
        var (full, summary) = (WithHollowCore(90).Assessed(), WithHollowCore(90).Assessed(AssessmentDepth.Summary));
        Assert.Null(summary.Detail);
        Assert.Equal(full.Modes.Select(check => check with { Trail = [] }), summary.Modes);
        Assert.All(full.Modes, check =>
        {
            var step = check.Trail.Single(each => each.Result.Symbol == "%NBSa");
            Near.Equal(check.NbsA, 100 * step.Inputs[0].Value / step.Inputs[1].Value, 1e-9);
            Assert.Contains(check.Trail, each => Math.Abs(each.Result.Value - check.Limit) < 1e-9);
        });
    }

    private static Building WithHollowCore(double seating) => Sample.Box(column: StrongColumn, gravity: StrongColumn) with
    {
        Floors = [new() { Storeys = [1, 2, 3], Type = FloorType.HollowCore, SpanDirection = Axis.X, Units = new() { DepthMm = 300, SpanMm = 12_000, SeatingMm = seating } }],
    };
}
