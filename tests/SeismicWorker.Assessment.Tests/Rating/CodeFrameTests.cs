using MathNet.Numerics.LinearAlgebra;
using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Rating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using Xunit.Abstractions;

namespace SeismicWorker.Assessment.Tests.Rating;

/// <summary>
/// Designs a perimeter frame to NZS 1170.5 with nothing to spare, by the equivalent static method: beams at φ = 0.85 for inertia, accidental
/// torsion and P-delta, at the highest ductility that keeps within the 2.5% drift limit, and columns and joints by capacity design.
/// </summary>
public class CodeFrameTests(ITestOutputHelper output)
{
    private const int Bays = 3;
    private const double Height = 3400;
    private const double Span = 6000;
    private const double ColumnSize = 750;

    [Theory]
    [InlineData(3, 0.40, SoilClass.D)]
    [InlineData(6, 0.40, SoilClass.D)]
    [InlineData(6, 0.30, SoilClass.B)]
    [InlineData(10, 0.30, SoilClass.D)]
    public void A_frame_that_just_meets_the_standard_scores_at_least_100(int storeys, double z, SoilClass soil)
    {
        var site = new Site { Z = z, SoilClass = soil, ImportanceLevel = 2, FaultDistanceKm = 100 };
        double ductility = 2;
        for (double step = 2; step > 0.02; step /= 2)
        {
            ductility += Design(site, storeys, ductility + step).Drift <= 0.025 ? step : 0;
        }

        var (building, drift) = Design(site, storeys, ductility);
        var check = building.Assessed(AssessmentDepth.Summary).Mode(FailureModes.FrameDrift);
        output.WriteLine($"{storeys} storeys, Z {z}, soil {soil}: ductility {ductility:0.00}, drift {drift:P2}, score {check.Score:0}. {check.Note}");
        Assert.InRange(drift, 0.024, 0.025);
        Assert.True(check.Score >= 100);
    }

    private static (Building Building, double Drift) Design(Site site, int storeys, double ductility)
    {
        var spectrum = new Spectrum(site.Z!.Value, site.SoilClass, 2, null);
        double[] shears = [.. Enumerable.Repeat(2e6, storeys)];
        var design = (Building: Proportion(site, shears), Drift: 0.0);
        for (int round = 0; round < 12; round++)
        {
            var model = design.Building.Model().Sway;
            double weight = model.Floors.Sum(floor => floor.Weight);
            double baseShear = EquivalentStatic.DesignCoefficient(spectrum, Vibration.Modes(model)[0].PeriodS, ductility, 0.7) * weight;
            double[] shares = new LoadCase(Axis.X, true, false).Shares(model);

            // The mass at 0.1b adds a tenth to one frame of a square tube.
            double[] inertial = [.. shares.Select((_, storey) => 1.1 * baseShear * shares.Skip(storey).Sum())];

            // Clause 6.5.4.2, with βK = 2 at full ductility, and the deflection factor kd of clause 6.2.3.
            double kd = Math.Max(1.03 - (0.03 * storeys), 0.85), beta = 2 * Math.Min(ductility / 3.5, 1);
            double[] pDelta = [.. Drifts(inertial).Select((drift, storey) => beta * kd * ductility * drift * weight * (storeys - storey) / storeys)];
            double modification = Interpolate.Between(storeys * Height, 15e3, 1.2, 30e3, 1.5);
            double worst = Drifts([.. inertial.Zip(pDelta, (a, b) => (kd * a) + b)]).Max() * ductility * modification;
            shears = [.. shears.Select((old, storey) => (old + inertial[storey] + pDelta[storey]) / 2)];
            design = (round < 11 ? Proportion(site, shears) : design.Building, worst);

            double[] Drifts(double[] storeyShears) =>
            [
                .. model.Elastic.Solve(Vector<double>.Build.Dense(3 * storeys, i => i % 3 == 0 ? storeyShears[i / 3] : 0))
                    .Where((_, i) => i % 3 == 0).Select(sway => sway / Height),
            ];
        }

        return design;
    }

    /// <summary>Grade 300 steel and 30 MPa concrete, sized by the portal method, with the least steel of NZS 3101.</summary>
    private static Building Proportion(Site site, double[] shears)
    {
        int storeys = shears.Length;
        var ductile = Sample.Column with { FcProbableMpa = null, FcSpecifiedMpa = 30, FyProbableMpa = null, FytProbableMpa = null, Ties = Sample.Ties(90, 12), TieLegs = 4 };
        ductile = ductile with { JointTies = Sample.Ties(60, 20), JointTieLegs = 6 };
        double[] beamMoments =
        [
            .. shears.Select((shear, s) => ((shear * (s == 0 ? 0.4 : 0.5)) + (shears.ElementAtOrDefault(s + 1) / 2)) * Height / (2 * 2 * Bays) * (Span - ColumnSize) / Span),
        ];
        var beams = beamMoments.Select((moment, s) => Reinforced(ductile with { Id = $"B{s}", WidthMm = 500, DepthMm = 800, SideBars = [] }, moment / 0.85, 690, Math.Sqrt(30) / 1200 * 500 * 755));

        // Above the base, columns take the overstrength of two beams with dynamic magnification, with no help from axial load.
        var columns = shears.Select((shear, s) => Reinforced(
            ductile with { Id = $"C{s}", WidthMm = ColumnSize, DepthMm = ColumnSize, SideBars = Sample.Bars(2, 16) },
            Math.Max(1.25 * 1.5 * beamMoments[s], s == 0 ? 0.6 * shear * Height / (2 * (Bays + 1)) / 0.85 : 0), 640, ((0.008 * ColumnSize * ColumnSize) - 800) / 2));
        var box = Sample.Box(storeys, Bays, gravity: ductile with { WidthMm = 600, DepthMm = 600 });
        return box with
        {
            Site = site,
            YearDesigned = 2010,
            Sections = [box.Sections[2], .. beams.Select(beam => beam with { Detailing = Detailing.Ductile }), .. columns],
            Lines =
            [
                .. box.Lines.Select(line => line.Kind == LineKind.Gravity ? line : line with
                {
                    Members = [.. line.Members.SelectMany(group => group.Storeys.Select(s => group with { Storeys = [s], SectionId = $"{group.SectionId}{s - 1}", LoadNPerMm = 10 }))],
                }),
            ],
        };

        static Section Reinforced(Section section, double moment, double lever, double leastArea)
        {
            var bars = Sample.Bars(6, Math.Sqrt(Math.Max(moment / (300 * lever), leastArea) / 6 * 4 / Math.PI));
            return section with { TopBars = bars, BottomBars = bars };
        }
    }
}
