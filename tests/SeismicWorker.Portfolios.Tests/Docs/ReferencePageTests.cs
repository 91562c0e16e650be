namespace SeismicWorker.Portfolios.Tests.Docs;

public class ReferencePageTests
{
    [Fact]
    public void The_input_page_is_current() => AssertCurrent("input.md", ReferencePages.Input);

    [Fact]
    public void The_check_page_is_current() => AssertCurrent("check.md", ReferencePages.Check);

    [Fact]
    public void The_small_building_is_valid()
    {
        using var folder = new TempFolder();
        foreach (var (name, text) in ReferencePages.SmallBuilding)
        {
            File.WriteAllText(folder.File(name), text);
        }

        var portfolio = PortfolioReader.Read(folder.Path);

        Assert.Empty(portfolio.Problems.Concat(Assert.Single(portfolio.Entries).Validate()));
    }

    private static void AssertCurrent(string page, string text)
    {
        string path = Repository.PathOf($"docs/{page}");
        if (Environment.GetEnvironmentVariable("SEISMIC_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(text == File.ReadAllText(path), $"docs/{page} is out of date. Run this test with SEISMIC_UPDATE_DOCS=1.");
    }
}
