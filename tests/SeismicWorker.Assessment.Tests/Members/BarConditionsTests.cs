using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Members;

public class BarConditionsTests
{
    private static readonly BarLayer Bars = Sample.Resolve(Sample.Column).Bending.OuterBars;

    [Theory]
    [InlineData(0, false, false, 1)]
    [InlineData(0.05, false, true, 0.8)]
    [InlineData(0.075, false, false, 0.45)]
    [InlineData(0.25, true, true, 0.9)]
    [InlineData(0.10, true, false, 0.4)]
    [InlineData(0.26, false, true, 0)]
    public void BondFollowsTheLowEndOfTheTable(double penetration, bool plain, bool confined, double expected) =>
        Near.Equal(expected, BarConditions.ResidualBond(Sample.Column with { Corrosion = new() { PenetrationMm = penetration } }, plain, confined));

    [Fact]
    public void LostBondLengthensTheLapThatIsNeeded() =>
        // 375 × (400 / (547.7 / 0.7))^(2/3).
        Near.Equal(239.75, BarConditions.LapStress(Bars, Sample.Column with { LapMm = 400, Corrosion = new() { PenetrationMm = 0.1 } }, 30, 150));

    [Fact]
    public void ADuctIsAnAnchorageOfItsGroutedLength()
    {
        // 250 mm is under the 15 db of a lap but over the 10 db of an anchorage: 375 × (250 / 547.7)^(2/3).
        Assert.Equal(0, BarConditions.LapStress(Bars, Sample.Column with { LapMm = 250 }, 30, 150));
        Near.Equal(222.31, BarConditions.LapStress(Bars, Sample.Column with { LapMm = 250, Splice = SpliceType.Drossbach }, 30, 150));
        Assert.False(BarConditions.Check(Sample.Column with { Splice = SpliceType.Drossbach }, new()));

        var hinge = Column(Sample.Column with { LapMm = 800, Splice = SpliceType.Drossbach }).ByCurvature!;
        Assert.True(hinge.Hinge is { UnconfinedDucts: true, Lapped: false, SingleCrack: true });
        Near.Equal(191.45, hinge.HingeLength);
        Near.Equal(0.002, new FibreSection(hinge.Hinge.Section, null, 720e3).At(hinge.Curvature)!.Value.TopStrain);
    }

    [Theory]
    [InlineData(SpliceType.AnconBtOld, SteelGrade.Grade500E, false)]
    [InlineData(SpliceType.AnconBt, SteelGrade.Grade500E, true)]
    [InlineData(SpliceType.AnconMbt, SteelGrade.Grade300, true)]
    [InlineData(SpliceType.ReidCastIron, SteelGrade.Grade500E, true)]
    [InlineData(SpliceType.ReidSteel, SteelGrade.Grade500E, false)]
    [InlineData(SpliceType.ReidSteelNoEpoxy, SteelGrade.Grade500E, true)]
    [InlineData(SpliceType.ButtWeld, SteelGrade.Grade275, false)]
    [InlineData(SpliceType.ButtWeld, SteelGrade.Grade380, true)]
    [InlineData(SpliceType.ConcentricFilletWeld, SteelGrade.Grade380, true)]
    [InlineData(SpliceType.EccentricFilletWeld, SteelGrade.Grade275, true)]
    public void SplicesThatReachOnlyYieldAreBrittle(SpliceType splice, SteelGrade grade, bool expected) =>
        Assert.Equal(expected, BarConditions.IsBrittle(Sample.Column with { Splice = splice }, Steel.Of(grade)));

    [Fact]
    public void ABrittleCouplerLeavesTwoThirdsOfTheTensionAndNoRotation()
    {
        var column = Column(Sample.Column with { Splice = SpliceType.AnconBt });
        Near.Equal(0.67 * 753.98e3, column.TensionCapacity);
        Assert.True(column.Foot.Flexure < 0.9 * column.Head.Flexure);
        Assert.Equal(0, column.Rotation.Plastic);
        Near.Equal(0.021778, column.Rotation.Axial); // 0.35 / (5 + 0.15 / 0.8 / 0.002618 × 0.1) − 0.007
        Assert.Equal(0, Beam(Sample.Beam with { Splice = SpliceType.AnconBt }).Forward.Hogging.Rotation);
    }

    [Fact]
    public void HalfOfTheSleevesCountExceptForOverstrength()
    {
        var sleeved = Sample.Column with { Splice = SpliceType.NmbSleeve };
        Near.Equal(376.99e3, Column(sleeved).TensionCapacity);
        Near.Equal(753.98e3, Column(sleeved with { SleevesVerified = true }).TensionCapacity);
        Near.Equal(Column(Sample.Column with { Corrosion = new() { BarAreaLoss = 0.5 } }).Foot.Flexure, Column(sleeved).Foot.Flexure, 1e-9);
        Assert.Equal(Column(Sample.Column).Overstrength(), Column(sleeved).Overstrength());
        Near.Equal(127.63, Column(sleeved).ByCurvature!.HingeLength);

        var (sound, halved) = (Beam(Sample.Beam).Forward.Hogging, Beam(Sample.Beam with { Splice = SpliceType.ReidSleeve }).Forward.Hogging);
        Assert.InRange(halved.Strength / sound.Strength, 0.5, 0.55);
        Assert.Equal(sound.Overstrength, halved.Overstrength);
    }

    [Fact]
    public void CorrosionReachesShearConfinementAndRotation()
    {
        // Half of Vs = 157.08 × 300 × 320 / 150 is lost from 243.01 kN.
        var rusty = Sample.Column with { Corrosion = new() { TieAreaLoss = 0.5 } };
        Near.Equal(192.74e3, Column(rusty).Shear);

        // At n = 0.271, C5.3 asks for (0.815 × 1.384 × 0.1 × 0.271 / 6.6 − 0.0033) × 150 × 340 = 68 mm² of the 157 that there were.
        Assert.False(Column(Sample.Column, 1300).LightlyReinforced);
        Assert.True(Column(Sample.Column with { Corrosion = new() { TieAreaLoss = 0.9 } }, 1300).LightlyReinforced);
        Near.Equal(0.6 * Column(Sample.Column).Rotation.Plastic,
            Column(Sample.Column with { Corrosion = new() { StrainLoss = 0.4 } }).Rotation.Plastic);
        Assert.Null(SectionResolver.Resolve(Sample.Column with { Corrosion = new() { BarAreaLoss = 1 } }, false, 1975, new()));
    }

    [Theory]
    [InlineData(InterfaceSurface.Smooth, 720, 30, 751.7)] // 0.85 × 0.6 × (754 + 720)
    [InlineData(InterfaceSurface.Roughened, 0, 30, 640.9)]
    [InlineData(InterfaceSurface.Monolithic, -200, 30, 659.3)]
    [InlineData(InterfaceSurface.Monolithic, 720, 30, 816)] // 0.85 × 0.2 × 30 × 160
    [InlineData(InterfaceSurface.Monolithic, 720, 60, 1088)] // 0.85 × 8 × 160
    [InlineData(InterfaceSurface.Smooth, -800, 30, 0)]
    public void ShearFrictionHasItsCaps(InterfaceSurface surface, double kn, double fc, double expected) =>
        Near.Equal(expected * 1e3, InterfaceShear.Capacity(surface, 754e3, kn * 1e3, fc, 160e3));

    [Fact]
    public void AJointCapsTheShearStrength()
    {
        Near.Equal(78.53e3, Column(Sample.Column with { Interface = InterfaceSurface.Smooth }, -600).Shear); // 0.51 × (753.98 − 600)
        Near.Equal(288.4e3, Beam(Sample.Beam with { Interface = InterfaceSurface.Smooth }).Shear); // 0.51 × 1885 × 300
    }

    [Fact]
    public void ASingleCrackCapsTheRotationAndWarnsOfAGrossDifference()
    {
        var column = Column(Sample.Column with { SingleCrack = true });
        Near.Equal(0.008156, column.Rotation.Plastic, 3e-3);
        Near.Equal(0.021778, column.Rotation.Axial);
        Assert.Equal(Column(Sample.Column).Rotation.Plastic, column.DirectRotation);
        Assert.Null(Column(Sample.Plain(Sample.Column) with { SingleCrack = true }).ByCurvature);

        var notes = new Notes();
        Column(Sample.Column).Warn(notes);
        Beam(Sample.Beam).Warn(notes);
        Assert.Empty(notes.Problems);
        Column(Sample.Column with { Splice = SpliceType.NmbSleeve }).Warn(notes);
        Beam(Sample.Beam with { LapMm = 1000, SingleCrack = true }).Warn(notes);
        Assert.Equal(2, notes.Problems.Count(problem => problem.Message.Contains("factor of two", StringComparison.Ordinal)));
    }

    [Fact]
    public void LightSteelYieldsAtOneCrackUnlessItIsTwiceAsStrongAsTheConcrete()
    {
        // Four D12 are 0.28%, and give about 25 kNm against Mcr = 32 kNm. Two D12 in the beam are 0.14% against √20 / 1200 = 0.37%.
        Assert.True(Column(Sample.Column with { TopBars = Sample.Bars(2, 12), BottomBars = Sample.Bars(2, 12), SideBars = [] }, 0).SingleCrack);
        Assert.False(Column(Sample.Column, 0).SingleCrack);
        Near.Equal(0.003727, Cracking.LeastBeamRatio(30, 300));
        var sway = Beam(Sample.Beam with { BottomBars = Sample.Bars(2, 12) }).Forward;
        Assert.NotNull(sway.Sagging.ByCurvature);
        Assert.Null(sway.Hogging.ByCurvature);

        var section = Sample.Resolve(Sample.Column).Bending;
        Assert.True(Cracking.IsDistributed(section, 0, 64.4e6, 0.001, 0.008));
        Assert.False(Cracking.IsDistributed(section, 0, 64.1e6, 0.001, 0.008));
    }

    private static ColumnCapacity Column(Section section, double kn = 720) =>
        ColumnCapacity.Of(Sample.Resolve(section), new(kn * 1e3, kn * 1e3, 1400));

    private static BeamCapacity Beam(Section typed)
    {
        var section = Sample.Resolve(typed);
        var end = BeamEnd.Of(section, null, new Notes());
        return new(section, end, end, 5600, 0, Detailing.None, 0.29);
    }
}
