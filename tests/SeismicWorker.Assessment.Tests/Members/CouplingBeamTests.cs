using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Members;

public class CouplingBeamTests
{
    private static readonly Section Diagonal = Sample.Beam with { DiagonalBars = Sample.Bars(4, 20), DiagonalCentresMm = 400 };

    [Fact]
    public void DiagonalsCarryTheShear()
    {
        // V = 2 × 1256.6 × 300 × 0.31623. βv = 4.879 and φy = 5e-6, so Δy/Lc = 0.004879.
        var beam = Of(Diagonal, 1200);
        Near.Equal(238.43e3, beam.Shear);
        Near.Equal(143.06e6, beam.EndMoment);
        Near.Equal(0.004879, beam.YieldDrift);
        Near.Equal(143.06e6 * 1200 / (6 * 0.004879), beam.Stiffness);
        Near.Equal(0.025121, beam.Rotation);
        Near.Equal(0.030121, Of(Diagonal with { Detailing = Detailing.Ductile }, 1200).Rotation);
    }

    [Fact]
    public void ShortAnchorageCutsStrengthAndRotation()
    {
        var beam = Of(Diagonal with { BottomAnchorageMm = 300 }, 1200);
        Near.Equal(0.83679 * 238.43e3, beam.Shear); // 1.25 × (300 / 547.7)^(2/3)
        Assert.Equal(0.015, beam.Rotation);
    }

    [Theory]
    [InlineData(false, true, 0.1, 0.025)]
    [InlineData(false, true, 0.4, 0.022)]
    [InlineData(false, false, 0.4, 0.014)]
    [InlineData(false, false, 0.7, 0.010)]
    [InlineData(true, true, 0.4, 0.0176)]
    [InlineData(true, false, 0.4, 0.0096)]
    public void TheTablesMatchTheirPrintedFormulas(bool shear, bool wellTied, double stress, double expected) =>
        Near.Equal(expected, CouplingBeam.TabledDrift(shear, wellTied, stress));

    [Fact]
    public void OnlyAShortBeamWithContinuousBarsIsDoubled()
    {
        // Vy is about 150 kN, or 0.16 bw d √f′c, and Vs = 173 kN. βv = 3.909, so Δy/Lc = 0.006515.
        var continuous = Sample.Beam with { BarsContinuous = true };
        Near.Equal(0.025 - 0.006515, Of(Sample.Beam, 2000).Rotation);
        Near.Equal(0.050 - 0.006515, Of(continuous, 2000).Rotation);
        Assert.Equal(Of(Sample.Beam, 2600).Rotation, Of(continuous, 2600).Rotation);

        // C5.29: 18 × 5e-6 × 250.
        Near.Equal(0.0225, Of(Sample.Beam with { Detailing = Detailing.Ductile }, 2000).Rotation);
    }

    [Fact]
    public void AWeakWebIsControlledByShear()
    {
        // Vc = 1.5 × 0.7094 × 0.29 × √30 × 300 × 554 = 280.9 kN and Vs = 56.55 × 300 × 554 / 400 = 23.5 kN, or 0.3344 bw d √f′c.
        var beam = Of(Sample.Beam with { Ties = Sample.Ties(400, 6) }, 800);
        Assert.True(beam.ControlledByShear);
        Near.Equal(304.4e3, beam.Shear);
        Near.Equal(0.016 - (0.016 * 0.3344), beam.YieldDrift + beam.Rotation);
    }

    // d = 540 and Vy ≈ 2,463 × 540 × 480 / 1,300 = 491 kN, or 0.55 bw d √f′c. With s > d/3, Table C5.9 gives 1%.
    // It would yield at βv φy Lc / 3 = 3.1235 × 9e-6 × 1,300 / 3 = 1.2182%.
    [Fact]
    public void ATabledCapacityBelowYieldStillHolds()
    {
        var bars = Sample.Bars(4, 28);
        var beam = Of(Sample.Beam with { TopBars = bars, BottomBars = bars, Ties = Sample.Ties(200, 16), FyProbableMpa = 540 }, 2600);
        Assert.Equal((0.01, 0), (beam.YieldDrift, beam.Rotation));
        Near.Equal(491e3 / 1.2182, beam.Shear, 0.02);
        Near.Equal(3 * beam.Stiffness * 0.01 / 1300, beam.EndMoment);
    }

    private static CouplingBeam Of(Section section, double span) => CouplingBeam.Of(Sample.Resolve(section), span, 1975, new Notes())!;
}
