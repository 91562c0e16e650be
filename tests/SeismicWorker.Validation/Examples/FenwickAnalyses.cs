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

    private static readonly ReturnFactor Example44 = new(6600e3, 321e3, 1000e3, 37, 22, 6, 3550, 1.5);

    private static readonly SuppliedAnalysis Static1984 = Bare with
    {
        Standard = LoadingStandard.Nzs4203Of1984,
        Method = AnalysisMethod.Static,
        Sm = 0.64,
        TorsionFactor = 1.05,
    };

    public static Source[] All() =>
    [
        new("Fenwick, chapter 4", "Fenwick, Bull and Gardiner (2010): [scores from an existing analysis](supplied.md).",
            [.. TodaysStandard(), .. Table42(), .. Frame1992(), .. Frame1984(), .. Walls1976Updated(), .. Walls1976()]),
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
        return
        [
            new("4.4: drift at a ductility of 6 (mm)", "88.5", 3550 * StrongEnoughFor(Example44, 6).Drift(1)),
            new("4.4: drift (mm)", "109", 3550 * Example44.Drift(1)),
            new("4.4: %NBSa", "63", scores.NbsA),
            new("4.4: %NBSb", "49", scores.NbsB),
            new("4.4: %NBSb for strength", "70", 100 * Example44.AtDuctility(6)),
            new("4.4: %NBSb for ductility", "62", 600 / Example44.Ductility(1)),
            new("4.4: R for strength", "0.71", Example44.AtDuctility(6)),
        ];
    }

    private static Comparison[] Table42()
    {
        var curve = Example44;
        var pDeltaAlone = curve with { InertialDriftMm = 0, DriftModification = 1 };
        double[] factors = [.. Enumerable.Range(1, 10).Select(tenths => tenths / 10.0)];
        return
        [
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: ductility, at R = {factors[n - 1]}",
                "0.68 1.41 2.19 3.03 3.93 4.90 5.96 7.10 8.35 9.72", factors.Select(r => curve.Ductility(r)))),
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: drift (%), at R = {factors[n - 1]}",
                "0.11 0.27 0.50 0.81 1.09 1.39 1.74 2.13 2.57 3.07", factors.Select(r => 100 * curve.Drift(r)))),
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: P-delta drift (mm), at R = {factors[n - 1]}",
                "0.3 1.0 2.4 4.4 7.2 10.8 15.3 20.8 27.6 35.6", factors.Select(r => 3550 * pDeltaAlone.Drift(r)))).InLastDigit("It rounds 0.25 up"),
            new("4.4, in its text: P-delta drift (mm), at R = 0.9", "17.0", 3550 * pDeltaAlone.Drift(0.9),
                "It divides by 9.72 in place of 6. Its table has 27.6") { Recomputed = 27.6 },
            new("Table 4-2: drift modification, at R = 0.1", "0.97", Modification(0.1), "We never take the factor below 1"),
            Comparison.Worst(Comparison.Series(n => $"Table 4-2: drift modification from R = 0.2, at {factors[n]}",
                "1.14 1.32 1.5 1.5 1.5 1.5 1.5 1.5 1.50", factors.Skip(1).Select(Modification))),
            new("Table 4-2, last row: ductility", "4.22", curve.Ductility(0.53)),
            new("Table 4-2, last row: drift (mm)", "27.8", 3550 * curve.Drift(0.53), "It leaves out the factor of 1.5, which its percentage has")
            {
                Recomputed = 1.5 * 27.8,
            },
            new("Table 4-2, last row: drift (%)", "1.17", 100 * curve.Drift(0.53)),
        ];

        double Modification(double r) => ReturnFactor.EasedDriftModification(curve.DriftModification, curve.Ductility(r));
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
        SuppliedDrift[] drifts = [Drift(1, 52.0 / 3500, 1450) with { PDeltaDrift = 15.0 / 3500, PDeltaShearN = 350e3 }];
        var storey = Response(analysis, drifts, 3500, null);
        var newSp = Response(analysis with { ElasticBaseShearN = 9090e3 }, drifts, 3500, null);
        return
        [
            new("4.5.2, with only Sp changed: ductility", "6.34", newSp.Demand.Ductility!.Value),
            new("4.5.2, with only Sp changed: P-delta shear (kN)", "366", newSp.Curve!.PDeltaShearN / 1e3),
            new("4.5.2, with only Sp changed: inertial drift (mm)", "38.7", 3500 * newSp.Demand.InertialDrift),
            new("4.5.2, with only Sp changed: P-delta drift (mm)", "16.56", 3500 * newSp.Demand.PDeltaDrift!.Value),
            new("4.5.2: inertial drift (mm)", "44.7", 3500 * storey.Demand.InertialDrift),
            new("4.5.2: P-delta shear (kN)", "442", storey.Curve!.PDeltaShearN / 1e3, "350 × 10,500 / 8,700 is 422") { Recomputed = 422.4 },
            new("4.5.2: P-delta drift at a ductility of 6 (mm)", "19.1", 6 * storey.Curve.PDeltaDriftMm, "15 × 10,500 / 8,700 is 18.1")
            {
                Recomputed = 18.1,
            },
            new("4.5.2: drift at a ductility of 6 (mm)", "95.7", 3500 * StrongEnoughFor(storey.Curve, 6).Drift(1), "It follows from that 19.1")
            {
                Recomputed = 1.5 * (44.7 + 18.1),
            },
            new("4.5.2: ductility", "7.62", storey.Demand.Ductility!.Value),
            new("4.5.2: drift (mm)", "101.5", 3500 * storey.Drift),
            new("4.5.2: %NBSb", "41", 1.2 / storey.Drift),
            new("4.5.2: %NBSb for strength", "82", 100 * storey.Curve.AtDuctility(6), "It follows from that 442") { Recomputed = 82.9 },
            new("4.5.2: %NBSb for ductility", "79", 600 / storey.Demand.Ductility.Value),
            new("4.5.2: R for strength", "0.94", storey.Curve.AtDuctility(6), "1,800 / (1,750 + 422) is 0.83") { Recomputed = 0.829 },
            new("4.5.2: R for drift", "0.53", storey.ShareAt(0.012), "0.53 gives a drift of 1.26%, not 1.2%") { Recomputed = 0.510 },
        ];
    }

    private static Comparison[] Frame1984()
    {
        SuppliedDrift[] drifts = [Drift(3, 25.0 / 3500, 2203)];
        var sway = Sway(Static1984 with { ElasticBaseShearN = 10_100e3 }, drifts, 3500, 6300e3);
        var (storey, steps) = (sway.Storeys[0], TrailValues.Of(trail => sway.Explain(3, trail)));
        var fromSite = TrailValues.Of(trail => Sway(Static1984, drifts, 3500, 6300e3).Explain(3, trail));
        var curve = storey.Curve!;
        double designed = curve.ElasticShearN / curve.StrengthN;
        return
        [
            new("4.5.3: period (s)", "1.88", steps.Value("T1")),
            new("4.5.3: elastic base shear, from the site (kN)", "10100", fromSite.Value("Vb"),
                "It shows no working. Ours is 0.7 × 0.22 × 2.14 / T × 56,700 kN. The rows below take its figure"),
            new("4.5.3: elastic storey shear (kN)", "9484", curve.ElasticShearN / 1e3),
            new("4.5.3: strength (kN)", "2080", curve.StrengthN / 1e3),
            new("4.5.3: drift at the design shear (mm)", "8", 35 * steps.Value("δi")),
            new("4.5.3: P-delta shear (kN)", "1162", steps.Value("VP")),
            new("4.5.3, with strength added for P-delta: ductility", "4.56", designed),
            new("4.5.3, with strength added for P-delta: its drift (mm)", "25.7", designed * curve.PDeltaDriftMm),
            new("4.5.3, with strength added for P-delta: whole drift (mm)", "111.2", 3500 * StrongEnoughFor(curve, designed).Drift(1)),
            new("4.5.3: inertial drift (mm)", "48.4", 3500 * storey.Demand.InertialDrift),
            new("4.5.3: P-delta drift (mm)", "54.9", 3500 * storey.Demand.PDeltaDrift!.Value),
            new("4.5.3: ductility", "9.74", storey.Demand.Ductility!.Value),
            new("4.5.3: drift (mm)", "154.9", 3500 * storey.Drift),
            new("4.5.3: %NBSb", "27", 1.2 / storey.Drift),
            new("4.5.3: %NBSb for strength", "65", 100 * curve.AtDuctility(designed)),
            new("4.5.3: %NBSb for ductility", "62", 600 / storey.Demand.Ductility.Value),
            new("4.5.3: R for strength", "0.77", curve.AtDuctility(6)),
            new("4.5.3: R for drift", "0.46", storey.ShareAt(0.012)),
        ];
    }

    private static Comparison[] Walls1976Updated()
    {
        // Storey shears whose base moment is its 36,200 kNm. It prints no drifts of the original design, and these figures need none.
        var analysis = Static1984 with { Standard = LoadingStandard.Nzs4203Of1976, System = SwaySystem.Wall, PeriodS = 0.45 };
        double[] shares = [.. Enumerable.Range(1, 9).Select(storey => 45.0 - (storey * (storey - 1) / 2))];
        var sway = Sway(analysis, [.. shares.Select((share, i) => Drift(i + 1, 0.001, 36_200 / 3.4 * share / shares.Sum()))], 3400, 1600e3);
        double period = TrailValues.Of(trail => sway.Explain(9, trail)).Value("T1");
        return
        [
            new("4.5.4: period (s)", "0.67", period),
            new("4.5.4: base shear at a ductility of 5 (kN)", "1140",
                9 * 1600 * EquivalentStatic.DesignCoefficient(new Spectrum(0.22, SoilClass.D, 2, null), period, 5, 0.7),
                "It names no site, so we take that of 4.5.3"),
            new("4.5.4: strength (kNm)", "32580", sway.Storeys[^1].Curve!.StrengthN / 1e6, "That is 36,200 × 0.9, where it states × 0.85 / 0.9")
            {
                Recomputed = 34_189,
            },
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

    /// <summary>The same storey, with just the strength that the design earthquake needs at a ductility.</summary>
    private static ReturnFactor StrongEnoughFor(ReturnFactor curve, double ductility) =>
        curve with { StrengthN = (curve.ElasticShearN / ductility) + curve.PDeltaShearN };

    private static SuppliedDrift Drift(int storey, double drift, double shearKn) =>
        new() { Direction = Axis.X, Storey = storey, Drift = drift, ShearN = 1e3 * shearKn };

    /// <summary>Of the highest storey given, in a building of nine.</summary>
    private static StoreyResponse Response(SuppliedAnalysis analysis, SuppliedDrift[] drifts, double heightMm, double? weightN) =>
        Sway(analysis, drifts, heightMm, weightN).Storeys[^1];

    private static SuppliedSway Sway(SuppliedAnalysis analysis, SuppliedDrift[] drifts, double heightMm, double? weightN)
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
        return new SuppliedSway(building, analysis, Spectrum.For(building.Site, null, settings, notes)!, settings, notes);
    }
}
