using System.Text.Json.Nodes;

namespace SeismicWorker.Cli.Tests.Release;

public class LibraryExampleTests : CommandTest
{
    [Fact]
    public void The_readme_shows_the_example_that_is_compiled()
    {
        string readme = File.ReadAllText(Repository.PathOf("src/SeismicWorker.Assessment/README.md"));
        string[] shown = readme.Split("```csharp\n")[1].Split("\n```")[0].Split("\n\n", 2);
        string compiled = File.ReadAllText(Repository.PathOf("tests/SeismicWorker.Cli.Tests/Release/LibraryExample.cs"));

        Assert.StartsWith($"{shown[0]}\n\n", compiled);
        Assert.EndsWith($"Run()\n    {{\n{shown[1]}\n    }}\n}}\n", compiled.Replace("\n        ", "\n"));
    }

    [Fact]
    public async Task The_example_gives_the_rating_that_the_command_gives_for_the_same_building()
    {
        using var printed = new StringWriter();
        await Seismic("assess", Portfolio("hall"), "--out", At("out"), "--summary-only");
        var building = JsonNode.Parse(File.ReadAllText(At("out", "results.json")))!["buildings"]![0]!;

        new LibraryExample { Console = printed }.Run();

        Assert.StartsWith($"{building["rating"]}: {building["governing"]!["mode"]}, C", printed.ToString());
    }
}
