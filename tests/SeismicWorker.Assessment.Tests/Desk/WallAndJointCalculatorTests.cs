using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tests.Walls;

namespace SeismicWorker.Assessment.Tests.Desk;

/// <summary>The numbers are worked in the tests of the walls and joints themselves.</summary>
public class WallAndJointCalculatorTests
{
    private static readonly WallInput Wall =
        new() { Section = SampleWall.Section, AxialN = 4000e3, ShearSpanMm = 12000, HeightMm = 18000, ClearHeightMm = 3000 };

    private static readonly JointInput Joint = new()
    {
        Column = Sample.Column,
        Beam = Sample.Beam,
        Interior = true,
        BayMm = 6000,
        ColumnLengthMm = 3400,
        AxialN = 480e3,
        BeamMomentsNmm = 300e6,
    };

    private static readonly SlabColumnInput Plate = new() { SlabMm = 200, ColumnWidthMm = 400, GravityShearN = 327e3, FcProbableMpa = 30 };

    private static readonly ColumnBucklingInput Column = new() { Section = Sample.Column, AxialN = 720e3, UnrestrainedLengthMm = 9000 };

    [Fact]
    public void A_wall_that_can_crush_has_half_of_its_drift_capacity()
    {
        var wall = WallCalculator.Calculate(Wall).Value!;
        Near.Equal(0.004 + 0.009542, wall.DriftCapacity, 5e-3);
        Near.Equal(0.006771, wall.SswDriftLimit!.Value, 5e-3);
        Assert.Equal((null, null), (wall.ConnectionDriftLimit, wall.OverstrengthNmm));
    }

    [Fact]
    public void A_wall_that_shear_controls_reports_that_limit()
    {
        var sliding = Wall.Section with { Interface = InterfaceSurface.Smooth };
        var wall = WallCalculator.Calculate(Wall with { Section = sliding, AxialN = 1200e3, ShearSpanMm = 3000, HeightMm = 3000 }).Value!;
        Near.Equal(0.001978, wall.YieldDrift, 5e-3);
        Near.Equal(0.0075, wall.DriftCapacity);
        Assert.True(wall is { ControlledByShear: true, Squat: true, SswDriftLimit: null });
    }

    [Fact]
    public void A_joint_is_compared_with_its_beams()
    {
        var joint = JointCalculator.Calculate(Joint).Value!;
        Near.Equal(909.97e3, joint.ShearN);
        Assert.True(joint is { JointGoverns: false, Ssw: false, BeamBarsSlip: false });
        Assert.True(JointCalculator.Calculate(Joint with { AxialN = 1000e3, TransverseBeams = 1 }).Value!.Ssw);

        // The beam hogs at about 1,257 × 300 × (550 − 27) = 197 kNm.
        Near.Equal(197e6 / 495,
            JointCalculator.Calculate(Joint with { Interior = false, BeamMomentsNmm = null, ColumnLengthMm = null }).Value!.ShearDemandN, 0.02);
    }

    [Fact]
    public void A_slab_under_half_its_punching_strength_is_a_weakness()
    {
        var joint = SlabColumnCalculator.Calculate(Plate).Value!;
        Near.Equal(654.35e3, joint.ShearN);
        Assert.Equal((true, 0.0025), (joint.Ssw, joint.GravityDriftLimit));
    }

    [Fact]
    public void A_column_buckles_on_its_cracked_stiffness()
    {
        // EI = 225.09 kNm / 7.5 × 10⁻⁶.
        var column = ColumnBucklingCalculator.Calculate(Column).Value!;
        Near.Equal(3656.9e3, column.BucklingLoadN, 4e-3);
        Assert.Equal((75, false), (column.Slenderness, column.Buckles));
    }

    [Fact]
    public void Impossible_input_is_an_error_that_names_its_column()
    {
        Refused("axial_kn", WallCalculator.Calculate(Wall with { AxialN = double.NaN }));
        Refused("axial_kn", WallCalculator.Calculate(Wall with { AxialN = -1000e3 }));
        Refused("clear_height_mm", WallCalculator.Calculate(Wall with { ClearHeightMm = 20000 }));
        Refused("fc_probable_mpa", WallCalculator.Calculate(Wall with { Section = Wall.Section with { FcProbableMpa = null } }));
        Refused("bay_m", JointCalculator.Calculate(Joint with { BayMm = 6 }));
        Refused("beam_top_bars", JointCalculator.Calculate(Joint with { Beam = Sample.Beam with { TopBars = [] } }));
        Refused("free_edges", SlabColumnCalculator.Calculate(Plate with { FreeEdges = 3 }));
        Refused("axial_kn", ColumnBucklingCalculator.Calculate(Column with { AxialN = 9e6 }));
    }

    private static void Refused<T>(string column, Calculation<T> calculation)
        where T : class
    {
        Assert.Null(calculation.Value);
        Assert.Equal(column, Assert.Single(calculation.Problems, problem => problem.Severity == Severity.Error).Column);
    }
}
