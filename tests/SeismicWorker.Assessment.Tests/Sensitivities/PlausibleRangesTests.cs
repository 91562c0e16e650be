using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sensitivities;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Portfolios;
using SeismicWorker.Portfolios.Examples;

namespace SeismicWorker.Assessment.Tests.Sensitivities;

public class PlausibleRangesTests
{
    private const string Heading = "## Ranges\n";

    [Fact]
    public void Every_default_of_the_example_portfolio_is_varied_or_has_a_reason() =>
        Assert.All(BuildingsIn(Repository.PathOf("examples/portfolio")), AssertAccountedFor);

    [Fact]
    public void Every_default_of_generated_buildings_is_varied_or_has_a_reason()
    {
        var folder = Directory.CreateTempSubdirectory();
        ExampleGenerator.Write(20, 5, folder.FullName);
        var buildings = BuildingsIn(folder.FullName);
        folder.Delete(recursive: true);

        Assert.All(buildings, AssertAccountedFor);
    }

    [Theory]
    [InlineData(FloorType.HollowCore, "c5")]
    [InlineData(FloorType.HollowCore, "fenwick")]
    [InlineData(FloorType.DoubleTee, "c5")]
    [InlineData(FloorType.Rib, "c5")]
    [InlineData(FloorType.FlatSlab, "c5")]
    public void Every_default_of_a_barely_described_floor_is_varied_or_has_a_reason(FloorType type, string basis)
    {
        var units = new PrecastUnits { DepthMm = 200, SpanMm = 6000, SeatingMm = 80 };
        Floor floor = new() { Storeys = [1, 2], Type = type, SpanDirection = Axis.X, Units = units };

        AssertAccountedFor(Sample.Box(2, 1) with { Floors = [floor], Settings = [new("floor_basis", basis)] });
    }

    [Fact]
    public void A_default_that_the_table_does_not_know_is_still_listed()
    {
        var building = Sample.Box(1, 1);
        var result = building.Assessed();

        var questions = Questions.Of(building, result with { Detail = result.Detail! with { Defaults = [new("Section C", "unheard_of", "7", "")] } });

        Assert.Contains(questions, question => question is { Name: "unheard_of", Subject: "Section C", Used: "7", Note: Questions.NoRange });
    }

    [Fact]
    public void The_page_is_current()
    {
        string path = Repository.PathOf("docs/sensitivity.md"), page = File.ReadAllText(path).ReplaceLineEndings("\n");
        string[] lines =
        [
            page[..page.IndexOf(Heading, StringComparison.Ordinal)] + Heading,
            "| Input | Of | Tried | Basis | What settles it |", "|---|---|---|---|---|",
            .. PlausibleRanges.Varied.Select(range => $"| `{range.Name}` | {range.Plural} | {range.Tried} | {range.Basis} | {range.Action} |"),
            "", "## Defaults that are not varied", "", "| Input | Why |", "|---|---|",
            .. PlausibleRanges.NotVaried.Select(row => $"| {string.Join(", ", row.Names.Select(name => $"`{name}`"))} | {row.Reason} |"), "",
        ];
        string current = string.Join('\n', lines);
        if (Environment.GetEnvironmentVariable("SEISMIC_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = current);
        }

        Assert.True(current == page, "docs/sensitivity.md is out of date. Run this test with SEISMIC_UPDATE_DOCS=1.");
    }

    private static void AssertAccountedFor(Building building)
    {
        var result = building.Assessed();
        var questions = Questions.Of(building, result);
        string[] names = [.. questions.Select(question => question.Name == "seating_mm" ? "seating_measured" : question.Name)];

        Assert.Empty(questions.Where(question => question.Note == Questions.NoRange).Select(question => question.Name));
        Assert.Empty(result.Detail!.Defaults.Select(used => used.Input).Concat(result.Settings.Select(use => use.Name)).Except(names));
        Assert.All(questions, question => Assert.True(question.Variants.Count > 0 || question.Note.Length > 0, question.Name));
    }

    private static Building[] BuildingsIn(string folder) => [.. PortfolioReader.Read(folder).Entries.Select(entry => entry.Building!)];
}
