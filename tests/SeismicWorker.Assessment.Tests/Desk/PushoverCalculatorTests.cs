using SeismicWorker.Assessment.Desk;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Desk;

/// <summary>Expected values are those of OpenSees 3.8, with elastic members between near-rigid plastic springs, P-delta and displacement control.</summary>
public class PushoverCalculatorTests
{
    private static readonly Dictionary<string, PushoverInput> Frames = new()
    {
        ["six-storey"] = Frame([3.5, 3.5, 3.5, 3.5, 3.5, 3.5], [6, 6, 6], 135000, 9000000, 700, 72000, 300, 540),
        ["portal"] = Frame([4.0], [7], 60000, 6000000, 250, 90000, 320, 600),
        ["soft-ground-storey"] = Frame([4.5, 3.2, 3.2, 3.2], [5, 5, 5], 42000, 5000000, 190, 95000, 420, 900),
        ["uneven-bays"] = Frame([3.8, 3.4, 3.4], [7.5, 3, 6], 110000, 8000000, 520, 80000, 280, 1100),
        ["ten-storey"] = Frame([4.0, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6, 3.6], [7.35, 7.35, 7.35, 7.35], 520000, 15000000, 1900, 290000, 820, 2400),
    };

    [Theory]
    [InlineData("six-storey", 0.15, 236.83, 0.2038)]
    [InlineData("six-storey", 0.8, 760.16, 1.2403)]
    [InlineData("six-storey", 1.5, 781.19, 2.2806)]
    [InlineData("portal", 0.15, 89.52, 0.15)]
    [InlineData("portal", 0.8, 245.2, 0.8)]
    [InlineData("portal", 1.5, 241.01, 1.5)]
    [InlineData("soft-ground-storey", 0.15, 167.71, 0.2253)]
    [InlineData("soft-ground-storey", 0.8, 261.83, 2.1101)]
    [InlineData("soft-ground-storey", 1.5, 178.95, 4.4131)]
    [InlineData("uneven-bays", 0.15, 284.92, 0.1788)]
    [InlineData("uneven-bays", 0.8, 773.53, 0.9329)]
    [InlineData("uneven-bays", 1.5, 803.96, 1.8418)]
    [InlineData("ten-storey", 0.15, 943.71, 0.2149)]
    [InlineData("ten-storey", 0.8, 2193.58, 1.5006)]
    [InlineData("ten-storey", 1.5, 2042.48, 2.8865)]
    public void It_agrees_with_OpenSees(string frame, double roofDriftPct, double shearKn, double driftPct)
    {
        var result = PushoverCalculator.Calculate(Frames[frame] with { RoofDrift = roofDriftPct / 100 }).Value!;
        Near.Equal(shearKn * 1e3, result.BaseShearN, 0.005);
        Near.Equal(driftPct / 100, result.MaxStoreyDrift, 0.01);
    }

    // Every member at a joint hinges at once, and with no weight the mechanism has no stiffness at all. V = 4 × 250/4.
    [Fact]
    public void Equal_strengths_and_no_weight_give_the_plastic_collapse_load() =>
        Near.Equal(250e3, PushoverCalculator.Calculate(Frames["portal"] with { BeamMomentNmm = 250e6, FloorWeightN = 0, RoofDrift = 0.05 }).Value!.BaseShearN, 1e-4);

    // 250 − 600 × 0.5.
    [Fact]
    public void The_falling_branch_runs_on_below_zero() =>
        Near.Equal(-50e3, PushoverCalculator.Calculate(Frames["portal"] with { RoofDrift = 0.5 }).Value!.BaseShearN, 1e-3);

    [Fact]
    public void A_frame_that_buckles_is_refused()
    {
        var result = PushoverCalculator.Calculate(Frames["portal"] with { FloorWeightN = 1e9 });
        Assert.Null(result.Value);
        Assert.Equal("floor_weight_kn", Assert.Single(result.Problems).Column);
    }

    // With no weight, the plateau is the least of the mechanisms that run from the foot of one storey to the head of another.
    [Fact]
    public void Random_frames_reach_the_load_of_their_weakest_mechanism()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] heights = [.. Enumerable.Range(0, random.Next(1, 8)).Select(_ => 3 + (2 * random.NextDouble()))];
            double[] bays = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => 3 + (5 * random.NextDouble()))];
            double column = 100 * random.Next(2, 9), beam = 100 * random.Next(1, 9);
            var result = PushoverCalculator.Calculate(Frame(heights, bays, 2e6, 1e8, column, 2e6, beam, 0) with { RoofDrift = 0.05 }).Value!;
            Near.Equal(1e3 * WeakestMechanism(heights, bays.Length, column, beam), result.BaseShearN, 2e-3);
        }
    }

    private static double WeakestMechanism(double[] heights, int bays, double column, double beam)
    {
        double[] levels = [0, .. heights.Select((_, i) => heights.Take(i + 1).Sum())];
        double Floor(double columns) => (2 * Math.Min(beam, columns)) + ((bays - 1) * Math.Min(2 * beam, columns));
        return (
            from foot in Enumerable.Range(0, heights.Length)
            from head in Enumerable.Range(foot + 1, heights.Length - foot)
            let ends = (bays + 1) * column
            let work = ends + ((head - foot - 1) * Floor(2 * column)) + (head == heights.Length ? Floor(column) : ends)
            select work * levels.Sum() / levels.Sum(level => level * (Math.Clamp(level, levels[foot], levels[head]) - levels[foot]))).Min();
    }

    private static PushoverInput Frame(double[] heights, double[] bays, double columnEi, double columnEa, double column, double beamEi, double beam, double weight) => new()
    {
        StoreyHeightsMm = [.. heights.Select(Units.FromMetres)],
        BaysMm = [.. bays.Select(Units.FromMetres)],
        ColumnEiNmm2 = Units.FromKnm2(columnEi),
        ColumnEaN = Units.FromKn(columnEa),
        ColumnMomentNmm = Units.FromKnm(column),
        BeamEiNmm2 = Units.FromKnm2(beamEi),
        BeamMomentNmm = Units.FromKnm(beam),
        FloorWeightN = Units.FromKn(weight),
        RoofDrift = 0.01,
    };
}
