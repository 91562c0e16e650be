using ClosedXML.Excel;

namespace SeismicWorker.Cli.Tests.Commands;

public class TemplateCommandTests : CommandTest
{
    [Fact]
    public async Task A_file_is_replaced_only_by_force()
    {
        string path = Write("portfolio.xlsx", "my work");

        var refused = await Seismic("template", path);

        Assert.Equal((2, "my work"), (refused.Code, File.ReadAllText(path)));
        Assert.Contains("--force", refused.Error);

        Assert.Equal(0, (await Seismic("template", path, "--force")).Code);
        using var book = new XLWorkbook(path);
        string[] tables = ["buildings", "storeys", "lines", "members", "sections", "floors", "scores", "settings"];
        Assert.Empty(tables.Except(book.Worksheets.Select(sheet => sheet.Name)));
    }

    [Fact]
    public async Task An_empty_template_is_not_a_portfolio()
    {
        Assert.Equal(0, (await Seismic("template", At("new", "portfolio.xlsx"))).Code);

        Assert.Equal(2, (await Seismic("assess", At("new", "portfolio.xlsx"), "--out", At("out"))).Code);
    }
}
