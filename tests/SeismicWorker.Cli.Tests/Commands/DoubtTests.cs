using ClosedXML.Excel;

namespace SeismicWorker.Cli.Tests.Commands;

public class DoubtTests : CommandTest
{
    [Fact]
    public async Task A_doubt_in_a_shared_section_is_listed_once_and_marks_each_rating()
    {
        string portfolio = Portfolio("B1", "B2");
        File.WriteAllText(At("in", "sections.csv"), File.ReadAllText(At("in", "sections.csv")).Replace("3-D20,3-D20", "3XD20,3-D20"));

        var validated = await Seismic("validate", portfolio);
        var assessed = await Seismic("assess", portfolio, "--out", At("out"), "--summary-only");

        Assert.Equal((0, 0), (validated.Code, assessed.Code));
        Assert.Contains("warning: building B1, building B2, sheet sections.csv, row 3, column top_bars: [may change the result] ", validated.Output);
        Assert.Contains("Warnings that may change the result: 1.", validated.Output);
        Assert.Matches(@"B2 .*%NBS \(IL2\), in doubt", assessed.Output);
        Assert.Contains("Results in doubt: 2 of 2.", assessed.Output);
    }

    [Fact]
    public async Task A_doubt_in_a_list_stands_beside_its_range()
    {
        string list = Write("list.csv", """
            building_id,location,soil_class,year_designed,storeys,system,floor_type,floor_area_m2
            L1,Napier,C,1960,1,frame,in-situ,90000
            """);

        var assessed = await Seismic("assess", list, "--out", At("out"));

        using var book = new XLWorkbook(At("out", "report.xlsx"));
        Assert.Matches(@"L1 .* to [0-9.]+, in doubt", assessed.Output);
        Assert.Contains(book.Worksheet("Summary").CellsUsed(), cell => cell.GetString() == "L1, in doubt");
        Assert.Contains(book.Worksheet("Screening").CellsUsed(), cell => cell.GetString().StartsWith("list.csv, row 2, floor_area_m2: ", StringComparison.Ordinal));
    }
}
