using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Members;

/// <summary>Section curvatures and moments are from a separate fibre calculation that sums 400 to 1,200 slices of the same material curves.</summary>
public class CurvatureMethodTests
{
    private static readonly CrossSection Column = Sample.Resolve(Sample.Column);
    private static readonly CrossSection Confined = Sample.Resolve(Sample.Column with { Ties = Sample.Ties(100), TieLegs = 3 });
    private static readonly CurvatureHinge Hinge = new(HingeKind.Column, Column.Bending, 720e3, 1400, 7.5e-6, 0.002, 150);

    [Fact]
    public void UnconfinedConcreteEndsAtItsStrainLimit()
    {
        var capacity = CurvatureMethod.Of(Hinge);
        Assert.Equal(CurvatureLimit.ConcreteStrain, capacity.Limit);
        Near.Equal(3.9452e-5, capacity.Curvature, 2e-3);
        Near.Equal(0.008156, capacity.Rotation, 3e-3); // (39.452 − 7.5)e-6 × 255.26
        Near.Equal(226.66e6, new FibreSection(Column.Bending, null, 720e3).At(3.9452e-5)!.Value.Moment);
    }

    [Fact]
    public void ACircleAgreesWithItsSlices()
    {
        var circle = Sample.Resolve(Sample.Column with { Shape = SectionShape.Circular, RingBars = Sample.Bars(8, 20) });
        Near.Equal(2.7591e-5, CurvatureMethod.Of(Hinge with { Section = circle.Bending }).Curvature, 5e-3);
        Near.Equal(176.20e6, new FibreSection(circle.Bending, null, 720e3).At(2.7591e-5)!.Value.Moment, 5e-3);
    }

    [Fact]
    public void AConfinedCoreOutlastsItsCover()
    {
        // ρst = 0.75 × 4 × 78.54 / (330 × 100); fl = 1.071 MPa; εc,max = 0.004 + 0.6 × 0.00714 × 300 × 0.15 / 36.84.
        var core = Confined.Core()!;
        Near.Equal(0.00714, core.VolumetricRatio);
        Near.Equal(36.845, core.Strength(30));
        Near.Equal(0.009232, core.StrainLimit(30));
        Assert.Equal(0.05, (core with { VolumetricRatio = 0.5 }).StrainLimit(30));
        Near.Equal(0.007140, ConfinedCore.Circular(330, 35, 78.54, 100, core.Ties).VolumetricRatio);
        Near.Equal(6.387e-5, CurvatureMethod.Of(Hinge with { Core = core, Axial = 1440e3, TieSpacing = 100 }).Curvature, 3e-3);
    }

    [Fact]
    public void ThickCoverCostsAFifthOfTheStrengthFirst()
    {
        var bars = Column.Bending.OuterBars;
        var section = new FlexuralSection(Column.Bending.Outline, [bars with { Depth = 90 }, bars with { Depth = 310 }], 30);
        var core = Confined.Core()! with { Outline = new StackedOutline((250, 250)), Top = 75 };
        var capacity = CurvatureMethod.Of(Hinge with { Section = section, Core = core, Axial = 2000e3, TieSpacing = 100 });
        Assert.Equal(CurvatureLimit.StrengthLoss, capacity.Limit);
        Near.Equal(2.47e-5, capacity.Curvature, 0.015);
    }

    [Fact]
    public void SteelEndsAtSixTenthsOfItsUltimateStrain()
    {
        var beam = Sample.Resolve(Sample.Beam with { Corrosion = new() { StrainLoss = 2.0 / 3 } });
        var capacity = CurvatureMethod.Of(Hinge with { Kind = HingeKind.Beam, Section = beam.Bending, Axial = 0 });
        Assert.Equal(CurvatureLimit.SteelStrain, capacity.Limit);
        Near.Equal(5.956e-05, capacity.Curvature, 2e-3);
        Assert.Equal(0.06, Steel.Of(SteelGrade.Grade300).StrainLimit);
    }

    [Fact]
    public void FirstYieldAgreesWithTheSlices()
    {
        var state = new FibreSection(Column.Bending, null, 720e3).FirstYield(Column.Bending.OuterBars)!.Value;
        Near.Equal(7.788e-06, state.Curvature, 2e-3);
        Near.Equal(194.91e6, state.Moment, 2e-3);
    }

    [Theory]
    [InlineData(false, true, 150, 350, true)]
    [InlineData(true, true, 150, 350, false)]
    [InlineData(false, false, 150, 350, false)]
    [InlineData(false, true, 240, 350, true)]
    [InlineData(false, true, 250, 350, false)]
    [InlineData(false, true, 310, 900, true)]
    [InlineData(false, true, 320, 900, false)]
    public void ConfinementNeedsCloseAnchoredTiesOnMoreThanTheCorners(bool corners, bool anchored, double spacing, double d, bool expected) =>
        Assert.Equal(expected, ConfinedCore.IsEffective(corners, anchored, spacing, d, 20));

    [Fact]
    public void HingeLengthsFollowTheEquations()
    {
        // fu = 439.81, so Lsp = 139.81 × 20 / 4√30 = 127.63, and k = 0.093 is held to 0.08.
        var bars = Column.Bending.OuterBars;
        Near.Equal(255.26, PlasticHingeLength.Distributed(bars, 30, 1400));
        Near.Equal(367.63, PlasticHingeLength.Distributed(bars, 30, 3000));
        Near.Equal(1327.63, PlasticHingeLength.Wall(bars, 30, 10_000, 4000));
        Near.Equal(191.45, PlasticHingeLength.SingleCrack(bars, 30, 0.5));

        // Grade 500E: k = 0.2 × 140/540 and Lsp = 127.80.
        Near.Equal(283.36, PlasticHingeLength.Distributed(bars with { Steel = Steel.Of(SteelGrade.Grade500E) }, 30, 3000));
    }

    [Theory]
    [InlineData(120, double.PositiveInfinity)]
    [InlineData(150, 3.5 / 150 / 300)]
    [InlineData(double.PositiveInfinity, 0.02 / 300)]
    public void BarsBuckleBeyondSixDiameters(double spacing, double expected) =>
        Assert.Equal(expected, CurvatureMethod.BucklingCurvature(Hinge with { TieSpacing = spacing }), 10);

    [Fact]
    public void BucklingCapsAColumnButNotABeam()
    {
        var light = Hinge with { Axial = 0, TieSpacing = 300 };
        Assert.Equal(CurvatureLimit.BarBuckling, CurvatureMethod.Of(light).Limit);
        Assert.Equal(CurvatureLimit.ConcreteStrain, CurvatureMethod.Of(light with { Kind = HingeKind.Beam }).Limit);
    }

    [Fact]
    public void ALapEndsTheHingeWhenItHasCostAFifthOfTheMoment()
    {
        // M = 300e3 s (550 − 19.608 s) is 80% of M(1) at s = 0.79396, so μ = 1.25755.
        var section = new FlexuralSection(new StackedOutline((300, 600)), [Column.Bending.OuterBars with { Depth = 550, Area = 1000 }], 30);
        var capacity = CurvatureMethod.Of(new(HingeKind.Beam, section, 0, 3000, 5e-6, 0.005, 150) { Lapped = true });
        Assert.Equal(CurvatureLimit.LapDegradation, capacity.Limit);
        Near.Equal(0.25755 * 0.005, capacity.Rotation);
    }

    [Fact]
    public void ShearEndsTheHingeWhereItsStrengthMeetsTheDemand()
    {
        // knl = 0.85 at a ductility of 4, and γ = 0.17 at a curvature ductility of 9 or a wall's ductility of 4.
        var settings = new SettingValues();
        var column = Hinge with { ShearDemand = 170e3, ShearStrength = mu => 200e3 * ShearDegradation.ColumnFactor(mu, settings) };
        Near.Equal(3 * 0.002, CurvatureMethod.Of(column).Rotation);
        Assert.Equal(0, CurvatureMethod.Of(column with { ShearDemand = 201e3 }).Rotation);
        Assert.Equal(CurvatureLimit.ConcreteStrain, CurvatureMethod.Of(column with { ShearDemand = 139e3 }).Limit);

        var beam = column with { Kind = HingeKind.Beam, Axial = 0, ShearStrength = mu => 1e6 * ShearDegradation.BeamGamma(mu, 0.29) };
        Near.Equal(9 * 7.5e-6, CurvatureMethod.Of(beam).Curvature);
        Near.Equal(0.17, ShearDegradation.WallGamma(4, settings));
        Assert.Equal(0.05, ShearDegradation.WallGamma(9, settings));
    }

    [Fact]
    public void MomentsAboutAnotherAxisDifferByTheLoadTimesItsShift()
    {
        var shifted = new FlexuralSection(Column.Bending.Outline, [.. Column.Bending.Layers], 30, axis: 250);
        double centred = Column.Bending.Strength(720e3).Moment;
        Near.Equal(centred + 36e6, shifted.Strength(720e3).Moment, 1e-6);
        Near.Equal(centred - 36e6, shifted.Flipped().Strength(720e3).Moment, 1e-6);
        Near.Equal(Column.Bending.CrackingMoment(720e3) + 36e6, shifted.CrackingMoment(720e3), 1e-6);
    }

    [Fact]
    public void AnyLoadAndConditionGivesFiniteOrderedRotationsAndTrail()
    {
        var random = new Random(3);
        for (int i = 0; i < 300; i++)
        {
            var typed = Sample.Column with
            {
                DepthMm = random.Next(300, 1200),
                TopBars = Sample.Bars(random.Next(2, 6), random.Next(12, 32)),
                Ties = Sample.Ties(random.Next(50, 400)),
                TieLegs = random.Next(2, 5),
                FcProbableMpa = random.Next(15, 110),
                LapMm = random.Next(2) == 0 ? random.Next(100, 1200) : null,
                Interface = random.Next(3) == 0 ? InterfaceSurface.Smooth : null,
                Corrosion = random.Next(3) == 0 ? new() { StrainLoss = random.NextDouble(), PenetrationMm = 0.3 * random.NextDouble() } : null,
            };
            typed = typed with { Splice = typed.LapMm is not null && random.Next(2) == 0 ? (SpliceType)random.Next(12) : null };
            var section = SectionResolver.Resolve(typed, false, 1975, new(), new([new("rotation_method", "moment-curvature")], new()))!;
            double axial = double.Lerp(-section.Bending.TensionCapacity, section.Bending.SquashLoad, random.NextDouble());
            var trail = new Trail();
            var (plastic, gravity) = ColumnCapacity.Of(section, new(axial, axial, 1500), trail).Rotation;
            Assert.InRange(plastic, 0, gravity);
            Assert.InRange(gravity, 0, 0.2);
            Assert.All(trail.Steps.SelectMany(step => step.Inputs.Append(step.Result)),
                term => Assert.True(double.IsFinite(term.Value), term.Symbol));
        }
    }
}
