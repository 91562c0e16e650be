using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Diaphragms;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.NewBuild;

namespace SeismicWorker.Validation.Examples;

/// <summary>The Concrete NZ seminars TR64 and TR66.</summary>
internal static class SeminarExamples
{
    private const string Copied = "Taken as printed, so this checks only the copying";

    private static readonly StrainIndexInput Beam = new()
    {
        DepthMm = 750,
        FyMpa = 300,
        SpanMm = 5800,
        ColumnDepthMm = 800,
        DesignDriftRad = 1.5 * 16 / 3200,
        YieldDriftRad = 12.0 / 3200,
    };

    public static Source[] All() =>
    [
        new("Concrete NZ TR64", "The seminar on seismic design.", [.. Modal(), .. Tr64Members(), .. Tr64Rules()]),
        new("Concrete NZ TR66", "The seminar on NZS 3101 Amendment 3.", Tr66()),
    ];

    private static Comparison[] Modal()
    {
        const string Period = "It multiplies by T in place of T²";
        double[] masses = [339.8, 339.8, 339.8], coefficients = [0.486, 0.702, 0.581], periods = [1.0, 0.285, 0.1515];
        double[][] shapes = [[0.0106, 0.0298, 0.0441], [-0.0322, -0.0322, 0.0295], [0.0423, -0.0319, 0.0114]];
        double[][] forces = [.. shapes.Select((shape, mode) => ModalResponse.Forces(masses, shape, coefficients[mode]))];
        double[][] moves =
        [
            .. shapes.Select((shape, mode) =>
                Array.ConvertAll(shape, phi => phi * ModalResponse.Amplitude(masses, shape, coefficients[mode], periods[mode]))),
        ];
        double[] combined = Combined(moves), byHand = [5.41, 5.41, -4.957, 1.038, -0.783, 0.280];
        return
        [
            .. Comparison.Series(mode => $"Participation of mode {mode}", "28.7122 -11.8586 7.4074",
                shapes.Select(shape => ModalResponse.Participation(masses, shape))),
            .. Comparison.Series(mode => $"Effective mass of mode {mode} (t)", "824.39 140.63 54.87",
                shapes.Select(shape => ModalResponse.Forces(masses, shape, 1).Sum() / Units.GravityMmPerS2)),
            Comparison.Worst(Comparison.Series(n => $"Force {Cell(n, "at level")} (kN)", "493 1386 2051 894 894 -819 607 -458 164",
                forces.SelectMany(mode => mode).Select(n => n / 1e3))),
            Comparison.Worst(Comparison.Series(n => $"Shear {Cell(n, "in storey")} (kN)", "3930 3437 2051 968 75 -819 313 -294 164",
                forces.SelectMany(ModalResponse.StoreyShears).Select(n => n / 1e3))),
            .. Comparison.Series(level => $"Combined force at level {level} (kN)", "1187 1711 2215", Combined(forces).Select(n => n / 1e3))
                .Select((row, index) => index == 0 ? row with { Note = "It combines the modes by SRSS, and we by CQC" } : row),
            .. Comparison.Series(storey => $"Combined shear in storey {storey} (kN)", "4060 3450 2215",
                Combined([.. forces.Select(ModalResponse.StoreyShears)]).Select(n => n / 1e3)),
            .. Comparison.Series(n => $"Displacement {Cell(n, "of level")} (mm)", "37 103 153", moves[0]),
            .. Comparison.Series(n => $"Displacement {Cell(n + 3, "of level")} (mm)", "19 19 -17 7 -5 2", [.. moves[1], .. moves[2]])
                .Select((row, index) => row with { Note = index == 0 ? Period : "The same", Recomputed = byHand[index] }),
            new("Combined displacement of level 1 (mm)", "42", combined[0], "The same") { Recomputed = 37.17 },
            new("Combined displacement of level 2 (mm)", "105", combined[1], "The same") { Recomputed = 103.48 },
            new("Combined displacement of level 3 (mm)", "154", combined[2]),
        ];

        double[] Combined(double[][] modes) =>
            [.. masses.Select((_, floor) => ModalResponse.Cqc(periods)(Array.ConvertAll(modes, mode => mode[floor])))];

        static string Cell(int n, string place) => $"{place} {((n - 1) % 3) + 1} in mode {((n - 1) / 3) + 1}";
    }

    private static Comparison[] Tr64Members()
    {
        var hinge = StrainIndexCalculator.Calculate(Beam).Value!;
        var seating = SeatingCalculator.Calculate(new()
        {
            SpanMm = 10_000,
            BeamDepthMm = 900,
            PlasticRotationRad = 0.02,
            SupportRotationRad = 0.036 * 0.7 / 1.5,
            SeatHeightMm = 175,
            CoverMm = 25,
            LedgeBarMm = 20,
            UnitSpallingMm = 15,
            ShorteningMm = 6,
            ToleranceMm = 12.5,
        }).Value!;
        return
        [
            new("Beam: yield curvature (rad/km)", "4", 1e6 * hinge.YieldCurvaturePerMm),
            new("Beam: hinge length (mm)", "375", hinge.HingeLengthMm),
            new("Beam: plastic rotation (rad)", "0.0047", hinge.PlasticRotationRad),
            new("Beam: strain index", "4.1", hinge.StrainIndex),
            new("Elongation of a hinge (mm)", "11", PeakMovement.Elongation(0.012, 800, 680)),
            new("Its upper bound (mm)", "29", PeakMovement.Elongation(0.1, 800, 680)),
            new("Hollow-core: elongation before the bound (mm)", "46",
                PeakMovement.Elongation(PeakMovement.AtMce(0.02, 0.7), double.PositiveInfinity, 800), "2.6 × 0.01 × 800 × 1.5 / 0.7 is 44.6")
            {
                Recomputed = 44.57,
            },
            new("Hollow-core: elongation (mm)", "32.4", seating.ElongationMm),
            new("Hollow-core: peak rotation before its cap (rad)", "0.043", PeakMovement.AtMce(0.02, 0.7)),
            new("Hollow-core: loss by rotation (mm)", "6.3", seating.RotationMm),
            new("Hollow-core: ledge spalling (mm)", "51", seating.LedgeSpallingMm),
            new("Hollow-core: seating (mm)", "134", seating.RequiredMm)
            {
                Remark = "With its cap of 0.036 on the rotation, which the amendment does not have",
            },
            new("Stair: sliding (mm)", "129", Stair(45).SlidingMm),
            new("Stair: movement (mm)", "200", Stair(45).MovementMm, "It says only \"over 200\""),
        ];
    }

    private static Comparison[] Tr64Rules()
    {
        HingeMember[] members = [HingeMember.Beam, HingeMember.Wall, HingeMember.ConfinedWall];
        double[] limits = [.. members.SelectMany(member => Enum.GetValues<Detailing>().Select(detailing => StrainIndex.Limit(member, detailing)))];
        return
        [
            new("Overstrength for diaphragms, least", "1.75", Pesa.EstimatedOverstrength(0.9)) { Remark = "φ = 0.85 and Sp = 0.9 are inferred" },
            new("Overstrength for diaphragms, most", "2.25", Pesa.EstimatedOverstrength(0.7)) { Remark = "φ = 0.85 and Sp = 0.7 are inferred" },
            Comparison.Worst(Comparison.Series(_ => "Limit on the strain index, the worst of nine", "3 11 19 4 6 14 9 16 0.8",
                [.. limits[..6], .. limits[7..], StrainIndex.Limit(HingeMember.SingleLayerWall, Detailing.None)])) with { Remark = Copied },
        ];
    }

    private static Comparison[] Tr66()
    {
        const string Balanced = "It states a factor of 0.75 on the balanced ratio, and then leaves it out";
        var rib = new SeatingInput
        {
            SpanMm = 7500,
            BeamDepthMm = 700,
            PlasticRotationRad = 0.0179,
            SupportRotationRad = 0.0153,
            SeatHeightMm = 125,
            CoverMm = 25,
        };
        var tee = rib with { SpanMm = 10_000, Hinges = 4, SeatHeightMm = 200, BearingLengthMm = 20 };
        var beam = Beam with { DepthMm = 700, SpanMm = 8000, DesignDriftRad = 0.0153, YieldDriftRad = 0 };
        var (ribs, tees) = (SeatingCalculator.Calculate(rib).Value!, SeatingCalculator.Calculate(tee).Value!);
        double peak = PeakMovement.AtMce(0.0179, 0.7);
        return
        [
            new("Beam: plastic rotation (rad)", "0.0179", StrainIndexCalculator.Calculate(beam).Value!.PlasticRotationRad),
            new("Beam: peak rotation (rad)", "0.0384", peak),
            new("Beam: elongation before the bound (mm)", "30", PeakMovement.Elongation(peak, double.PositiveInfinity, 600)),
            new("Rib: elongation (mm)", "25", ribs.ElongationMm),
            new("Rib: loss by rotation (mm)", "4", ribs.RotationMm),
            new("Rib: ledge spalling (mm)", "49", ribs.LedgeSpallingMm),
            new("Rib: shortening (mm)", "2", ribs.ShorteningMm),
            new("Rib: seating (mm)", "137", Seating(rib)),
            new("Rib, nominally ductile: seating (mm)", "84", Seating(rib with { Ductile = false })),
            new("Double tee: elongation (mm)", "100", tees.ElongationMm),
            new("Double tee: loss by rotation (mm)", "7", tees.RotationMm),
            new("Double tee: shortening (mm)", "3", tees.ShorteningMm),
            new("Double tee: seating (mm)", "226", Seating(tee)),
            new("Double tee, armoured: seating (mm)", "147", Seating(tee with { Armoured = true })),
            new("Stair: sliding (mm)", "154", Stair(54).SlidingMm) { Remark = "Its working shows 72 mm for 54, but its answers follow from 54" },
            new("Stair: elongation (mm)", "58", Stair(54).ElongationMm),
            new("Stair: movement (mm)", "232", Stair(54).MovementMm),
            new("Wall: coefficient on √f′c/fy for end steel", "0.5", WallLimits.LeastEndRatio(1, 1, ductile: true)) { Remark = Copied },
            new("Wall with one curtain: φ", "0.7", WallLimits.AxialLimit(1, 1, curtains: 1) / 0.3) { Remark = "The same" },
            new("Table 2.5: nominal ductility", "1.25", WallLimits.NominalDuctility) { Remark = "The same" },
            new("Wall with one curtain, 30 MPa: most steel (%)", "1.18", MostSteel(30), Balanced) { Recomputed = 0.75 * 1.18 },
            new("Wall with one curtain, 50 MPa: most steel (%)", "1.6", MostSteel(50), "The same") { Recomputed = 0.75 * 1.6 },
        ];
    }

    private static double Seating(SeatingInput input) => SeatingCalculator.Calculate(input).Value!.RequiredMm;

    private static StairLedgeOutput Stair(double displacementMm) =>
        StairLedgeCalculator.Calculate(new() { StoreyDisplacementMm = displacementMm, BeamDepthMm = 800 }).Value!;

    private static double MostSteel(double fc) => 100 * WallLimitsCalculator.Calculate(new()
    {
        LengthMm = 4000,
        ThicknessMm = 250,
        FcSpecifiedMpa = fc,
        FyMpa = 500,
        EndSteelMm2 = 750,
        WebSteelMm2 = 2800,
        AxialN = 2e6,
        Curtains = 1,
    }).Value!.GreatestRatio!.Value;
}
