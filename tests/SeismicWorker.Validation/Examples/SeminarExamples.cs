using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.NewBuild;

namespace SeismicWorker.Validation.Examples;

/// <summary>The Concrete NZ seminars TR64 and TR66.</summary>
internal static class SeminarExamples
{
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
        new("Concrete NZ TR64", "The seminar on seismic design.", [.. Modal(), .. Tr64Members()]),
        new("Concrete NZ TR66", "The seminar on NZS 3101 Amendment 3.", Tr66()),
    ];

    private static Comparison[] Modal()
    {
        const string Period = "It multiplies by T in place of T²";
        double[] masses = [339.8, 339.8, 339.8], coefficients = [0.486, 0.702, 0.581], periods = [1.0, 0.285, 0.1515];
        double[][] shapes = [[0.0106, 0.0298, 0.0441], [-0.0322, -0.0322, 0.0295], [0.0423, -0.0319, 0.0114]];
        double[][] forces = [.. shapes.Select((shape, mode) => ModalResponse.Forces(masses, shape, coefficients[mode]))];
        double[][] moves = [.. shapes.Select((shape, mode) => ModalResponse.Displacements(masses, shape, coefficients[mode], periods[mode]))];
        double[] combined = ModalResponse.Srss(moves);
        return
        [
            .. Comparison.Series(mode => $"Participation of mode {mode}", "28.7122 -11.8586 7.4074",
                shapes.Select(shape => ModalResponse.Participation(masses, shape))),
            .. Comparison.Series(mode => $"Effective mass of mode {mode} (t)", "824.39 140.63 54.87",
                shapes.Select(shape => ModalResponse.EffectiveMass(masses, shape))),
            .. Comparison.Series(level => $"Combined force at level {level} (kN)", "1187 1711 2215", ModalResponse.Srss(forces).Select(n => n / 1e3)),
            .. Comparison.Series(storey => $"Combined shear in storey {storey} (kN)", "4060 3450 2215",
                ModalResponse.Srss([.. forces.Select(ModalResponse.StoreyShears)]).Select(n => n / 1e3)),
            new("Displacement of level 1 in mode 2 (mm)", "19", moves[1][0], Period) { Recomputed = 5.41 },
            new("Combined displacement of level 1 (mm)", "42", combined[0], "The same") { Recomputed = 37.17 },
            new("Combined displacement of level 2 (mm)", "105", combined[1], "The same") { Recomputed = 103.48 },
            new("Combined displacement of level 3 (mm)", "154", combined[2]),
        ];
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
            new("Hollow-core: seating (mm)", "134", seating.RequiredMm, "With its cap of 0.036 on the rotation, which the amendment does not have"),
            new("Stair: sliding (mm)", "129", Stair(45).SlidingMm),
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
        return
        [
            new("Beam: plastic rotation (rad)", "0.0179", StrainIndexCalculator.Calculate(beam).Value!.PlasticRotationRad),
            new("Rib: seating (mm)", "137", Seating(rib)),
            new("Rib, nominally ductile: seating (mm)", "84", Seating(rib with { Ductile = false })),
            new("Double tee: seating (mm)", "226", Seating(tee)),
            new("Double tee, armoured: seating (mm)", "147", Seating(tee with { Armoured = true })),
            new("Stair: sliding (mm)", "154", Stair(54).SlidingMm, "Its working shows 72 mm for 54, but its answers follow from 54"),
            new("Stair: elongation (mm)", "58", Stair(54).ElongationMm),
            new("Stair: movement (mm)", "232", Stair(54).MovementMm),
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
