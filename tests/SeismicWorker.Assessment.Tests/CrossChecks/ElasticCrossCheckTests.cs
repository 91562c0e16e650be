using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.CrossChecks;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.CrossChecks;

/// <summary>Floors of 20 t, 10 m wide, on 3 m storeys of 2,000 N/mm each way. Z is 0.3 on soil C, so C(T) = 0.6 (0.5/T)^0.75.</summary>
public sealed class ElasticCrossCheckTests
{
    private const double Close = 2e-4;

    // T = 2π√(20/2000) and C = 0.50553. The edge adds V × 1,000 × 5,000 / 10¹¹ to V/2000.
    [Theory]
    [InlineData(Axis.X)]
    [InlineData(Axis.Y)]
    public void One_storey_by_the_static_method(Axis direction)
    {
        var response = Methods(Building(1, 5000), direction).Static(1);
        Near.Equal(0.62832, response.Period, Close);
        AssertStorey(99_184, 49.592, 54.551, response.Storeys[0]);
    }

    // With the mass moved 1 m, the 2 × 2 eigenproblem gives T = 0.63737 and 0.35038 s, and ρ = 0.02526.
    // The modes' shears are 96,892 and 1,932 N, and their sways at the near edge 55.477 and −2.362 mm.
    [Theory]
    [InlineData(Axis.X)]
    [InlineData(Axis.Y)]
    public void One_storey_by_the_modal_method_couples_sway_with_twist(Axis direction) =>
        AssertStorey(96_960, 48.480, 55.468, Methods(Building(1, 5000), direction).Modal().Storeys[0]);

    // The shares are 0.3067 and 0.6933. Frames far apart leave no twist.
    [Fact]
    public void Two_storeys_by_the_static_method()
    {
        var response = Methods(Building(2, 5e6), Axis.X).Static(0.97);
        Near.Equal(1.01544, response.Period, Close);
        AssertStorey(138_394, 67.121, 67.121, response.Storeys[0]);
        AssertStorey(95_953, 46.537, 46.537, response.Storeys[1]);
    }

    // ω² = 100 (3 ∓ √5)/2, with shapes (1, 1.618) and (1, −0.618). The modes' shears are 130,972 and 15,022 N below, 80,945 and −24,307 N above.
    [Fact]
    public void Two_storeys_by_the_modal_method()
    {
        var response = Methods(Building(2, 5e6), Axis.Y).Modal();
        Near.Equal(1.01664, response.Period, Close);
        AssertStorey(131_963, 65.982, 65.982, response.Storeys[0]);
        AssertStorey(84_310, 42.155, 42.155, response.Storeys[1]);
    }

    // Vp = 2 × 196,200 × 49.592 / 3,000 = 6,486.6 N, which sways the storey 3.2433 mm. μ = 0.7 × 99,184 / (20,000 − 0.7 Vp).
    // Drift = 1.2 × 0.7 (54.551 + 3.2433 μ) / 3,000. At R = 0.8 the same gives μ = 3.3935 and 1.46848%.
    [Fact]
    public void A_ductile_storey_has_the_scores_of_the_hand_calculation()
    {
        var curve = Curves(1, 5000, 20_000)[0];
        Near.Equal(4.4910, curve.AtDesignEarthquake.Ductility!.Value, Close);
        Near.Equal(0.019353, curve.AtDesignEarthquake.Drift!.Value, Close);
        Near.Equal(80, curve.Scores(0.0146848).NbsA, Close);
        Near.Equal(75.88, curve.Scores(0.0146848).NbsB, Close);
    }

    // At μ = 1.25, Sp is 0.9 and the drift modification factor 1.1: 1.1 × 0.9 (54.551 + 1.25 × 3.2433) / 3,000.
    [Fact]
    public void A_strong_storey_takes_less_of_both_factors()
    {
        var curve = Curves(1, 5000, 77_250)[0];
        Near.Equal(0.019340, curve.AtDesignEarthquake.Drift!.Value, Close);
        Near.Equal(100, curve.Scores(0.019340).NbsA, Close);
    }

    // Vp = 2 × 392,400 × 69.197 / 3,000 = 18,102 N below, and 2 × 196,200 × 47.977 / 3,000 = 6,275.3 N above, where the strength is 20,800 N.
    [Fact]
    public void Each_of_two_storeys_has_its_own_P_delta()
    {
        var curves = Curves(2, 5e6, 30_000);
        Near.Equal(0.84 * (69.197 + (9.051 * 5.5905)) / 3000, curves[0].AtDesignEarthquake.Drift!.Value, Close);
        Near.Equal(0.84 * (47.977 + (3.1377 * 4.0937)) / 3000, curves[1].AtDesignEarthquake.Drift!.Value, Close);
    }

    [Fact]
    public void A_storey_that_P_delta_overwhelms_has_no_drift_and_no_NBSb()
    {
        var curve = Curves(1, 5000, 4000)[0];
        Assert.Null(curve.AtDesignEarthquake.Drift);
        Assert.Equal(0, curve.Scores(0.02).NbsB);
        Assert.InRange(curve.Scores(0.02).NbsA, 1, 100 * 4000 / 6486.6 / 0.7);
    }

    // Der Kiureghian's ρ is 0.473 at a period ratio of 0.9, and 1 for equal periods.
    [Theory]
    [InlineData(0.9, 1, 1.7164)]
    [InlineData(0.9, -1, 1.0266)]
    [InlineData(1, 1, 2)]
    public void Close_modes_combine_with_their_signs(double period, double value, double expected) =>
        Near.Equal(expected, ModalResponse.Cqc([1, period])([1, value]), Close);

    [Fact]
    public void A_building_that_stays_elastic_drifts_alike_by_every_method()
    {
        var box = Sample.Box(storeys: 1, bays: 1);
        var checks = (box with { Site = box.Site with { Z = 0.1, SoilClass = SoilClass.A, ImportanceLevel = 1 } }).Assessed().Detail!.CrossChecks;
        Assert.Equal([Axis.X, Axis.Y], checks.Select(check => check.Direction));
        Assert.All(checks, check =>
        {
            Near.Equal(check.PushoverDrifts[0], check.Modal.Storeys[0].Drift!.Value, 0.1);
            Assert.False(check.Limits[0].DiffersGrossly);
            Near.Equal(check.Limits[0].Modal.NbsB, check.Limits[0].Pushover.NbsB, 0.1);
        });
    }

    [Theory]
    [InlineData(49, true, true)]
    [InlineData(49, false, true)]
    [InlineData(51, true, false)]
    [InlineData(199, true, false)]
    [InlineData(201, true, true)]
    [InlineData(201, false, false)]
    public void A_gross_difference_is_a_factor_of_two(double modal, bool reached, bool gross) =>
        Assert.Equal(gross, new DriftComparison("", 0.01, new(100, 100), new(modal, 100), new(100, 100), reached).DiffersGrossly);

    private static void AssertStorey(double shear, double centre, double edge, StoreyResponse storey)
    {
        Near.Equal(shear, storey.Shear, Close);
        Near.Equal(centre, storey.CentreSway, Close);
        Near.Equal(edge, storey.EdgeSway, Close);
    }

    private static StoreyResponseCurve[] Curves(int storeys, double arm, double strength)
    {
        var model = Building(storeys, arm);
        var methods = Methods(model, Axis.X);
        return ElasticCrossCheck.Curves(model, methods, methods.Static(1), strength, ductility => SpectralDemand.PerformanceFactor(ductility, 0.7));
    }

    private static ElasticMethods Methods(SwayModel model, Axis direction) =>
        new(model, [.. model.Floors.Select(_ => (-5000.0, 5000.0))], direction, new(0.3, SoilClass.C, 2, null));

    /// <summary>Four one-bay frames with rigid beams, at ±arm. Each column's 12EI/h³ is 500 N/mm.</summary>
    private static SwayModel Building(int storeys, double arm)
    {
        FrameMember[] members =
        [
            .. Enumerable.Range(0, 2 * storeys).Select(joint =>
                new FrameMember(true, joint / 2, new(joint < 2 ? MemberEnd.Ground : joint - 2), new(joint), 3000, 1.125e12) { EA = 1e14 }),
            .. Enumerable.Range(0, storeys).Select(storey => new FrameMember(false, storey, new(2 * storey), new((2 * storey) + 1), 6000, 1e19)),
        ];
        var frame = new ElasticFrame(members, new double[2 * storeys]);
        return new(
            [.. Enumerable.Repeat(new RigidFloor(3000, 20 * Units.GravityMmPerS2, 0, 0, 4000), storeys)],
            [new(frame, Axis.X, -arm), new(frame, Axis.X, arm), new(frame, Axis.Y, -arm), new(frame, Axis.Y, arm)]);
    }
}
