using BenchmarkDotNet.Attributes;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Benchmarks;

[MemoryDiagnoser]
public class EngineBenchmarks
{
    private const int Buildings = 50;

    private readonly PushoverInput frame = new()
    {
        StoreyHeightsMm = [3500, 3500, 3500, 3500, 3500, 3500],
        BaysMm = [6000, 6000, 6000],
        ColumnEiNmm2 = Units.FromKnm2(135_000),
        ColumnEaN = Units.FromKn(9_000_000),
        ColumnMomentNmm = Units.FromKnm(700),
        BeamEiNmm2 = Units.FromKnm2(72_000),
        BeamMomentNmm = Units.FromKnm(300),
        FloorWeightN = Units.FromKn(540),
        RoofDrift = 0.03,
    };

    private readonly CrossSection column = SectionResolver.Resolve(
        new()
        {
            Id = "C",
            WidthMm = 500,
            DepthMm = 500,
            TopBars = [new(4, BarType.D, 24)],
            BottomBars = [new(4, BarType.D, 24)],
            SideBars = [new(2, BarType.D, 24)],
            Ties = new(BarType.R, 10, 100),
        },
        rotated: false, year: 1985, new())!;

    private IReadOnlyList<PortfolioEntry> entries = [];

    [GlobalSetup]
    public void Generate()
    {
        var folder = Directory.CreateTempSubdirectory();
        ExampleGenerator.Write(Buildings, 1, folder.FullName);
        entries = PortfolioReader.Read(folder.FullName).Entries;
        folder.Delete(recursive: true);
    }

    [Benchmark]
    public object? SixStoreyPushover() => PushoverCalculator.Calculate(frame).Value;

    [Benchmark]
    public int MomentCurvature()
    {
        var core = ConfinedCore.Rectangular(410, 410, top: 45, areaAlong: 314, areaAcross: 314, spacing: 100, column.Bending.OuterBars.Steel);
        var curve = new FibreSection(column.Bending, core, Units.FromKn(1500)).Curve(last: 1e-4, steps: 200);
        return curve.Count == 200 ? curve.Count : throw new InvalidOperationException("The curve ended early.");
    }

    [Benchmark(OperationsPerInvoke = Buildings)]
    public double GeneratedBuilding() => entries.Sum(entry => entry.Assess(AssessmentDepth.Summary).Rating!.Governing.Score);
}
