using MathNet.Numerics.Statistics;

namespace SeismicWorker.Validation.Laboratory;

/// <summary>Measured ÷ calculated, over a set of tests.</summary>
internal sealed class Ratios(IEnumerable<(double Measured, double Calculated)> tests)
{
    public const string Header = "Tests | Median | CoV | 5th percentile | Least | Overestimated";

    public IReadOnlyList<(double Measured, double Calculated)> Tests { get; } = [.. tests];

    public double Median => Values.Median();

    public int Overestimated => Tests.Count(test => test.Calculated > test.Measured);

    public string Cells => Tests.Count == 0
        ? "0 | | | | |"
        : $"{Tests.Count} | {Median:0.00} | {Values.StandardDeviation() / Values.Mean():0.00} | {Values.Percentile(5):0.00} | {Values.Min():0.00} | "
            + $"{Overestimated} ({100.0 * Overestimated / Tests.Count:0}%)";

    private IEnumerable<double> Values => Tests.Select(test => test.Measured / test.Calculated);
}
