using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Rating;

/// <summary>A mass of 100 t that yields at 20 mm and 200 kN, on soil C.</summary>
public class CurveScoresTests
{
    // At yield Te = 0.628 s and Ch = 1.685. At 60 mm, Te = 1.088 s, Ch = 1.116, Sp = 0.7 and Kξ = √(7/15). The share is 0.2039 g / (Sp Kξ Ch Z).
    [Theory]
    [InlineData(0.5, 0.15123)]
    [InlineData(1, 0.30246)]
    [InlineData(2, 0.95504)]
    public void The_share_of_the_earthquake_follows_the_hand_calculation(double position, double share) =>
        Near.Equal(share, Scores(0.4, (20, 200), (60, 200)).At(position).Share);

    [Fact]
    public void An_elastic_building_takes_the_elastic_displacement() =>
        Near.Equal(20 / (0.30246 * 4), Scores(0.1, (20, 200), (60, 200)).AtDemand.System.Displacement);

    // From μ = 6 and 1.5 s on: Δ = 0.7 √(7/17) × 0.7 × 1.32 g Te/4π² with Te = 2π √(Δ/2,000), so √Δ = 14.49.
    [Fact]
    public void The_demand_is_found_past_the_end_of_the_curve()
    {
        var scores = Scores(0.7, (20, 200), (60, 200));
        Near.Equal(209.96, scores.AtDemand.System.Displacement);
        Assert.Equal(scores.At(2), scores.At(double.PositiveInfinity));
    }

    [Fact]
    public void A_loss_of_strength_never_lowers_the_share() => Near.Equal(0.95504, Scores(0.4, (20, 200), (60, 200), (60, 160)).At(3).Share);

    // The area to the peak is 500 + 4,500, so Δy = 2 × (40 − 5,000/200).
    [Fact]
    public void The_yield_displacement_encloses_the_same_area() => Near.Equal(30, Scores(0.4, (10, 100), (40, 200), (90, 170)).YieldAt(3).Displacement);

    // At 25 mm the shear is 150 and the area 500 + 1,875, so Δy = 2 × (25 − 2,375/150).
    [Fact]
    public void The_yield_displacement_is_fitted_to_the_curve_so_far() => Near.Equal(18.333, Scores(0.4, (10, 100), (40, 200)).YieldAt(1.5).Displacement);

    [Fact]
    public void Strength_that_comes_later_leaves_an_earlier_share_as_it_was() => Near.Equal(
        Scores(0.4, (20, 150), (50, 200), (50, 100)).At(1.5).Share, Scores(0.4, (20, 150), (50, 200), (200, 400)).At(1.5).Share, 1e-9);

    // A brittle part doubles the stiffness up to 10 mm. What is left is elastic to 40 mm, and must score as if it had stood alone.
    [Fact]
    public void What_is_left_after_a_drop_earns_no_ductility_from_what_failed()
    {
        var scores = Scores(0.4, (10, 100), (10, 80), (10, 50), (40, 200));
        Assert.Equal((10, 40), (scores.YieldAt(1).Displacement, Math.Round(scores.YieldAt(4).Displacement, 6)));
        Near.Equal(Scores(0.4, (40, 200)).At(1).Share, scores.At(4).Share, 1e-9);
    }

    // The area of 7,000 is cut to 3,500, and 18,000 follows. So Δy = 2 × (160 − 21,500/200), well past the 48 mm that is scored.
    [Fact]
    public void What_is_left_of_a_ductile_building_starts_with_no_ductility() =>
        Near.Equal(105, Scores(0.4, (10, 200), (40, 200), (40, 100), (160, 200)).YieldAt(3 + (8.0 / 120)).Displacement);

    // At μ = 3 Priestley's damping is 11.99%, so Sd grows by (1/0.7) √(15/18.99).
    [Fact]
    public void The_settings_move_Sp_and_damping()
    {
        var (spectrum, system) = (new Spectrum(0.4, SoilClass.C, 2, null), new EquivalentSystem(60, 100, 200e3));
        var chosen = new SettingValues([new("sp_ductile", "1"), new("hysteretic_damping_share", "1")], new Notes());
        Near.Equal(1.2697, new SpectralDemand(spectrum, chosen).Displacement(system, 20) / new SpectralDemand(spectrum, new()).Displacement(system, 20));
    }

    // Two equal floors; the lower storey sways on from 10 to 30 mm while the upper springs back from 5 to 4.
    [Fact]
    public void The_curve_continues_along_its_mechanism_and_not_its_whole_shape()
    {
        var curve = new PushCurve(6);
        curve.Start(new double[6]);
        curve.Add(100e3, [10, 0, 0, 5, 0, 0]);
        curve.Add(80e3, [30, 0, 0, 4, 0, 0]);
        var (floor, line) = (new RigidFloor(3000, 1e6, 0, 0, 1), new PlanLine(1, 0, 0));
        var continued = new ContinuedCurve(curve, [floor, floor], [line, line]);
        Near.Equal(4, continued.Sway(line, 1, 7), 1e-9);
        Near.Equal(30 + (5 * 22), continued.Sway(line, 0, 7), 1e-9);
        Near.Equal(((30 * 30) + (34 * 34)) / 64.0, continued.System(2).Displacement, 1e-9);
        Assert.Equal(80e3, continued.System(7).Shear);
    }

    private static CurveScores Scores(double z, params (double Mm, double Kn)[] points)
    {
        var curve = new PushCurve(3);
        curve.Start([0, 0, 0]);
        foreach (var (mm, kn) in points)
        {
            curve.Add(kn * 1e3, [mm, 0, 0]);
        }

        var continued = new ContinuedCurve(curve, [new(3000, 100 * Units.GravityMmPerS2, 0, 0, 1)], [new(1, 0, 0)]);
        return new(continued, new(new Spectrum(z, SoilClass.C, 2, null), new()));
    }
}
