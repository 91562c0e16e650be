using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Supplied;
using SeismicWorker.Assessment.Tests.Support;
using static SeismicWorker.Assessment.Tests.Supplied.SuppliedSample;

namespace SeismicWorker.Assessment.Tests.Supplied;

/// <summary>Fenwick, Bull and Gardiner (2010), chapter 4, each from the rows that a user would type.</summary>
public sealed class FenwickExampleTests
{
    private static readonly SuppliedAnalysis Frame1984 = Bare with
    {
        Standard = LoadingStandard.Nzs4203Of1984,
        Method = AnalysisMethod.Static,
        Ductility = null,
        Sm = 0.64,
        IncludesDuctility = true,
        TorsionFactor = 1.05,
    };

    [Fact]
    public void Example_4_4_an_analysis_to_todays_standard()
    {
        var row = Drift(1, 37 / 35.5, 1100, 1000) with { PDeltaDrift = 22.0 / 3550, PDeltaShearN = 321e3 };
        var storey = Of(Bare with { Ductility = 6, IncludesDuctility = true }, [row], 9, 3550, null).Response(1);

        Assert.Equal(9.72, storey.Demand.Ductility!.Value, 0.005);
        Assert.Equal(0.0307, storey.Drift, 0.00005);
        Assert.Equal(0.63, storey.ShareAt(0.015), 0.005);
    }

    [Fact]
    public void Example_4_5_2_a_frame_to_NZS_4203_1992()
    {
        var analysis = Complete with
        {
            Standard = LoadingStandard.Nzs4203Of1992,
            Method = AnalysisMethod.Modal,
            Ductility = 6,
            IncludesDriftModification = false,
            DriftModification = null,
            ElasticBaseShearN = 10_500e3,
        };
        var storey = Of(analysis, [Drift(1, 52 / 35.0, 1450) with { PDeltaDrift = 15.0 / 3500, PDeltaShearN = 350e3 }], 9, 3500, null).Response(1);

        Assert.Equal(44.7, 3500 * storey.Demand.InertialDrift, 0.05);
        Assert.Equal(7.62, storey.Demand.Ductility!.Value, 0.005);
        Assert.Equal(101.5, 3500 * storey.Drift, 0.05);
        Assert.Equal(41, 1.2 / storey.Drift, 0.5);

        // Table 4-3 prints 442 kN for 350 × 10,500 / 8,700. Its own ductility of 7.62 needs 422.
        Assert.Equal(422.4e3, storey.Curve!.PDeltaShearN, 50.0);

        // Printed as 0.94, but R for strength is 1,800 / (1,750 + 422). The printed 0.53 for drift gives 1.26%, not 1.2%.
        Assert.Equal(0.829, storey.Curve.AtDuctility(6), 0.0005);
        Assert.Equal(0.510, storey.ShareAt(0.012), 0.0005);
        Assert.Equal(0.0126, storey.Curve.Drift(0.53), 0.00005);
    }

    [Fact]
    public void Example_4_5_3_a_frame_to_NZS_4203_1984()
    {
        var storey = Of(Frame1984 with { ElasticBaseShearN = 10_100e3 }, [Drift(3, 25 / 35.0, 2203)], 9, 3500, 6300).Response(3);

        // The example rounds at each step, which moves its figures by up to 0.3%.
        Near.Equal(48.4, 3500 * storey.Demand.InertialDrift, 0.003);
        Near.Equal(54.9, 3500 * storey.Demand.PDeltaDrift!.Value, 0.004);
        Near.Equal(9.74, storey.Demand.Ductility!.Value, 0.003);
        Near.Equal(154.9, 3500 * storey.Drift, 0.003);
        Assert.Equal(27, 1.2 / storey.Drift, 0.5);
        Assert.Equal(0.77, storey.Curve!.AtDuctility(6), 0.006);
        Assert.Equal(0.46, storey.ShareAt(0.012), 0.005);
    }

    [Fact]
    public void Example_4_5_3_with_the_strength_of_its_two_frames_given()
    {
        var storey = Of(Frame1984 with { ElasticBaseShearN = 10_100e3 }, [Drift(3, 25 / 35.0, 2203, 2 * 1092)], 9, 3500, 6300).Response(3);

        Near.Equal(4979 / (1092 - 581.0), storey.Demand.Ductility!.Value, 0.004);
        Near.Equal(154.9, 3500 * storey.Drift, 0.004);
    }

    [Fact]
    public void Example_4_5_3_with_the_base_shear_from_the_site()
    {
        var storey = Of(Frame1984, [Drift(3, 25 / 35.0, 2203)], 9, 3500, 6300).Response(3);

        // 0.7 × 0.22 × 2.14 / 1.8735 × 56,700 kN is 9,974 kN, where the example has 10,100.
        Near.Equal(0.93867 * 9974e3, storey.Curve!.ElasticShearN);
    }

    [Fact]
    public void Example_4_5_4_walls_to_NZS_4203_1976_take_todays_period_and_strength()
    {
        // Storey shears whose base moment is the example's 36,200 kNm. It prints no drifts of the original design, so these are made up.
        var analysis = Frame1984 with { Standard = LoadingStandard.Nzs4203Of1976, System = SwaySystem.Wall, PeriodS = 0.45 };
        double[] shares = [.. Enumerable.Range(1, 9).Select(storey => 45.0 - (storey * (storey - 1) / 2))];
        var building = Of(analysis, [.. shares.Select((share, i) => Drift(i + 1, 0.1, 36_200 / 3.4 * share / shares.Sum()))], 9, 3400, 1600);
        var spectrum = new Spectrum(0.22, SoilClass.D, 2, null);

        Assert.Equal(0.67, new OriginalDesign(building, analysis, [.. building.Supplied!.Drifts], spectrum, new SettingValues(), new()).PeriodS,
            0.005);

        // Printed as 32,580 kNm, which is 36,200 × 0.9 and not × 0.85 / 0.9.
        Near.Equal(34_189e6, building.Response(9).Curve!.StrengthN);
    }

    [Fact]
    public void Example_4_5_4_scores_from_its_printed_moments_and_drifts()
    {
        // Its 81 and 14 mm cannot be derived from what it prints, so they are given, with its moments and its strength of 32,580 kNm.
        const double Ductility = 4.25, Arm = 9 * 3.4;
        var analysis = Bare with { System = SwaySystem.Wall, Ductility = Ductility, IncludesDuctility = true, BaseStrengthNmm = 32_580e6 };
        var row = Drift(1, 81 / 34.0, 5 * 25_400 / Ductility / Arm) with { PDeltaDrift = 14.0 / 3400, PDeltaShearN = 2700e3 / Arm };
        var storey = Of(analysis, [.. Enumerable.Range(1, 9).Select(number => row with { Storey = number })], 9, 3400, null).Response(9);

        Assert.Equal(4.3, storey.Demand.Ductility!.Value, 0.051);
        Assert.Equal(143, 3400 * storey.Drift, 0.51);
        Assert.Equal(36, 1.5 / storey.Drift, 0.5);

        // Printed as 0.38, which holds the drift modification factor at 1.5 (0.39 by hand). Its own section 3.3.3 eases it at μ = 1.9.
        Assert.Equal(0.468, storey.ShareAt(0.015), 0.001);
    }
}
