using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Assessment.Tests.Rating;

/// <summary>What must hold for any building: believable ones from the example generator, and undesigned random ones.</summary>
public class BuildingPropertyTests
{
    private const int Generated = 20;
    private const int Undesigned = 60;

    private static readonly Lazy<Building[]> Buildings = new(() =>
    {
        var folder = Directory.CreateTempSubdirectory();
        ExampleGenerator.Write(Generated, 11, folder.FullName);
        var generated = PortfolioReader.Read(folder.FullName).Entries.Select(entry => entry.Building!).ToList();
        folder.Delete(recursive: true);
        return [.. generated, .. Enumerable.Range(0, Undesigned).Select(seed => new RandomBuilding(seed).Next())];
    });

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Generated + Undesigned)];

    // A full assessment checks statics at every event.
    [Theory]
    [MemberData(nameof(Indices))]
    public void Every_event_is_in_equilibrium_and_every_number_is_finite(int index)
    {
        var result = Buildings.Value[index].Assessed();
        Assert.All(result.Detail!.Pushes, push => Assert.InRange(push.EquilibriumResidual, 0, 1e-7));
        Assert.All(result.Detail.Pushes.SelectMany(push => push.Curve), point => Assert.True(double.IsFinite(point.DisplacementMm + point.ShearN)));
        Assert.All(result.Detail.Checks, check => Assert.True(check is { NbsA: >= 0 and < 1e5, NbsB: >= 0 and < 1e5, Limit: >= 0, Demand: >= 0 }));
        Assert.All(result.Modes.SelectMany(check => check.Trail).SelectMany(step => step.Inputs.Append(step.Result)), term => Assert.True(double.IsFinite(term.Value)));
        Assert.All(result.Detail.VibrationModes, mode => Assert.True(mode.PeriodS > 0));
        Near.Equal(1, result.Detail.VibrationModes.Sum(mode => mode.MassShareX), 1e-6);
        Near.Equal(result.Detail.Checks.Where(check => check.Reached).Min(check => check.Score), result.Rating!.Governing.Score, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void Twice_the_hazard_halves_the_frame_s_NBSa(int index)
    {
        var building = Buildings.Value[index];
        Near.Equal(FrameNbsA(0.15) / 2, FrameNbsA(0.30), 1e-9);

        double FrameNbsA(double z) => Summary(building with { Site = building.Site with { Z = z } }).Mode(FailureModes.FrameDrift).NbsA;
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void Shorter_seating_never_raises_a_score(int index)
    {
        var building = Buildings.Value[index];
        var shorter = building with
        {
            Floors = [.. building.Floors.Select(floor => floor.Units is { } units ? floor with { Units = units with { SeatingMm = units.SeatingMm - 12 } } : floor)],
        };
        var (before, after) = (Summary(building), Summary(shorter));
        Assert.True(after.Rating!.Governing.Score <= before.Rating!.Governing.Score);
        Assert.All(before.Modes.Where(check => check.Reached), check => Assert.True(after.Mode(check.Mode).Score <= check.Score));
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void Mirroring_swapping_axes_and_reordering_change_nothing(int index)
    {
        var building = Buildings.Value[index];
        var expected = Summary(building);
        foreach (var same in new[] { building.Mirrored(), building.AxesSwapped(), building.Reordered() })
        {
            var actual = Summary(same);
            Assert.Equal(expected.Modes.Select(check => (check.Mode, check.Reached)), actual.Modes.Select(check => (check.Mode, check.Reached)));
            Assert.All(expected.Modes.Zip(actual.Modes), pair =>
            {
                Near.Equal(pair.First.NbsA, pair.Second.NbsA, 1e-5);
                Near.Equal(pair.First.NbsB, pair.Second.NbsB, 1e-5);
            });
        }
    }

    private static BuildingResult Summary(Building building) => building.Assessed(AssessmentDepth.Summary);
}
