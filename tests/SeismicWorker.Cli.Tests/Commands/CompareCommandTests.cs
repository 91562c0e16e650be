namespace SeismicWorker.Cli.Tests.Commands;

public class CompareCommandTests : CommandTest
{
    [Fact]
    public async Task Two_runs_are_compared_by_folder_or_file()
    {
        await Seismic("assess", Portfolio("B1", "B2"), "--out", At("old"), "--summary-only");
        Portfolio("B1", "B3");
        Write("in/sections.csv", File.ReadAllText(At("in", "sections.csv")).Replace("3-D20,3-D20", "2-D20,3-D20"));
        await Seismic("assess", At("in"), "--out", At("new"), "--summary-only");

        var outcome = await Seismic("compare", At("old"), At("new", "results.json"), "--out", At("moves.csv"));

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Contains("input sections [section_id B1] top_bars: 3-D20 -> 2-D20", outcome.Output);
        Assert.Contains("Only in the new result: 1. Only in the old result: 1.", outcome.Output);
        Assert.Contains("B1,input,sections,section_id B1,top_bars,3-D20,2-D20", File.ReadAllLines(At("moves.csv")));
        Assert.Contains("No difference found: 2.", (await Seismic("compare", At("old"), At("old"))).Output);
    }

    [Theory]
    [InlineData("missing.json", "There is no")]
    [InlineData("cut.json", "not a whole results.json")]
    public async Task A_file_that_cannot_be_read_is_named(string name, string reason)
    {
        Write("cut.json", """{ "format_version": 1, "buil""");

        var outcome = await Seismic("compare", Empty(), At(name));

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(reason, outcome.Error);
        Assert.Contains(name, outcome.Error);
    }

    [Fact]
    public async Task A_table_that_is_there_is_replaced_only_by_force()
    {
        string mine = Write("mine.csv", "notes");

        Assert.Equal(2, (await Seismic("compare", Empty(), Empty(), "--out", mine)).Code);
        Assert.Equal("notes", File.ReadAllText(mine));
        Assert.Equal(0, (await Seismic("compare", Empty(), Empty(), "--out", mine, "--force")).Code);
        Assert.StartsWith("building_id,", File.ReadAllText(mine));
    }

    private string Empty() => Write("empty.json", """{ "format_version": 1, "buildings": [] }""");
}
