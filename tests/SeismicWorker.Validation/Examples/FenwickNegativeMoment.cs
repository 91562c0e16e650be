using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Validation.Examples;

/// <summary>Fenwick, Bull and Gardiner (2010), example 6.6.2 and its Table 6-1.</summary>
internal static class FenwickNegativeMoment
{
    private const string UnknownSection = "It gives neither the outline of its voids nor the height of its mesh";

    private static readonly FenwickUnit Unit = new(300, 75, 12_000, 7);
    private static readonly Starters Starters = new(new(BarType.D, 12, 300), 900, 35);
    private static readonly EndConnection End = new(Unit, Starters, 1995, false, new(2, BarType.D, 12), 400);
    private static readonly CutOffStrength Strength = new(Unit, Slab.Of(75, "665", null, 1995, null, new Notes())!, 1995);

    public static Comparison[] All() => [.. EndMoments(), .. Limits(), .. Table61()];

    private static Comparison[] EndMoments()
    {
        double moment = End.Moment(7.75), startersAlone = new EndConnection(Unit, Starters, 1995, false, null, 0).Moment(7.75);
        double withCellBars = new EndConnection(Unit, Starters, 1995, true, null, 0).Moment(7.75);
        return
        [
            .. Comparison.Series(n => $"6.6.2: stress in the {End.Bars[n - 1].Name.ToLowerInvariant()} (MPa)", "378 361 345",
                End.Bars.Select(bars => End.Force(bars, 7.75, EndCondition.Rotation) / bars.AreaMm2)),
            new("6.6.2: end moment at a 7.75 mm crack (kNm)", "79.1", moment / 1e6) { Remark = "Bar heights are worked back from its stresses" },
            new("6.6.2: end moment at a 3.8 mm crack (kNm)", "72.4", End.Moment(3.8) / 1e6) { Remark = "The same" },
            new Comparison("6.6.2: the hairpins' share of the end moment (%)", "28", 100 * (1 - (startersAlone / moment)))
                .InLastDigit("Its own stresses give 28.7 at these heights"),
            new("6.6.2: moment saved by 16 mm cell bars (kNm)", "16.3", (moment - withCellBars) / 1e6,
                "Its text gives no height for those bars. Ours lie 50 mm up, and have not quite yielded"),
        ];
    }

    private static Comparison[] Limits()
    {
        const string FloorRotation = "It turns the floor by ML/2EI. Its moment falls to nothing at the far end, which gives ML/3EI";
        var section = TrailValues.Of(trail => Strength.At(900, 0, trail));
        var input = new FenwickNegativeMomentInput
        {
            UnitDepthMm = 300,
            ToppingMm = 75,
            SpanMm = 12_000,
            LoadNPerMm = 6,
            VerticalCoefficient = 0,
            Starters = new(BarType.D, 12, 300),
            StarterLengthMm = 900,
            StarterCoverMm = 35,
            YearDesigned = 1995,
            Mesh = "665",
            Hairpins = new(2, BarType.D, 12),
            Strands = 7,
            ColumnDrift = 0.0012,
        };
        return
        [
            new("6.6.2: second moment of area (10⁹ mm⁴)", "4.0", Unit.Stiffness / 30_000 / 1e9),
            new("6.6.2: drift at 7.75 mm (%)", "3.01", 100 * End.Drift(7.75, 0.0012), FloorRotation),
            new("6.6.2: drift at 3.8 mm (%)", "1.71", 100 * End.Drift(3.8, 0.0012), "The same"),
            new("6.6.2: nominal strength at the end of the starters (kNm)", "43", section.Value("Mn"), UnknownSection),
            new("6.6.2: the mesh's share of it (%)", "60",
                100 * section.Value("T") * (section.Value("yt") - section.Value("yc")) / 1e3 / section.Value("Mn"), "The same"),
            new("6.6.2: design strength there (kNm)", "37", FenwickNegativeMomentCalculator.Calculate(input).Value!.CutOffStrengthNmm / 1e6,
                "The same"),
            new("6.6.2: limiting crack, with its strength (mm)", "3.8",
                FenwickNegativeMomentCalculator.Calculate(input with { CutOffStrengthNmm = 37e6 }).Value!.CrackWidthMm!.Value,
                "The bars are near their plateau, so 0.24 kNm moves it this far"),
        ];
    }

    private static Comparison[] Table61()
    {
        // It prints no vertical coefficient. 0.7 × 0.22 × 3 × 0.9 fits its column.
        const double Vertical = 0.4158;
        const string Constant = "It adds a constant 79.1 kNm, where its own column falls along the span";
        double[] metres = [0.5, 1, 1.5, 2];
        double crack = FenwickRules.First(0, 20, each => End.Moment(each) >= 79.1e6);
        var turned = new CutOffMoment(12_000, 6, End, Strength, EndCondition.Rotation);
        return
        [
            Column("gravity moment", "17 33 47 60", x => -Demand(x, 0, 0)),
            Column("vertical seismic moment", "7 15 22 29", x => Demand(x, 0, Vertical) - Demand(x, 0, 0))
                .InLastDigit("It prints no coefficient, and we take 0.416"),
            Column("continuity moment", "75.8 72.5 69.2 65.9", x => Demand(x, crack, 0) - Demand(x, 0, 0)),
            new("Table 6-1: coverage (kNm), at the support", "79.1", turned.Coverage(0, crack) / 1e6),
            Column("coverage", "89 37 37 37", x => turned.Coverage(1000 * x, crack) / 1e6) with { Note = UnknownSection },

            // Recomputed from its own columns at 2 m: 65.9 − 60, with all, half or none of 28.4 for the shaking that it rounds to 29.
            Column("resultant in full shaking", "69.1 61.1 54.1 48.1", x => Demand(x, crack, Vertical)) with { Note = Constant, Recomputed = 34.3 },
            Column("resultant in half shaking", "65.6 53.6 43.1 33.6", x => Demand(x, crack, Vertical / 2))
                with { Note = "The same", Recomputed = 20.1 },
            Column("resultant in no shaking", "62.1 46.1 32.1 19.1", x => Demand(x, crack, 0)) with { Note = "The same", Recomputed = 5.9 },
        ];

        double Demand(double x, double width, double vertical) => turned.Demand(1000 * x, width, vertical) / 1e6;

        Comparison Column(string name, string printed, Func<double, double> ours) =>
            Comparison.Worst(Comparison.Series(n => $"Table 6-1: {name} (kNm), at {metres[n - 1]} m", printed, metres.Select(ours)));
    }
}
