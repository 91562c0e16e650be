namespace SeismicWorker.Cli.Tests.Commands;

public class ValidateCommandTests : CommandTest
{
    [Fact]
    public async Task A_sound_portfolio_gives_0()
    {
        var outcome = await Seismic("validate", Portfolio("B1"));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("1 valid, 0 invalid", outcome.Output);
    }

    [Fact]
    public async Task Every_problem_is_listed_with_its_place()
    {
        var outcome = await Seismic("validate", Portfolio("bad1", "B1", "bad2"));

        Assert.Equal(1, outcome.Code);
        Assert.Matches("error: building bad1, sheet storeys.*, row 2, column height_m: ", outcome.Output);
        Assert.Matches("error: building bad2, sheet storeys.*, row 4, column height_m: ", outcome.Output);
        Assert.Contains("1 valid, 2 invalid", outcome.Output);
    }
}
