using System.Text.Json.Nodes;

namespace SeismicWorker.Cli.Tests.Release;

/// <summary>
/// Synthetic portfolios of version 0.1.0, each with the results that it wrote. If a test fails, mend the code and not the files.
/// Scores are not held, since correcting one is no break.
/// </summary>
public class Version1FileTests : CommandTest
{
    [Theory]
    [InlineData("portfolio.xlsx", "portfolio-results.json")]
    [InlineData("supplied", "supplied-results.json")]
    public async Task A_portfolio_is_read_as_it_was_and_its_old_results_compare_with_today(string portfolio, string results)
    {
        string old = Fixture(results);
        var assessed = await Seismic("assess", Fixture(portfolio), "--out", At("now"), "--summary-only");
        var compared = await Seismic("compare", old, At("now"), "--out", At("moves.csv"));

        Assert.Equal((0, 0, ""), (assessed.Code, compared.Code, compared.Error));
        Assert.DoesNotContain(File.ReadLines(At("moves.csv")), row => row.Split(',')[1] is "input" or "building");
        var (then, now) = (JsonNode.Parse(File.ReadAllText(old))!, JsonNode.Parse(File.ReadAllText(At("now", "results.json")))!);
        Assert.Empty(Fields(then).Except(Fields(now)));
        Assert.Contains($"No difference found: {then["buildings"]!.AsArray().Count}.", (await Seismic("compare", old, old)).Output);
    }

    [Fact]
    public async Task The_inputs_in_an_old_result_are_read()
    {
        await Seismic("assess", Portfolio("B01"), "--out", At("now"), "--summary-only");

        var compared = await Seismic("compare", Fixture("portfolio-results.json"), At("now"));

        Assert.Matches(@"input buildings year_designed: 193\d -> 1985", compared.Output);
    }

    private static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Release", "Version1", name);

    private static IEnumerable<string> Fields(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Fields(member.Value).Select(inner => $"{member.Key}.{inner}").Append(member.Key)),
        JsonArray items => items.SelectMany(Fields),
        _ => [],
    };
}
