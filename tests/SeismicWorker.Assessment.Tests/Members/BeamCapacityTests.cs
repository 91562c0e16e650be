using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Members;

/// <summary>The sample beam has d = 550 mm, and strengths of 103.2 kNm sagging and 198.0 kNm hogging.</summary>
public class BeamCapacityTests
{
    [Fact]
    public void A_bare_beam_follows_the_hand_calculation()
    {
        var beam = Of(Sample.Beam);
        Near.Equal(103.22e6, beam.Forward.Sagging.Strength, 1e-2);
        Near.Equal(198.02e6, beam.Forward.Hogging.Strength, 1e-2);

        // β = 0.5 + 20 × 0.010472, so Vc = 185.9 kN; Vs = 157.08 × 300 × 550/150 = 172.8 kN.
        Near.Equal(358.72e3, beam.Shear);
        Near.Equal(5e-6 * 2800 / 3, beam.YieldDrift);

        // ρbal = 0.04817, so hogging has (ρ − ρ′)/ρbal = 0.0791.
        Near.Equal(0.020, beam.Forward.Sagging.Rotation);
        Near.Equal(0.018419, beam.Forward.Hogging.Rotation);
    }

    [Fact]
    public void A_flange_adds_ductile_steel_to_strength_and_mesh_only_to_overstrength()
    {
        var slab = new Slab(120, 0.4, new Steel(300, 475, 0.15, 1.25), 0.145, Steel.ColdDrawnMesh);
        var end = BeamEnd.Of(Sample.Resolve(Sample.Beam), new Flange(slab, 1000, 2000), new Notes());
        Near.Equal(122.77e6, end.Sagging.Moment, 1e-2);
        Near.Equal(256.80e6, end.Hogging.Moment, 1e-2);
        Near.Equal(484.33e6, end.Hogging.Overstrength, 1e-2);
    }

    [Theory]
    [InlineData(4000, 150, 9000, double.PositiveInfinity, 800)]
    [InlineData(8000, 150, 9000, double.PositiveInfinity, 1200)]
    [InlineData(8000, 150, 300, double.PositiveInfinity, 300)]
    [InlineData(8000, 150, 9000, 250, 250)]
    public void The_overhang_is_the_least_of_its_limits(double span, double thickness, double available, double edge, double overhang) =>
        Assert.Equal(overhang, Flange.Overhang(span, thickness, available, edge));

    [Fact]
    public void An_exterior_column_limits_the_flange()
    {
        Assert.Equal(1200, Flange.EdgeLimit(6000, 400, 400, 300));
        Assert.Equal(250, Flange.EdgeLimit(null, 400, 400, 300));
    }

    [Theory]
    [InlineData(-0.1, 0.1, 0.020)]
    [InlineData(0, 0.6, 0.010)]
    [InlineData(0.7, 0.25, 0.010)]
    [InlineData(0.5, 0.5, 0.005)]
    [InlineData(0.25, 0.375, 0.01125)]
    public void Table_C5_8_is_interpolated_both_ways(double imbalance, double shear, double rotation) =>
        Near.Equal(rotation, BeamRotation.ControlledByFlexure(imbalance, shear));

    // (Kd − 1) × 2εy/600 × 300, with εy at most 0.002, and never less than Table C5.8.
    [Theory]
    [InlineData(Detailing.Ductile, 300, 0.027)]
    [InlineData(Detailing.Ductile, 540, 0.036)]
    [InlineData(Detailing.Limited, 300, 0.020)]
    public void Detailed_beams_take_Equation_C5_29(Detailing detailing, double fy, double rotation) =>
        Near.Equal(rotation, Of(Sample.Beam with { FyProbableMpa = fy }, detailing: detailing).Forward.Sagging.Rotation);

    // The first case is the worked example of Concrete NZ TR64.
    [Theory]
    [InlineData(2500, 750, 690, 375)]
    [InlineData(1000, 750, 690, 250)]
    [InlineData(500, 750, 690, 187.5)]
    [InlineData(2500, 750, 500, 468.75)]
    public void The_hinge_length_keeps_its_bounds(double shearSpan, double depth, double d, double length) =>
        Near.Equal(length, BeamRotation.HingeLength(shearSpan, depth, d));

    // M/Vh = 0.83, so α = 1.5 and V = 278.9 + 86.4 = 365.3 kN. That is above 301.2/1.0, and below 301.2/0.7.
    [Fact]
    public void A_short_beam_is_cut_back_to_its_shear_capacity()
    {
        var section = Sample.Beam with { Ties = Sample.Ties(300) };
        Assert.False(Of(section, clearSpan: 1000).Forward.ControlledByShear);
        var sway = Of(section, clearSpan: 700).Forward;
        Near.Equal(365.3e3 * 700, sway.Sagging.Strength + sway.Hogging.Strength);
        Assert.Equal((0.003, 0.003), (sway.Sagging.Rotation, sway.Hogging.Rotation));
    }

    // Under 40 kN/m the hinges are √(2 × 301.2/40) = 3.881 m apart, which takes 40 × 1.719²/2 = 59.1 kNm from the sagging face.
    [Fact]
    public void Heavy_gravity_load_moves_the_sagging_hinge_into_the_span()
    {
        var sway = Of(Sample.Beam, load: 40).Forward;
        Near.Equal(44.1e6, sway.Sagging.Strength, 3e-2);
        Near.Equal(0.020 * 3.881 / 5.6, sway.Sagging.Rotation, 5e-3);
    }

    // Top bars need 712 mm and bottom bars 548, so 450 is short only on top. C5.32 gives 0.003491/0.010472/8 = 0.0417, capped at 0.025.
    [Fact]
    public void A_short_lap_lowers_strength_and_rotation()
    {
        var tied = Of(Sample.Beam with { LapMm = 450 }, detailing: Detailing.Ductile).Forward;
        Near.Equal(198.02e6 * 276.2 / 300, tied.Hogging.Strength, 1.5e-2);
        Assert.Equal((0.027, 0.025), (Math.Round(tied.Sagging.Rotation, 6), tied.Hogging.Rotation));
        Assert.Equal(0, Of(Sample.Beam with { LapMm = 450, Ties = Sample.Ties(250) }).Forward.Hogging.Rotation);
        Assert.Equal(0, Of(Sample.Plain(Sample.Beam with { LapMm = 450, LapHooked = true })).Forward.Hogging.Rotation);
        Near.Equal(0.015, BeamRotation.ControlledByLap(Sample.Resolve(Sample.Beam with { LapMm = 400, Ties = Sample.Ties(150, 6) })));
    }

    [Fact]
    public void Shallow_anchorage_limits_only_sagging()
    {
        var sway = Of(Sample.Beam with { BottomAnchorageMm = 250 }).Forward;
        Assert.InRange(sway.Sagging.Strength, 103.22e6 * 222.3 / 300, 0.8 * 103.22e6);
        Assert.Equal(0.015, sway.Sagging.Rotation);
        Near.Equal(198.02e6, sway.Hogging.Strength, 1e-2);
    }

    [Theory]
    [InlineData(1975, 100, Detailing.None)]
    [InlineData(1980, 100, Detailing.Limited)]
    [InlineData(1985, 100, Detailing.Ductile)]
    [InlineData(1985, 130, Detailing.Limited)]
    [InlineData(1985, 150, Detailing.None)]
    public void Default_detailing_is_the_era_s_unless_the_stirrups_rule_it_out(int year, double spacing, Detailing detailing) =>
        Assert.Equal(detailing, BeamDetailing.Resolve(Sample.Resolve(Sample.Beam with { Ties = Sample.Ties(spacing) }), year, new Notes()));

    [Fact]
    public void Default_detailing_needs_compression_steel_and_ties_that_hold_the_bars()
    {
        var close = Sample.Beam with { Ties = Sample.Ties(100) };
        Assert.Equal(Detailing.Limited, Resolve(close with { TopBars = Sample.Bars(5, 20) }));
        Assert.Equal(Detailing.None, Resolve(close with { TopBars = Sample.Bars(6, 20) }));
        Assert.Equal(Detailing.None, Resolve(close with { Ties = Sample.Ties(100, 4) }));

        static Detailing Resolve(Section section) => BeamDetailing.Resolve(Sample.Resolve(section), 1990, new Notes());
    }

    private static BeamCapacity Of(Section typed, double clearSpan = 5600, double load = 0, Detailing detailing = Detailing.None)
    {
        var section = Sample.Resolve(typed);
        var end = BeamEnd.Of(section, null, new Notes());
        return new(section, end, end, clearSpan, load, detailing, 0.29);
    }
}
