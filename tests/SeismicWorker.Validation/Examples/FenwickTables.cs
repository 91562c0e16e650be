using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Validation.Examples;

/// <summary>Fenwick, Bull and Gardiner (2010): the tables of chapters 3 and 6, and the appendix.</summary>
internal static class FenwickTables
{
    // Across: soils B, C and D.
    private static readonly (double Z, double Ductility, double PeriodS, string Printed)[] Table32 =
    [
        (0.13, 1, 0.2, "0.21 0.27 0.27"),
        (0.13, 2, 0.1, "0.17 0.21 0.22"),
        (0.13, 2, 0.2, "0.15 0.19 0.19"),
        (0.13, 2, 0.3, "0.14 0.17 0.17"),
        (0.40, 1, 0.2, "0.66 0.82 0.84"),
        (0.40, 2, 0.1, "0.52 0.65 0.67"),
        (0.40, 2, 0.2, "0.46 0.58 0.59"),
        (0.40, 2, 0.3, "0.41 0.51 0.53"),
        (0.22, 1, 0.2, "0.36 0.45 0.46"),
        (0.22, 2, 0.1, "0.29 0.35 0.36"),
        (0.22, 2, 0.2, "0.25 0.32 0.32"),
        (0.22, 2, 0.3, "0.23 0.29 0.29"),
    ];

    // Across: hc/hb of 1.2, 1.0, 0.8 and 0.6, each for Grade 300 and then 500.
    private static readonly (double Span, double Rotation, string Printed)[] Table62 =
    [
        (10, 0.030, "2.57 2.67 2.32 2.43 2.07 2.19 1.83 1.94"),
        (10, 0.025, "2.16 2.27 1.96 2.07 1.76 1.87 1.55 1.67"),
        (10, 0.020, "1.76 1.87 1.60 1.71 1.44 1.55 1.28 1.39"),
        (10, 0.015, "1.36 1.47 1.24 1.35 1.12 1.23 1.00 1.12"),
        (10, 0.010, "0.96 1.06 0.88 0.99 0.80 0.92 0.72 0.83"),
        (8, 0.030, "2.38 2.45 2.16 2.23 1.93 2.01 1.70 1.78"),
        (8, 0.025, "2.00 2.07 1.82 1.89 1.63 1.70 1.44 1.51"),
        (8, 0.020, "1.69 1.69 1.48 1.55 1.33 1.40 1.17 1.25"),
        (8, 0.015, "1.24 1.31 1.13 1.21 1.02 1.10 0.91 0.99"),
        (8, 0.010, "0.86 0.93 0.79 0.86 0.72 0.80 0.65 0.73"),
        (6, 0.030, "2.30 2.33 2.08 2.11 1.85 1.88 1.62 1.65"),
        (6, 0.025, "1.93 1.95 1.74 1.77 1.55 1.58 1.36 1.39"),
        (6, 0.020, "1.55 1.57 1.40 1.43 1.25 1.28 1.10 1.13"),
        (6, 0.015, "1.17 1.20 1.06 1.09 0.95 0.98 0.83 0.87"),
        (6, 0.010, "0.79 0.82 0.72 0.75 0.65 0.68 0.57 0.61"),
        (4, 0.030, "1.80 1.80 1.68 1.69 1.53 1.54 1.37 1.38"),
        (4, 0.025, "1.50 1.50 1.40 1.41 1.28 1.29 1.14 1.15"),
        (4, 0.020, "1.20 1.20 1.12 1.13 1.03 1.04 0.92 0.93"),
        (4, 0.015, "0.90 0.91 0.84 0.85 0.77 0.78 0.69 0.70"),
        (4, 0.010, "0.60 0.61 0.57 0.57 0.52 0.53 0.47 0.48"),
    ];

    public static Source[] All() =>
        [new("Fenwick, tables and appendix", "Fenwick, Bull and Gardiner (2010).", [.. Chapter3(), .. BeamLift(), .. Sections(), .. Appendix()])];

    private static Comparison[] Chapter3()
    {
        double[] along = [0, 0.1, 0.2, 0.3, 0.4, 0.5], strengths = [30, 50];
        SoilClass[] soils = [SoilClass.B, SoilClass.C, SoilClass.D];
        var coefficients = Table32.SelectMany(row => Comparison.Series(
            n => $"Table 3.2: vertical coefficient, Z = {row.Z}, μ = {row.Ductility}, {row.PeriodS} s, soil {soils[n - 1]}", row.Printed,
            soils.Select(soil =>
                VerticalShaking.Coefficient(new Spectrum(row.Z, soil, 2, null), row.Ductility, row.Ductility == 1 ? 1 : 0.9, row.PeriodS))));
        return
        [
            Comparison.Worst(Comparison.Series(n => $"Table 3.1: shear, at {along[n - 1]} of the span", "0.5 0.47 0.40 0.28 0.15",
                along.Select(x => VerticalShaking.ShearShare(x)))),
            Comparison.Worst(Comparison.Series(n => $"Table 3.1: moment, at {along[n]} of the span", "0.05 0.09 0.13 0.15 0.16",
                along.Skip(1).Select(x => VerticalShaking.MomentShare(x)))),
            Comparison.Worst(coefficients).InLastDigit("The table needs Sp = 0.9 at μ = 2, although section 3.5.1 recommends 0.8"),
            Comparison.Worst(Comparison.Series(_ => "Table 3.3: tensile strength (MPa)", "1.98 2.9 3.84 2.78 4.1 5.40",
                strengths.Select(fc => FenwickRules.TensileStrength(fc)).SelectMany(ft => new[] { ft.Lower, ft.Mean, ft.Upper }))),
        ];
    }

    private static Comparison[] BeamLift()
    {
        Comparison[] cells =
        [
            .. Table62.SelectMany(row => Comparison.Series(
                n => $"Table 6-2: lift (% of depth), L/hb = {row.Span}, {row.Rotation} rad, column {n}", row.Printed,
                Enumerable.Range(0, 8).Select(cell =>
                    new WebSplitting(1000 * row.Span, 1000, 1200 - (200 * (cell / 2)), cell % 2 == 0 ? 300 : 500, 0).BeamLift(row.Rotation) / 10))),
        ];
        var misprinted = cells[8 * Array.FindIndex(Table62, row => row is { Span: 8, Rotation: 0.020 })];
        var end = new WebSplitting(8000, 1000, 800, 300, 350);
        double[] rotations = [0.030, 0.025, 0.020, 0.015, 0.010];
        return
        [
            misprinted with { Note = "It repeats the next cell. Those above and below are 2.00 and 1.24", Recomputed = 1.62 },
            Comparison.Worst(cells.Where(cell => cell != misprinted)).InLastDigit("We have not found why"),
            Comparison.Worst(Comparison.Series(n => $"Table 6-3: lift of the unit (mm), at {rotations[n - 1]} rad", "7.9 6.6 5.3 4.0 2.6",
                rotations.Select(rotation => end.UnitLift(rotation)))),
            Comparison.Worst(Comparison.Series(n => $"Table 6-3: lift of the beam (mm), at {rotations[n - 1]} rad", "19.3 16.3 13.3 10.2 7.2",
                rotations.Select(rotation => end.BeamLift(rotation)))),
            Comparison.Worst(Comparison.Series(n => $"Table 6-3: their difference (mm), at {rotations[n - 1]} rad", "11.4 9.7 8.0 6.2 4.6",
                rotations.Select(rotation => end.BeamLift(rotation) - end.UnitLift(rotation)))).InLastDigit("It subtracts rounded figures"),
        ];
    }

    /// <summary>The product takes these properties as listed. The rows test the voids that it idealises from them, and its density.</summary>
    private static Comparison[] Sections()
    {
        var units = HollowCoreSection.Standard;
        return
        [
            Column("area left by our voids (m²)", "0.1192 0.1606 0.2079", unit => Strips(unit).Sum(unit.WidthAt) / 1e6),
            Column("second moment left by our voids (10⁹ mm⁴)", "0.65 2.04 4.194",
                unit => Strips(unit).Sum(y => unit.WidthAt(y) * Math.Pow(y - (unit.DepthMm / 2), 2)) / 1e9)
                with { Note = "Our voids are idealised, and size only the compression zone and the bearing. Stiffness takes the listed figure" },
            Column("weight (kPa)", "2.40 3.20 4.26", unit => new FenwickUnit(unit.DepthMm, 0, 12_000).SelfWeightNPerMm / 1.2)
                with { Note = "We take 24 kN/m³" },
        ];

        static IEnumerable<double> Strips(HollowCoreSection unit) => Enumerable.Range(0, (int)unit.DepthMm).Select(mm => mm + 0.5);

        Comparison Column(string name, string printed, Func<HollowCoreSection, double> ours) =>
            Comparison.Worst(Comparison.Series(n => $"Appendix 2A: {name}, {units[n - 1].DepthMm} mm unit", printed, units.Select(ours)));
    }

    private static double WebCrackingKn(double depthMm)
    {
        var unit = new FenwickUnit(depthMm, 75, 12_000) { UnitFcMpa = 50 };
        return new NegativeZoneShear(unit, unit.UsualWebWidthMm, depthMm, 0, 0).WebCracking / 1e3;
    }

    private static Comparison[] Appendix() =>
    [
        new("Table A-1: spalling on a 35 mm seat (mm)", "11.4", Seat.Spalling(35, false), "The table is of tests, and ours is its Equation A1"),
        new("Table A-1: spalling on a 75 mm seat (mm)", "31.7", Seat.Spalling(75, false), "The same"),
        new("Table A-1: spalling on a 50 mm seat (mm)", "27.4", Seat.Spalling(50, false), "The same. The factor of 1.25 then covers the test"),
        new("Equation A-5: web cracking of a 300 mm unit (kN)", "100", WebCrackingKn(300), "It says only \"close to 100\""),
        new("Equation A-5: web cracking of a 200 mm unit (kN)", "100", WebCrackingKn(200), "The same"),
        new("A7.3: lift of the beam (mm)", "11.61", new WebSplitting(6000, 750, 750, 300, 0).BeamLift(0.021))
        {
            Remark = "It prints no sizes. A 750 mm beam and column in a 6 m bay are worked back from this figure",
        },
        new("A7.3: limit with a 75 mm topping (mm)", "7.5", 1.25 * WebSplitting.DisplacementLimit(75, 1)),
        new("A7.3: limit with a 65 mm topping (mm)", "8.8", 1.25 * WebSplitting.DisplacementLimit(65, 1), "750 / 90 is 8.33") { Recomputed = 8.33 },
    ];
}
