using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Validation.Examples;

/// <summary>Fenwick, Bull and Gardiner (2010), chapter 6.</summary>
internal static class FenwickFloors
{
    public static Source[] All() =>
    [
        new("Fenwick, chapter 6", "Fenwick, Bull and Gardiner (2010): [hollow-core floors](fenwick.md).",
            [.. Support(), .. NegativeMoment(), .. Shear(), .. Splitting(), .. Torsion()]),
    ];

    private static Comparison[] Support()
    {
        var input = new FenwickSupportInput
        {
            SpanMm = 12_000,
            SeatingMm = 65,
            LoadNPerMm = 8,
            VerticalCoefficient = 0.7 * 0.22 * 3 / 1.25,
            BeamDepthMm = 1000,
            LedgeHeightMm = 125,
            BayMm = 12_555,
            HingeSpacingMm = 11_255,
            YieldDrift = 0.006,
            BeamShare = 0.8,
        };
        var seat = FenwickSupportCalculator.Calculate(input).Value!;
        var unfactored = FenwickSupportCalculator.Calculate(input with { FactorElongation = false }).Value!;
        return
        [
            new("6.4.3: reaction (kN)", "66", seat.ReactionN / 1e3),
            new("6.4.3: seating left (mm)", "13.5", seat.AvailableSeatingMm),
            new("6.4.3: loss of support, elongation unfactored (%)", "1.55", 100 * unfactored.LossOfSupportDrift!.Value),
            new("6.4.3: loss of support, by our default (%)", "1.55", 100 * seat.LossOfSupportDrift!.Value,
                "Its sections 6.4.2 and A3.2.1 factor every movement, and so do we. The example leaves elongation out"),
            new("6.5.2: positive moment failure (%)", "1.34", 100 * seat.PositiveMomentDrift!.Value,
                "It stops at a trial that gives 10.6 mm against 10.3 allowed"),
        ];
    }

    private static Comparison[] NegativeMoment()
    {
        const string FloorRotation = "It turns the floor by ML/2EI. Its moment falls to nothing at the far end, which gives ML/3EI";
        var end = new EndConnection(new(300, 75, 12_000, 7), new(new(BarType.D, 12, 300), 900, 35), 1995, false, new(2, BarType.D, 12), 400);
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
            new("6.6.2: end moment at a 7.75 mm crack (kNm)", "79.1", end.Moment(7.75) / 1e6, "Bar heights are worked back from its stresses"),
            new("6.6.2: end moment at a 3.8 mm crack (kNm)", "72.4", end.Moment(3.8) / 1e6, "The same"),
            new("6.6.2: drift at 7.75 mm (%)", "3.01", 100 * end.Drift(7.75, 0.0012), FloorRotation),
            new("6.6.2: drift at 3.8 mm (%)", "1.71", 100 * end.Drift(3.8, 0.0012), "The same"),
            new("6.6.2: strength at the end of the starters (kNm)", "37",
                FenwickNegativeMomentCalculator.Calculate(input).Value!.CutOffStrengthNmm / 1e6,
                "It gives neither the outline of its voids nor the height of its mesh"),
            new("6.6.2: limiting crack, with its strength (mm)", "3.8",
                FenwickNegativeMomentCalculator.Calculate(input with { CutOffStrengthNmm = 37e6 }).Value!.CrackWidthMm!.Value,
                "The bars are near their plateau, so 0.24 kNm moves it this far"),
        ];
    }

    private static Comparison[] Shear()
    {
        var shear = FenwickShearCalculator.Calculate(new()
        {
            UnitDepthMm = 300,
            ToppingMm = 75,
            SpanMm = 12_000,
            DeadLoadNPerMm = 6.6,
            LiveLoadNPerMm = 3,
            SeismicLiveLoadNPerMm = 1.2,
            VerticalCoefficient = 0.3886,
            WebWidthMm = 200,
            StarterCoverMm = 40,
        }).Value!;
        return
        [
            new("6.7.2: vertical coefficient", "0.39",
                FenwickVerticalCalculator.Calculate(new() { Z = 0.22, SoilClass = SoilClass.D }).Value!.VerticalCoefficient),
            new("6.7.2: flexural shear strength (kN)", "65.8", shear.FlexuralShearN / 1e3, "It states d = 335 mm, and its figures follow from 337.5"),
            new("6.7.2: web shear strength (kN)", "98.4", shear.WebShearN / 1e3),
            new("6.7.2: gravity demand (kN)", "70", shear.GravityDemandN / 1e3),
            new("6.7.2: seismic demand (kN)", "54", shear.SeismicDemandN / 1e3, "Its inputs give 44.2 + 18.1") { Recomputed = 62.29 },
        ];
    }

    private static Comparison[] Splitting()
    {
        var web = FenwickWebSplittingCalculator.Calculate(
            new() { ToppingMm = 65, BayMm = 8000, BeamDepthMm = 1000, ColumnDepthMm = 800, LedgeOffsetMm = 350, Ductility = 2 }).Value!;
        return
        [
            new("6.8.2: displacement limit (mm)", "5.4", web.DisplacementLimitMm),
            new("6.8.2: web splitting (%)", "1.25", 100 * web.WebSplittingDrift!.Value),
        ];
    }

    private static Comparison[] Torsion()
    {
        var unit = FenwickTorsionCalculator.Calculate(
            new() { UnitDepthMm = 300, ToppingMm = 75, SpanMm = 12_000, PrestressN = 0.82 * 1377e3, InSituFcMpa = 30 }).Value!;
        return
        [
            new("6.9.2: cracking torque (kNm)", "55.6", unit.CrackingTorqueNmm / 1e6),
            new("6.9.2: twist at cracking (rad)", "0.00716", unit.BoxTwist / 2),
            new("6.9.2: twist of the slab alone (rad)", "0.0064", unit.SlabTwist, "It rounds up the slab's wall and its stress"),
            new("6.9.2: difference in level (mm)", "17", unit.LevelDifferenceMm),
        ];
    }
}
