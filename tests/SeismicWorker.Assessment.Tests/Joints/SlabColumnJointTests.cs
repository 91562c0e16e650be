using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Joints;

/// <summary>A 200 mm slab on the sample column has d = 160 mm, bo = 2,240 mm and Vp = √30/3 × bo × d = 654.35 kN.</summary>
public class SlabColumnJointTests
{
    private const double Strength = 654.35e3;

    private static readonly Floor Plate = new() { Storeys = [1], Type = FloorType.FlatPlate };

    [Theory]
    [InlineData(400, 400, false, 1, 200, 444.02)] // bo = 1,520.
    [InlineData(400, 400, false, 2, 200, 280.43)] // bo = 960.
    [InlineData(400, 400, true, 0, 200, 513.92)] // bo = 560π.
    [InlineData(1200, 300, false, 0, 200, 797.48)] // (1 + 2/4)/6.
    [InlineData(1200, 1200, false, 1, 200, 923.09)] // (1 + 15 × 160/3,920)/6.
    [InlineData(400, 400, false, 0, 290, 1061.45)] // kds = √(200/250).
    public void Punching_follows_the_hand_calculation(double along, double across, bool circular, int edges, double thickness, double kn) =>
        Near.Equal(kn * 1e3, Punching.Strength(new(along, across, circular, edges), thickness, 30, ""));

    [Fact]
    public void Capitals_and_drop_panels_strengthen_the_joint()
    {
        Near.Equal(1261.95e3, Of(Plate with { CapitalMm = 1200 }, 0).Strength); // (1 + 20 × 160/5,440)/6.
        Near.Equal(876.36e3, Of(Plate with { DropPanelMm = 240 }, 0).Strength); // d = 200 and bo = 2,400.
        Near.Equal(411.89e3, Of(Plate with { DropPanelMm = 240 }, 0, thickness: 100).Strength); // Outside a panel 1,520 square, with d = 60.
        Near.Equal(Strength, Of(Plate with { DropPanelMm = 75 }, 0).Strength);
    }

    [Theory]
    [InlineData(0.1, false, 0.02, 0.025 * 2 / 3)]
    [InlineData(0.3, false, 0.01, 0.015 * 2 / 3)]
    [InlineData(0.5, false, 0, 0.005 / 2)]
    [InlineData(0.3, true, 0.035, 0.04 * 2 / 3)]
    [InlineData(0.5, true, 0.025, 0.03 / 2)]
    [InlineData(0.8, true, 0.01, 0.015 / 2)]
    public void The_drift_limit_falls_with_gravity_shear(double ratio, bool continuous, double rotation, double limit)
    {
        var joint = Of(Plate with { BarsThroughColumn = continuous ? Sample.Bars(4, 20) : [] }, ratio * Strength);
        Near.Equal(rotation, joint.Rotation);
        Near.Equal(limit, joint.DriftLimit);
        Assert.Equal(ratio > 0.4, joint.IsSsw);
    }

    [Fact]
    public void Bottom_bars_are_continuous_if_they_carry_six_tenths_of_the_shear()
    {
        // 2 × 201.1 × 324 / 0.6 = 217.1 kN.
        var floor = Plate with { BarsThroughColumn = Sample.Bars(2, 16) };
        Assert.Equal((true, false), (Of(floor, 217e3).Continuous, Of(floor, 218e3).Continuous));
    }

    [Fact]
    public void The_settings_move_the_limit()
    {
        var settings = new SettingValues([new("slab_column_theta_share", "1"), new("slab_column_yield_drift_pct", "0")], new Notes());
        Near.Equal(0.005 / 2, Of(Plate, 0.5 * Strength, settings: settings).DriftLimit);
    }

    [Fact]
    public void A_slab_that_gravity_punches_has_no_drift_capacity()
    {
        var notes = new Notes();
        Assert.Equal(0, Of(Plate, 660e3, notes: notes).DriftLimit);
        Assert.Contains("punching", Assert.Single(notes.Problems).Message, StringComparison.Ordinal);
    }

    private static SlabColumnJoint Of(Floor floor, double shear, double thickness = 200, SettingValues? settings = null, Notes? notes = null) =>
        SlabColumnJoint.Of(
            floor, Slab.Of(thickness, "none", null, 1975, null, new())!, Sample.Resolve(Sample.Column with { FcProbableMpa = 50 }), 0, shear, 1975,
            settings ?? new(), notes ?? new());
}
