using BenchmarkDotNet.Attributes;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Desk;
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

    [Benchmark(OperationsPerInvoke = Buildings)]
    public double GeneratedBuilding() => entries.Sum(entry => entry.Assess(AssessmentDepth.Summary).Rating!.Governing.Score);
}
