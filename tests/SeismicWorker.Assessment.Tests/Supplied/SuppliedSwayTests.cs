using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;
using static SeismicWorker.Assessment.Tests.Supplied.SuppliedSample;

namespace SeismicWorker.Assessment.Tests.Supplied;

/// <summary>By hand, for three storeys of 3.5 m and 2,000 kN, whose drift modification factor is 1.2.</summary>
public sealed class SuppliedSwayTests
{
    [Theory]
    [InlineData(true, true, true, 0.25)]
    [InlineData(true, true, false, 0.25 * 1.2)]
    [InlineData(false, true, true, 0.25 * 4)]
    [InlineData(false, true, false, 0.25 * 4 * 1.2)]
    [InlineData(true, false, false, 0.25 * 1.2 * (1 + (2 * 6000 * 0.0025 / 600)))]
    [InlineData(false, false, false, 1.0 * 1.2 * (1 + (2 * 6000 * 0.01 / 600)))]
    [InlineData(false, false, true, 1.0 * (1 + (2 * 6000 * 0.01 / 1.2 / 600)))]
    public void Only_what_the_drifts_lack_is_added(bool ductility, bool pDelta, bool modification, double percent)
    {
        var analysis = Complete with
        {
            IncludesDuctility = ductility,
            IncludesPDelta = pDelta,
            IncludesDriftModification = modification,
            DriftModification = modification ? 1.2 : null,
        };
        Near.Equal(percent / 100, Of(analysis, [Drift(1, 0.25, 600)]).Response(1).Drift, 1e-9);
    }

    [Fact]
    public void An_elastic_analysis_earns_no_easing_without_a_strength()
    {
        var elastic = Bare with { Ductility = 1, IncludesPDelta = true };
        var strong = Drift(1, 1, 2500, 2000) with { PDeltaDrift = 0, PDeltaShearN = 0 };

        Assert.Equal(1.2, Of(elastic, [Drift(1, 1, 2500)]).Response(1).Demand.DriftModification);
        Assert.Equal(1.1, Of(elastic, [strong]).Response(1).Demand.DriftModification, 1e-9);
    }

    [Fact]
    public void A_stiff_building_that_yields_moves_further_than_an_elastic_one()
    {
        // kμ = 3 at 0.4 s is μ = 1 + 2 × 0.7 / 0.4 = 4.5.
        var analysis = Bare with { Ductility = 1, IncludesPDelta = true, PeriodS = 0.3 };
        var demand = Of(analysis, [Drift(1, 0.2, 3000, 1000) with { PDeltaDrift = 0, PDeltaShearN = 0 }]).Response(1).Demand;

        Near.Equal(4.5, demand.Ductility!.Value, 1e-9);
        Near.Equal(0.002 * 4.5 / 3, demand.InertialDrift, 1e-9);
    }

    [Fact]
    public void A_hinge_at_the_base_of_walls_raises_the_lower_drifts()
    {
        var building = Of(Bare with { System = SwaySystem.Wall, IncludesPDelta = true }, [Drift(1, 0.05), Drift(2, 0.10), Drift(3, 0.15)]);

        Near.Equal((0.05 + (3 * 0.10)) / 100, building.Response(1).Demand.InertialDrift, 1e-9);
        Near.Equal(4 * 0.15 / 100, building.Response(3).Demand.InertialDrift, 1e-9);
    }

    [Theory]
    [InlineData(1, false, 0.175)]
    [InlineData(1, true, 0.175)]
    [InlineData(2, true, 0.15)]
    [InlineData(4, true, 0.1)]
    public void Walls_weaker_than_their_analysis_turn_further_at_the_base(double ductility, bool included, double percent)
    {
        // Me = (2,400 + 2,000 + 1,200) × 3.5 = 19,600 kNm, so μ = 4. At μ0 = 2 the elastic shape is 0, 0.2, 0.4%: (0 + 3 × 0.2) / 4 = 0.15%.
        var analysis = Bare with { System = SwaySystem.Wall, Ductility = ductility, IncludesDuctility = included, BaseStrengthNmm = 4900e6 };
        var building = Of(analysis, [Drift(1, 0.1, 2400 / ductility), Drift(2, 0.2, 2000 / ductility), Drift(3, 0.3, 1200 / ductility)]);

        Near.Equal(percent / 100, building.Response(1).Demand.InertialDrift, 1e-9);
    }

    [Fact]
    public void Walls_take_P_delta_and_ductility_from_their_base_moments()
    {
        // Me = 4 × (600 + 500 + 300) × 3.5 = 19,600 kNm, and MP = 2 × 1% × (6,000 + 4,000 + 2,000) × 3.5 = 840 kNm.
        var analysis = Bare with { System = SwaySystem.Wall, IncludesDuctility = true, BaseStrengthNmm = 4760e6 };
        var demand = Of(analysis, [Drift(1, 1, 600), Drift(2, 1, 500), Drift(3, 1, 300)]).Response(3).Demand;

        Near.Equal(5, demand.Ductility!.Value, 1e-9);
        Near.Equal(0.012 * (1 + (5 * 840 / 19_600.0)), demand.Drift!.Value, 1e-9);
    }

    [Fact]
    public void Modal_calculations_before_1992_are_divided_by_their_own_factor_and_take_no_kd()
    {
        var analysis = Bare with
        {
            Standard = LoadingStandard.Nzs4203Of1976,
            Method = AnalysisMethod.Modal,
            Ductility = null,
            Sm = 0.8,
            IncludesDuctility = true,
            StiffnessRatio = 1.5,
            ElasticBaseShearN = 1700e3,
        };
        var storey = Of(analysis, [Drift(1, 0.5, 900), Drift(2, 0.55, 720)]).Response(2);

        Near.Equal(0.0055 / 2.75 * (1360 / 680.0) * 1.5, storey.Demand.InertialDrift, 1e-9);
    }

    [Fact]
    public void More_drift_or_less_strength_never_helps_and_option_a_is_consistent()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 300; trial++)
        {
            var analysis = Bare with { PeriodS = Between(0.2, 3), Ductility = Between(1, 6), TorsionFactor = Between(1, 1.4) };
            double drift = Between(0.02, 0.5), shear = Between(300, 2000), strength = shear * Between(0.5, 3), limit = Between(0.002, 0.03);
            var storey = Of(analysis, [Drift(1, drift, shear, strength)]).Response(1);
            foreach (var worse in new[] { Drift(1, 1.1 * drift, shear, strength), Drift(1, drift, shear, 0.9 * strength) })
            {
                var response = Of(analysis, [worse]).Response(1);
                Assert.True(response.Drift >= storey.Drift && response.ShareAt(limit) <= storey.ShareAt(limit) * (1 + 1e-9));
            }

            Assert.True(storey.Curve!.Drift(storey.ShareAt(limit)) <= limit * (1 + 1e-9));
            Assert.True(storey.Drift <= limit || storey.ShareAt(limit) < 1);
        }

        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
    }
}
