using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Supplied;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Validation.Examples;

/// <summary>Fenwick, Bull and Gardiner (2010), chapter 4.</summary>
internal static class FenwickAnalyses
{
    private static readonly SuppliedAnalysis Bare = new()
    {
        Direction = Axis.X,
        Standard = LoadingStandard.Nzs1170,
        System = SwaySystem.Frame,
        PeriodS = 1.5,
        IncludesDuctility = true,
        IncludesPDelta = false,
        IncludesDriftModification = false,
    };

    public static Source[] All() =>
    [
        new("Fenwick, chapter 4", "Fenwick, Bull and Gardiner (2010): [scores from an existing analysis](supplied.md).",
            [.. TodaysStandard(), .. Frame1992(), .. Frame1984(), .. Walls1976()]),
    ];

    private static Comparison[] TodaysStandard()
    {
        var scores = ReturnFactorCalculator.Calculate(new()
        {
            ElasticShearN = 6600e3,
            PDeltaShearN = 321e3,
            StrengthN = 1000e3,
            InertialDriftMm = 37,
            PDeltaDriftMm = 22,
            ReferenceDuctility = 6,
            StoreyHeightMm = 3550,
            DriftModification = 1.5,
            DriftLimit = 0.015,
        }).Value!;
        var curve = new ReturnFactor(6600e3, 321e3, 1000e3, 37, 22, 6, 3550, 1.5);
        double[] factors = [.. Enumerable.Range(1, 10).Select(tenths => tenths / 10.0)];
        return
        [
            new("4.4: %NBSa", "63", scores.NbsA),
            new("4.4: %NBSb", "49", scores.NbsB),
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: ductility, at R = {factors[n - 1]}",
                "0.68 1.41 2.19 3.03 3.93 4.90 5.96 7.10 8.35 9.72", factors.Select(r => curve.Ductility(r)))),
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: drift (%), at R = {factors[n - 1]}",
                "0.11 0.27 0.50 0.81 1.09 1.39 1.74 2.13 2.57 3.07", factors.Select(r => 100 * curve.Drift(r)))),
        ];
    }

    private static Comparison[] Frame1992()
    {
        var analysis = Bare with
        {
            Standard = LoadingStandard.Nzs4203Of1992,
            Method = AnalysisMethod.Modal,
            Ductility = 6,
            IncludesPDelta = true,
            ElasticBaseShearN = 10_500e3,
        };
        var storey = Response(analysis, [Drift(1, 52.0 / 3500, 1450) with { PDeltaDrift = 15.0 / 3500, PDeltaShearN = 350e3 }], 3500, null);
        return
        [
            new("4.5.2: inertial drift (mm)", "44.7", 3500 * storey.Demand.InertialDrift),
            new("4.5.2: P-delta shear (kN)", "442", storey.Curve!.PDeltaShearN / 1e3, "350 × 10,500 / 8,700 is 422") { Recomputed = 422.4 },
            new("4.5.2: ductility", "7.62", storey.Demand.Ductility!.Value),
            new("4.5.2: drift (mm)", "101.5", 3500 * storey.Drift),
            new("4.5.2: %NBSb", "41", 1.2 / storey.Drift),
            new("4.5.2: R for strength", "0.94", storey.Curve.AtDuctility(6), "1,800 / (1,750 + 422) is 0.83") { Recomputed = 0.829 },
            new("4.5.2: R for drift", "0.53", storey.ShareAt(0.012), "0.53 gives a drift of 1.26%, not 1.2%") { Recomputed = 0.510 },
        ];
    }

    private static Comparison[] Frame1984()
    {
        var analysis = Bare with
        {
            Standard = LoadingStandard.Nzs4203Of1984,
            Method = AnalysisMethod.Static,
            Sm = 0.64,
            TorsionFactor = 1.05,
            ElasticBaseShearN = 10_100e3,
        };
        var storey = Response(analysis, [Drift(3, 25.0 / 3500, 2203)], 3500, 6300e3);
        return
        [
            new("4.5.3: inertial drift (mm)", "48.4", 3500 * storey.Demand.InertialDrift),
            new("4.5.3: P-delta drift (mm)", "54.9", 3500 * storey.Demand.PDeltaDrift!.Value),
            new("4.5.3: ductility", "9.74", storey.Demand.Ductility!.Value),
            new("4.5.3: drift (mm)", "154.9", 3500 * storey.Drift),
            new("4.5.3: %NBSb", "27", 1.2 / storey.Drift),
            new("4.5.3: R for strength", "0.77", storey.Curve!.AtDuctility(6)),
            new("4.5.3: R for drift", "0.46", storey.ShareAt(0.012)),
        ];
    }

    private static Comparison[] Walls1976()
    {
        // Its 81 and 14 mm cannot be derived from what it prints, so they are given, with its moments and its strength.
        const double Ductility = 4.25, Arm = 9 * 3.4;
        var analysis = Bare with { System = SwaySystem.Wall, Ductility = Ductility, BaseStrengthNmm = 32_580e6 };
        var row = Drift(1, 81.0 / 3400, 5 * 25_400 / Ductility / Arm) with { PDeltaDrift = 14.0 / 3400, PDeltaShearN = 2700e3 / Arm };
        var storey = Response(analysis, [.. Enumerable.Range(1, 9).Select(number => row with { Storey = number })], 3400, null);
        return
        [
            new("4.5.4, from its printed drifts and strength: ductility", "4.3", storey.Demand.Ductility!.Value, "It rounds 4.25 up"),
            new("4.5.4: drift (mm)", "143", 3400 * storey.Drift),
            new("4.5.4: %NBSb", "36", 1.5 / storey.Drift),
            new("4.5.4: R for drift", "0.38", storey.ShareAt(0.015),
                "It holds the drift modification factor at 1.5. We ease it at low ductility, as its section 3.3.3 does"),
        ];
    }

    private static SuppliedDrift Drift(int storey, double drift, double shearKn) =>
        new() { Direction = Axis.X, Storey = storey, Drift = drift, ShearN = 1e3 * shearKn };

    /// <summary>Of the highest storey given, in a building of nine.</summary>
    private static StoreyResponse Response(SuppliedAnalysis analysis, SuppliedDrift[] drifts, double heightMm, double? weightN)
    {
        var building = new Building
        {
            Id = "Example",
            Site = new() { Z = 0.22, FaultDistanceKm = 100, SoilClass = SoilClass.D, ImportanceLevel = 2 },
            YearDesigned = 1985,
            Storeys = [.. Enumerable.Repeat(new Storey { HeightMm = heightMm, WeightN = weightN }, 9)],
            Lines = [],
            Sections = [],
            Floors = [],
            Supplied = new() { Analyses = [analysis], Drifts = drifts },
        };
        var (notes, settings) = (new Notes(), new SettingValues());
        return new SuppliedSway(building, analysis, Spectrum.For(building.Site, null, settings, notes)!, settings, notes)
            .Storeys.Single(each => each.Row.Storey == drifts[^1].Storey);
    }
}
