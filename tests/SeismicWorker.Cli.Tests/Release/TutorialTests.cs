namespace SeismicWorker.Cli.Tests.Release;

public class TutorialTests : CommandTest
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));
    private static readonly string Drawn = Repository.PathOf("examples/tutorial");

    [Fact]
    public async Task The_tutorial_shows_its_own_tables_and_what_the_commands_print()
    {
        foreach (string table in Directory.GetFiles(Drawn))
        {
            Assert.Contains($"`{Path.GetFileName(table)}`\n```csv\n{File.ReadAllText(table)}```", Page);
            Write($"site/{Path.GetFileName(table)}", File.ReadAllText(table));
        }

        Write("site/floors.csv", Blocks("csv")[^1]);
        var validated = await Seismic("validate", Drawn);
        var assessed = await Seismic("assess", Drawn, "--out", At("drawn"), "--summary-only");
        await Seismic("assess", At("site"), "--out", At("measured"), "--summary-only");
        var compared = await Seismic("compare", At("drawn"), At("measured"));

        Assert.Collection(Blocks("text"), ShownBy(validated), ShownBy(assessed), ShownBy(compared));
    }

    private static string[] Blocks(string kind) => [.. Page.Split($"```{kind}\n").Skip(1).Select(rest => rest.Split("```")[0])];

    private static Action<string> ShownBy(Outcome outcome) => block => Assert.Contains(Words(block), Words(outcome.Output));

    private static string Words(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
