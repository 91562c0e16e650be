using SeismicWorker.Assessment.Explaining;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Explaining;

public class ExplanationTests
{
    private static readonly Building Precast = Sample.Box() with
    {
        Floors = [new() { Storeys = [1, 2, 3], Type = FloorType.HollowCore, SpanDirection = Axis.X, Units = new() { DepthMm = 200, SpanMm = 6000, SeatingMm = 50 } }],
    };

    [Fact]
    public void The_seating_that_is_needed_is_just_enough_when_the_building_is_assessed_again()
    {
        var targets = Assert.Single(Precast.Assessed().Detail!.Seating).Targets;
        Assert.Equal([34, 67, 100], targets.Select(target => target.Score));
        Assert.All(targets, target =>
        {
            Assert.True(LossOfSupport(target.SeatingMm!.Value) >= target.Score);
            Assert.True(LossOfSupport(target.SeatingMm.Value - 1) < target.Score);
        });

        static double LossOfSupport(double seating) => WithSeating(seating).Assessed(AssessmentDepth.Summary).Mode(FailureModes.LossOfSupport).Score;
    }

    [Fact]
    public void The_first_rung_of_the_ladder_is_the_score_of_the_mended_building()
    {
        var ladder = Precast.Assessed().Detail!.Ladder;
        var mended = WithSeating(200).Assessed().Rating!;
        Assert.Equal((FailureModes.LossOfSupport, mended.Governing.Score, mended.Text), (ladder[0].Weakness.Mode, ladder[0].ScoreAfter, ladder[0].RatingAfter));
        Assert.Equal((FailureModes.FrameDrift, null), (ladder[^1].Weakness.Mode, ladder[^1].ScoreAfter));
    }

    [Fact]
    public void The_demand_curve_scaled_by_NBSa_passes_through_the_limit()
    {
        Assert.All(Sample.Box().Assessed().Detail!.Diagrams!.Directions, way =>
        {
            double slope = way.AtLimit.ShearN / way.AtLimit.DisplacementMm;
            var nearest = way.Demand.MinBy(point => Math.Abs(Math.Log(point.ShearN / point.DisplacementMm / slope)))!;
            Near.Equal(way.AtLimit.DisplacementMm, nearest.DisplacementMm * way.Governing.NbsA / 100, 0.05);
        });
    }

    [Fact]
    public void The_drift_chart_has_the_limits_and_demands_of_the_checks()
    {
        var result = Precast.Assessed();
        var (x, y) = (result.Detail!.Diagrams!.Directions[0], result.Detail.Diagrams.Directions[1]);
        Near.Equal(result.Rating!.Governing.Limit / 100, x.Storeys.Min(storey => storey.FloorLimit)!.Value, 1e-9);
        Near.Equal(result.Rating.Governing.Demand / 100, x.Storeys.Max(storey => storey.Demand), 1e-9);
        Assert.All(y.Storeys, storey => Assert.True(storey is { FloorLimit: null, ColumnLimit: > 0 }));
        Assert.Equal(x.DriftByReturnFactor.OrderBy(point => point.ReturnFactor).ThenBy(point => point.Drift), x.DriftByReturnFactor);
    }

    [Fact]
    public void The_drawings_show_the_walls_and_their_base_hinges()
    {
        var diagrams = SampleWalls.Box(4).Assessed().Detail!.Diagrams!;
        Assert.Equal(new SegmentMm(new(4500, 0), new(7500, 0)), Assert.Single(diagrams.Plan.Lines.Single(line => line.Id == "S").Walls));
        Assert.Equal(5, diagrams.Plan.Lines.Sum(line => line.Columns.Count));
        Assert.Contains(diagrams.Directions[0].Elevations[0].Hinges, hinge => hinge is { At: { X: 6000, Y: 340 }, Kind: MarkKind.Flexure });
    }

    [Fact]
    public void The_fingerprint_follows_the_content_alone()
    {
        var renamed = Precast with { Id = "other", Name = "Other", Source = new("buildings", 9), Lines = [.. Precast.Lines.Reverse()], Sections = [.. Precast.Sections.Reverse()] };
        Assert.Equal(Fingerprint.Of(Precast), Fingerprint.Of(renamed));
        Assert.NotEqual(Fingerprint.Of(Precast), Fingerprint.Of(WithSeating(51)));

        var tall = Precast with { Storeys = [Precast.Storeys[0] with { HeightMm = 4000 }, .. Precast.Storeys.Skip(1)] };
        Assert.NotEqual(Fingerprint.Of(tall), Fingerprint.Of(tall with { Storeys = [.. tall.Storeys.Reverse()] }));
    }

    private static Building WithSeating(double seating) =>
        Precast with { Floors = [Precast.Floors[0] with { Units = Precast.Floors[0].Units! with { SeatingMm = seating } }] };
}
