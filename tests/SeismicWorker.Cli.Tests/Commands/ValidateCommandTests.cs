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
    public async Task The_guess_at_a_lists_headings_is_written_as_a_mapping_and_the_report_repeats_it()
    {
        string folder = Portfolio("B1"), list = Path.Combine(folder, "list.txt"), mapping = Path.Combine(folder, "mapping.txt");
        await File.WriteAllTextAsync(list, "Town,Year Built,Levels,Construction,Ward\nNapier,1970,1,Timber,North\n");

        Assert.Contains("Year Built,year_designed,,,", (await Seismic("validate", list)).Error);
        Assert.Equal(0, (await Seismic("validate", list, "--write-columns", mapping)).Code);
        Assert.Equal("Ward,none,,,", (await File.ReadAllLinesAsync(mapping))[^1]);
        Assert.Equal(2, (await Seismic("validate", list, "--write-columns", mapping)).Code);

        Assert.Contains("'Levels' as storeys", (await Seismic("assess", list, "--out", Path.Combine(folder, "out"))).Error);
        Assert.Contains("\"heading\": \"Levels\",\n      \"column\": \"storeys\"", await File.ReadAllTextAsync(Path.Combine(folder, "out", "results.json")));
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
