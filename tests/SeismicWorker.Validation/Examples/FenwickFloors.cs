using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Fenwick;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Validation.Examples;

/// <summary>Fenwick, Bull and Gardiner (2010), chapter 6.</summary>
internal static class FenwickFloors
{
    public static Source[] All() =>
    [
        new("Fenwick, chapter 6", "Fenwick, Bull and Gardiner (2010): [hollow-core floors](fenwick.md).",
            [.. SupportSteps(), .. Support(), .. FenwickNegativeMoment.All(), .. Shear(), .. Splitting(), .. Torsion()]),
    ];

    private static Comparison[] SupportSteps()
    {
        var seat = new Seat(12_000, 65, false, false, 8, 25, false);
        var movement = new SeatMovement([new(1000, 850, 12_555, 11_255, 0.006, HingeRestraint.U)], 375, 300) { BeamShare = 0.8 };
        var lengths = TrailValues.Of(trail => seat.Available(0.7 * 0.22 * 3 / 1.25, trail));
        var (support, positive) = (Trial(0.01555), Trial(0.0134));
        return
        [
            new("6.4.3: shrinkage (mm)", "7.2", (45 - (seat with { StatedSpallingMm = 0, StatedBearingMm = 0 }).Available(0)) / 1.25),
            new("6.4.3: spalling (mm)", "22.5", lengths.Value("Lloss")),
            new("6.4.3: bearing length (mm)", "3.4", lengths.Value("Lb")),
            new("6.4.3, at its trial of 1.555%: support rotation (rad)", "0.01435", support.Value("θs")),
            new("6.4.3, at its trial: plastic rotation (rad)", "0.01065", support.Value("θp")),
            new("6.4.3, at its trial: material strain ratio", "8.1", support.Value("Msr")),
            new("6.4.3, at its trial: elongation (mm)", "11.3", support.Value("δe")),
            new("6.5.2, at its trial of 1.34%: support rotation (rad)", "0.0122", positive.Value("θs")),
            new("6.5.2, at its trial: material strain ratio", "6.50", positive.Value("Msr")),
            new("6.5.2, at its trial: elongation (mm)", "9.10", positive.Value("δe")),
            new("6.5.2, at its trial: movement (mm)", "10.6", positive.Value("Δ")),
            new("6.5.2: movement allowed (mm)", "10.3", movement.AtLedge(seat.PositiveMomentDrift(movement, 0, 12.9, false), 1, 1)),
        ];

        Trail Trial(double drift) => TrailValues.Of(trail => movement.AtLedge(drift, 1, 1, trail));
    }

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
            new("6.8.1: limit with a 75 mm topping, before Sp (mm)", "6.0", WebSplitting.DisplacementLimit(75, 1)),
            new("6.8.2: limit before Sp (mm)", "6.67", WebSplitting.DisplacementLimit(65, 1)),
            new("6.8.2: Sp", "0.81", SpectralDemand.PerformanceFactor(2, ductileSp: 0.7)),
            new("6.8.2: lift of the unit (mm/rad)", "264", new WebSplitting(8000, 1000, 800, 300, 350).UnitLift(1)),
            new("6.8.2: displacement limit (mm)", "5.4", web.DisplacementLimitMm),
            new("6.8.2: web splitting (%)", "1.25", 100 * web.WebSplittingDrift!.Value),
        ];
    }

    private static Comparison[] Torsion()
    {
        var unit = FenwickTorsionCalculator.Calculate(
            new() { UnitDepthMm = 300, ToppingMm = 75, SpanMm = 12_000, PrestressN = 0.82 * 1377e3, InSituFcMpa = 30 }).Value!;
        var torsion = new UnitTorsion(new(300, 75, 12_000) { InSituFcMpa = 30 }, 0.82 * 1377e3);
        var (box, slab) = (TrailValues.Of(trail => torsion.BoxTwist(trail)), TrailValues.Of(trail => torsion.SlabTwist(trail)));
        return
        [
            new("6.9.2: a third of the prestress (MPa)", "2.3", box.Value("fpc")),
            new("6.9.2: tensile strength (MPa)", "2.14", box.Value("fdt")),
            new("6.9.2: shear flow (N/mm)", "77.25", box.Value("q")),
            new("6.9.2: cracking torque (kNm)", "55.6", unit.CrackingTorqueNmm / 1e6),
            new("6.9.2: twist at cracking (rad)", "0.00716", unit.BoxTwist / 2),
            new("6.9.2: wall of the slab alone (mm)", "35", slab.Value("tc")),
            new("6.9.2: torque of the slab alone (kNm)", "1.73", slab.Value("T"), "It rounds the wall up to 35 mm"),
            new("6.9.2: twist of the slab alone (rad)", "0.0064", unit.SlabTwist, "It rounds up the slab's wall and its stress"),
            new("6.9.2: difference in level (mm)", "17", unit.LevelDifferenceMm),
        ];
    }
}
