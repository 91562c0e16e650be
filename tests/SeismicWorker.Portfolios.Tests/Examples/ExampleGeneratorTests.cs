using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Portfolios.Tests.Examples;

public sealed class ExampleGeneratorTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Generated_buildings_are_valid_and_varied()
    {
        var portfolio = PortfolioReader.Read(Generate(300, seed: 1));

        Assert.Empty(Sample.AllProblems(portfolio));
        Building[] buildings = [.. portfolio.Entries.Select(entry => entry.Building!)];
        Assert.Equal(300, buildings.Length);
        Assert.All(buildings, building => Assert.StartsWith("Synthetic", building.Name, StringComparison.Ordinal));
        Assert.Equal(Enumerable.Range(2, 11), buildings.Select(building => building.Storeys.Count).Distinct().Order());
        Assert.Equal(Enum.GetValues<SoilClass>(), buildings.Select(building => building.Site.SoilClass).Distinct().Order());
        Assert.Equal([1, 2, 3, 4], buildings.Select(building => building.Site.ImportanceLevel).Distinct().Order());
        Assert.Equal(Enumerable.Range(193, 9), buildings.Select(building => Math.Min(building.YearDesigned / 10, 201)).Distinct().Order());
        Assert.All(
            [
                "two-way frame", "perimeter frame", "hollow-core", "tall ground storey", "eccentric", "setback", "cantilever walls", "coupled walls",
                "core with gravity columns", "dual system", "part-height walls", "flat plate",
            ],
            feature => Assert.Contains(buildings, building => building.Name.Contains(feature, StringComparison.Ordinal)));
        Assert.Equal(Enum.GetValues<FloorType>(), buildings.SelectMany(building => building.Floors).Select(floor => floor.Type).Distinct().Order());
        Section[] sections = [.. buildings.SelectMany(building => building.Sections)];
        Assert.Contains(sections, section => section is { Shape: SectionShape.Circular });
        Assert.Contains(sections, section => section is { Wall.FlangeWidthMm: > 0 });
        Assert.Contains(sections, section => section is { DiagonalBars.Count: > 0 });
        Assert.Contains(sections, section => section is { JointTies: not null });
        Assert.Contains(sections, section => section is { LapMm: > 0, TopBars: [{ Type: BarType.R }] });
        Assert.Contains(sections, section => section is { LapMm: > 0, TopBars: [{ Type: BarType.D }] });
    }

    [Fact]
    public void Generated_buildings_are_assessed() =>
        Assert.All(PortfolioReader.Read(Generate(25, seed: 2)).Entries,
            entry => Assert.Equal(BuildingStatus.Assessed, entry.Assess(AssessmentDepth.Summary).Status));

    [Fact]
    public void A_seed_fixes_the_buildings_however_many_follow()
    {
        string Sections(int buildings, int seed) => File.ReadAllText(Path.Combine(Generate(buildings, seed), "sections.csv"));

        Assert.StartsWith(Sections(5, 7), Sections(9, 7), StringComparison.Ordinal);
        Assert.NotEqual(Sections(5, 7), Sections(5, 8));
    }

    private string Generate(int buildings, int seed)
    {
        ExampleGenerator.Write(buildings, seed, folder.Path);
        return folder.Path;
    }
}
