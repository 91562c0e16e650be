using SeismicWorker.Assessment.Materials;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Screening.Samples;

/// <summary>Sizes and details synthetic sections by a designer's rules of thumb, in N and mm.</summary>
internal sealed class SectionSizing(DesignPractice practice)
{
    private const double CoverMm = 40;
    private const double SizeStepMm = 50;
    private const double TieSteelMpa = 275;

    /// <summary>Deepens the beam until its top steel is moderate.</summary>
    /// <param name="swayNmm">The end moment from the design earthquake.</param>
    public Section Beam(double leastDepthMm, double spanMm, double loadNPerMm, double swayNmm)
    {
        double gravityNmm = loadNPerMm * spanMm * spanMm / 14;
        double hogging = Math.Max(1.5 * gravityNmm, swayNmm + (practice.CapacityDesigned ? 0.5 * gravityNmm : gravityNmm));
        double sagging = Math.Max(swayNmm - (practice.CapacityDesigned ? 0 : 0.5 * gravityNmm), (practice.CapacityDesigned ? 0.5 : 0.35) * hogging);
        double depth = RoundUp(Math.Max(450, leastDepthMm));
        while (SteelFor(hogging, depth) > 4.5 / practice.SteelMpa * WidthFor(depth) * depth && depth < 1400)
        {
            depth += SizeStepMm;
        }

        double width = Math.Max(WidthFor(depth), RoundUp(SteelFor(hogging, depth) * practice.SteelMpa / (4.5 * depth)));
        var (top, topInner) = Layers(SteelFor(hogging, depth), width, depth);
        var (bottom, bottomInner) = Layers(SteelFor(sagging, depth), width, depth);
        double shear = (loadNPerMm * spanMm / 2) + ((practice.CapacityDesigned ? 1.5 * (hogging + sagging) : 2 * swayNmm) / (0.9 * spanMm));
        var (ties, legs) = Stirrups(shear, width, depth, bottom.DiameterMm);
        return Plain(width, depth, ties) with
        {
            TopBars = [top],
            TopInnerBars = topInner,
            BottomBars = [bottom],
            BottomInnerBars = bottomInner,
            TieLegs = legs,
            JointHooks = swayNmm > 0 ? practice.Hooks : null,
        };
    }

    /// <summary>Capacity design takes half of the beams' overstrength at a joint, magnified for higher modes.</summary>
    public double ColumnMoment(double swayNmm, Section beam, int storeys) =>
        Math.Max(0.85 * swayNmm, practice.CapacityDesigned ? 1.25 * (storeys > 2 ? 1.4 : 1.1) * SwayStrength(beam) / 2 : 0);

    /// <summary>The sum of a beam's hogging and sagging strengths.</summary>
    private double SwayStrength(Section beam) =>
        beam.TopBars.Concat(beam.TopInnerBars).Concat(beam.BottomBars).Concat(beam.BottomInnerBars).Sum(bars => bars.Count * Steel.BarArea(bars.DiameterMm))
        * practice.SteelMpa * 0.82 * beam.DepthMm;

    /// <summary>A square or circular column, enlarged until its axial stress and its steel are moderate.</summary>
    public Section Column(double axialN, double momentNmm, bool circular, bool resistsSway)
    {
        double solidity = circular ? Math.PI / 4 : 1;
        double stressMpa = (resistsSway ? practice.FrameColumnStress : practice.GravityColumnStress) * practice.ConcreteMpa;
        double size = RoundUp(Math.Max(resistsSway ? 400 : 350, Math.Sqrt(axialN / stressMpa / solidity)));
        double SteelNeeded() =>
            Math.Max(0.01 * solidity * size * size, ((momentNmm / size) - (0.2 * axialN)) / ((circular ? 0.3 : 0.36) * practice.SteelMpa));
        while (SteelNeeded() > 0.022 * solidity * size * size)
        {
            size += SizeStepMm;
        }

        int onFace = Math.Clamp((int)(size / 150), 3, 9);
        double diameter = DiameterFor(SteelNeeded() / (4 * (onFace - 1)));
        onFace = Math.Max(onFace, (int)Math.Ceiling(SteelNeeded() / Steel.BarArea(diameter) / 4) + 1);
        var bars = new BarGroup(onFace, practice.MainBars, diameter);
        bool confined = resistsSway ? practice.CapacityDesigned : practice.GravityColumnsConfined;
        var section = Plain(size, size, ColumnTies(size, confined)) with
        {
            LapMm = practice.LapDiameters * diameter,
            LapHooked = practice.MainBars == BarType.R ? true : null,
        };
        double legs = confined ? onFace : size < 600 ? 2 : 4;
        if (confined && resistsSway)
        {
            var jointTies = new SpacedBars(BarType.R, size < 550 ? 12 : 16, 100);
            section = section with { TieHookDegrees = 135, JointTies = jointTies, JointTieLegs = circular ? 2 : Math.Max(4, legs) };
        }

        BarGroup[] face = [bars];
        return circular
            ? section with { Shape = SectionShape.Circular, RingBars = [bars with { Count = 4 * (onFace - 1) }] }
            : section with { TopBars = face, BottomBars = face, SideBars = [bars with { Count = onFace - 2 }], TieLegs = legs, TieLegsAcross = legs };
    }

    private static double RoundUp(double mm) => SizeStepMm * Math.Ceiling(mm / SizeStepMm);

    private static double WidthFor(double depthMm) => RoundUp(Math.Clamp(0.5 * depthMm, 300, 500));

    public static double DiameterFor(double areaMm2) =>
        Array.Find<double>([16, 20, 24, 28], size => Steel.BarArea(size) >= areaMm2) is > 0 and var fits ? fits : 32;

    private Section Plain(double widthMm, double depthMm, SpacedBars ties) =>
        new() { Id = "", WidthMm = widthMm, DepthMm = depthMm, CoverMm = CoverMm, Ties = ties, FcSpecifiedMpa = practice.ConcreteMpa };

    private double SteelFor(double momentNmm, double depthMm) => momentNmm / (0.9 * practice.SteelMpa * 0.82 * depthMm);

    private (BarGroup Outer, BarGroup[] Inner) Layers(double areaMm2, double widthMm, double depthMm)
    {
        double area = Math.Max(areaMm2, 1.2 / practice.SteelMpa * widthMm * depthMm);
        int inLayer = (int)((widthMm - (2 * CoverMm)) / 70);
        double diameter = DiameterFor(area / inLayer);
        int count = Math.Max(2, (int)Math.Ceiling(area / Steel.BarArea(diameter)));
        int inner = count > inLayer ? Math.Clamp(count - inLayer, 2, inLayer) : 0;
        return (new(Math.Clamp(count - inner, 2, inLayer), practice.MainBars, diameter), inner > 0 ? [new(inner, practice.MainBars, diameter)] : []);
    }

    private (SpacedBars Ties, double Legs) Stirrups(double shearN, double widthMm, double depthMm, double barMm)
    {
        double effectiveMm = 0.9 * depthMm;
        double concreteN = practice.CapacityDesigned ? 0 : 0.15 * Math.Sqrt(practice.ConcreteMpa) * widthMm * effectiveMm;
        double widest = practice.CapacityDesigned ? Math.Min(Math.Min(effectiveMm / 4, 6 * barMm), 150) : Math.Min(effectiveMm / 2, 300);
        double legs = practice.CapacityDesigned && widthMm >= 400 ? 4 : 2;
        double Spacing(double tieMm) => legs * Steel.BarArea(tieMm) * TieSteelMpa * effectiveMm / Math.Max(1, shearN - concreteN);
        double diameter = Spacing(10) >= 90 ? 10 : Spacing(12) >= 90 ? 12 : 16;
        return (new(BarType.R, diameter, Math.Max(75, 25 * Math.Floor(Math.Min(widest, Spacing(diameter)) / 25))), legs);
    }

    private SpacedBars ColumnTies(double sizeMm, bool confined) => confined
        ? new(BarType.R, sizeMm < 550 ? 10 : 12, practice.ConfinedTieSpacingMm)
        : new(BarType.R, sizeMm < 500 ? 6 : 10, practice.UnconfinedTieSpacingMm);
}
