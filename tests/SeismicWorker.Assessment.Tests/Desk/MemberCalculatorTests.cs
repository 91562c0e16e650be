using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Desk;

public class MemberCalculatorTests
{
    private static readonly BeamInput Beam = new() { Section = Sample.Beam, ClearSpanMm = 5600 };
    private static readonly MomentCurvatureInput Column = new() { Section = Sample.Column, AxialN = 720e3, ShearSpanMm = 1400 };

    private static readonly InterfaceShearInput Joint = new()
    {
        Surface = InterfaceSurface.Roughened,
        AreaMm2 = 160e3,
        BarAreaMm2 = 1000,
        FcProbableMpa = 30,
        FyProbableMpa = 300,
    };

    [Fact]
    public void ABeamGainsHoggingStrengthFromItsSlab()
    {
        var bare = BeamCalculator.Calculate(Beam).Value!;
        var flanged = BeamCalculator.Calculate(Beam with { SlabThicknessMm = 125, SlabBars = new(BarType.D, 10, 250), LoadNPerMm = 5 }).Value!;
        Near.Equal(358.7e3, bare.ShearN); // 0.7094 × 0.29 × √30 × 165,000 + 172,790
        Assert.Equal(0.02, bare.SaggingThetaP);
        Assert.Equal(2000, flanged.FlangeWidthMm); // 8 × 125 on each side

        // 628 mm² at 324 MPa, on a lever arm of about 480 mm.
        Near.Equal(98e6, flanged.HoggingMomentNmm - bare.HoggingMomentNmm, 0.03);
    }

    [Fact]
    public void AColumnSectionGivesBothMethodsAndItsCurve()
    {
        var output = MomentCurvatureCalculator.Calculate(Column).Value!;
        Near.Equal(0.008156, output.ThetaP, 3e-3);
        var direct = ColumnCalculator.Calculate(new() { Section = Sample.Column, AxialN = 720e3, ShearSpanMm = 1400 }).Value!;
        Assert.Equal(direct.ThetaP, output.DirectThetaP);
        Assert.Equal("concrete strain", output.LimitedBy);
        Near.Equal(7.788e-06 * output.MomentNmm / 194.91e6, output.EffectiveYieldCurvaturePerMm!.Value, 3e-3);
        Assert.Equal(200, output.Curve.Count);
        Near.Equal(226.66e6, output.Curve[^1].MomentNmm);
    }

    [Fact]
    public void TheSettingLetsABeamExceedItsDirectValue()
    {
        var output = MomentCurvatureCalculator.Calculate(new() { Section = Sample.Beam, IsBeam = true, ShearSpanMm = 2800 }).Value!;
        Near.Equal((8.727e-5 - 5e-6) * 351.63, output.ThetaP, 5e-3);
        Assert.Equal(0.02, output.DirectThetaP);
    }

    [Fact]
    public void ACouplingBeamWarnsOfItsDefaults()
    {
        var result = CouplingBeamCalculator.Calculate(new() { Section = Sample.Beam with { DiagonalBars = Sample.Bars(4, 20) }, ClearSpanMm = 1200 });
        Near.Equal(249.08e3, result.Value!.ShearN); // 2 × 376.99 × 420 / 1271.4
        Assert.Contains(result.Problems, problem => problem.Column == "diagonal_centres_mm");
    }

    [Fact]
    public void AJointCarriesItsFriction() => Near.Equal(340e3, InterfaceShearCalculator.Calculate(Joint with { AxialN = 100e3 }).Value!.ShearN);

    [Fact]
    public void ImpossibleInputIsAnError()
    {
        Refused(BeamCalculator.Calculate(Beam with { LoadNPerMm = 500 }), "load_kn_per_m");
        Refused(BeamCalculator.Calculate(Beam with { SlabThicknessMm = 600 }), "slab_mm");
        Refused(BeamCalculator.Calculate(Beam with { Section = Sample.Beam with { Shape = SectionShape.Circular } }), "shape");
        Refused(MomentCurvatureCalculator.Calculate(Column with { AxialN = double.NaN }), "axial_kn");
        Refused(MomentCurvatureCalculator.Calculate(Column with { IsBeam = true }), "axial_kn");
        Refused(MomentCurvatureCalculator.Calculate(Column with { Section = Sample.Plain(Sample.Column) }), null);
        Refused(InterfaceShearCalculator.Calculate(Joint with { AxialN = -301e3 }), "axial_kn");
        var tooDeep = Sample.Beam with { DiagonalBars = Sample.Bars(4, 20), DiagonalCentresMm = 600 };
        Refused(CouplingBeamCalculator.Calculate(new() { Section = tooDeep, ClearSpanMm = 1200 }), "diagonal_centres_mm");
    }

    private static void Refused<T>(Calculation<T> result, string? column)
        where T : class
    {
        Assert.Null(result.Value);
        Assert.Contains(result.Problems, problem => problem.Severity == Severity.Error && problem.Column == column);
    }
}
