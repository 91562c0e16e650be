using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class PrecastFloorTests
{
    private static readonly PrecastUnits Precast = new() { DepthMm = 300, SpanMm = 12_000, SeatingMm = 70 };
    private static readonly Floor Bare = new() { Storeys = [1], Type = FloorType.HollowCore, SpanDirection = Axis.Y, Units = Precast };
    private static readonly UnitSituation Corner = new(true, [new(900, 780, 7500, 6000, 0.006, HingeRestraint.R2)], 900, 0.006, UnitPosition.Alpha);

    private readonly Notes notes = new();

    // With 65 topping and no continuity bars: 1267.5 (δ − 0.006) + 85 δ = 10 at 1.30166%.
    [Fact]
    public void A_barely_described_floor_takes_cautious_defaults_and_records_them()
    {
        var floor = Resolve(Bare)!;

        Assert.Equal(1.5, floor.ReliabilityFactor);
        Assert.Equal([(FailureModes.LossOfSupport, 0.0130166), (FailureModes.NegativeMoment, 0.01), (FailureModes.PositiveMoment, 0.015)],
            floor.Limits(Corner).Select(limit => (limit.Mode, Math.Round(limit.Drift!.Value, 7))));
        Assert.Subset(notes.Defaults.Select(used => $"{used.Input} {used.Value}").ToHashSet(), new HashSet<string>
        {
            "topping_mm 65", "mesh 665", "starter_bars D12@300", "starter_length_mm 400", "starter_cover_mm 30", "ledge_offset_mm 300",
            "seating_measured no", "continuity_bars no", "bearing_length_mm 5", "superimposed_kpa 2.5",
        });
        Assert.Empty(notes.Problems);
    }

    [Fact]
    public void Vertical_shaking_is_listed_as_not_assessed()
    {
        Resolve(Bare);
        Assert.Contains("vertical shaking of precast floors", notes.NotAssessed);
    }

    // Spalling of 15 + 1000 δ: 1267.5 (δ − 0.006) + 85 δ + 1000 δ = 30 at 1.59851%.
    [Fact]
    public void The_spalling_ramp_is_a_setting()
    {
        var floor = PrecastFloor.Resolve(Bare, 1985, 600, new SettingValues([new("spalling_full_drift_pct", "2")], notes), notes)!;
        Assert.Equal(0.0159851, floor.Limit(FailureModes.LossOfSupport, Corner).Drift!.Value, 1e-7);
    }

    [Fact]
    public void Each_modes_trail_ends_in_its_limit()
    {
        var floor = Resolve(Bare)!;
        foreach (var limit in floor.Limits(Corner))
        {
            var trail = new Trail();

            Assert.Equal(limit, floor.Limit(limit.Mode, Corner, trail));
            Assert.Equal(Units.ToPercent(limit.Drift!.Value), trail.Steps[^1].Result.Value);
            Assert.All(trail.Steps.SelectMany(step => step.Inputs.Append(step.Result)), term => Assert.True(double.IsFinite(term.Value)));
        }
    }

    [Fact]
    public void A_unit_of_unknown_section_is_taken_to_fail_in_negative_moment_with_a_warning()
    {
        var floor = Resolve(Bare with { Units = Precast with { DepthMm = 150, StarterLengthMm = 3000 } })!;

        Assert.Equal(0.01, floor.Limit(FailureModes.NegativeMoment, Corner).Drift);
        Assert.Equal((Severity.Warning, "unit_depth_mm"), notes.Problems.Select(problem => (problem.Severity, problem.Column)).Single());
    }

    // The least values are 5 mm of bearing (C5E.5.2.4, C5E.8.2.5) and 15 mm of spalling (C5E.5.2.2).
    [Theory]
    [InlineData(FloorType.HollowCore, 4.9, 15, false, "bearing_length_mm")]
    [InlineData(FloorType.HollowCore, 5, 14.9, false, "spalling_mm")]
    [InlineData(FloorType.HollowCore, 5, 0, true, "")]
    [InlineData(FloorType.FlatSlab, 0, 35, false, "bearing_length_mm")]
    [InlineData(FloorType.DoubleTee, 4, 10, false, "")]
    public void An_allowance_below_the_guidelines_least_draws_a_warning(FloorType type, double bearing, double spalling, bool armoured, string column)
    {
        var units = Precast with { BearingLengthMm = bearing, SpallingMm = spalling, Armoured = armoured };

        Assert.NotNull(Resolve(Bare with { Type = type, Units = units }));
        Assert.Equal(column, string.Join(' ', notes.Problems.Select(problem => problem.Column)));
    }

    [Fact]
    public void Every_error_names_its_row_and_column()
    {
        Assert.Null(Resolve(Bare with { SpanDirection = null, Mesh = "656", Source = new("floors", 4) }));
        Assert.Equal([(4, "span_direction"), (4, "mesh")], notes.Problems.Select(problem => (problem.Row, problem.Column)));
    }

    private PrecastFloor? Resolve(Floor floor) => PrecastFloor.Resolve(floor, 1985, 600, new SettingValues(), notes);
}
