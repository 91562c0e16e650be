using SeismicWorker.Assessment.Results;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests.PortfolioSheets;

public class PortfolioSummarySheetTests
{
    [Fact]
    public void Every_building_is_counted_once_and_only_a_rated_one_under_a_grade()
    {
        var failed = Rated("lost", 90, "A") with { Status = BuildingStatus.Failed };
        using var book = Workbooks.Of(Report(
            Rated("good", 90, "A", FailureModes.FrameDrift), Rated("edge", 34, "C"), Rated("poor", 33.99, "D"),
            Invalid("bad"), Invalid("worse"), failed));

        var sheet = book.Worksheet(1);
        Assert.Equal(["E", "D", "C", "B", "A", "A+", "Invalid input", "Analysis failed"], sheet.Under("Grade").Shown());
        Assert.Equal(["0", "1", "1", "0", "1", "0", "2", "1"], sheet.Under("Buildings").Shown());
        Assert.Equal(["Floor loss of support", "Frame drift"], sheet.Under("Weakness").Shown());
        Assert.Equal(["2", "1"], sheet.Under("Buildings that it governs").Shown());
        Assert.Equal(["1", "0"], sheet.Under("Below 34%NBS").Shown());
        Assert.Equal(["poor", "edge", "good"], sheet.Under("Building").Shown());
        Assert.Contains("Rated: 3 of 6. Below 34%NBS: 1. From 34 to under 67%NBS: 1.", sheet.AllText());
        Assert.Contains("Not assessed: 3 of 6", sheet.AllText());
    }

    [Fact]
    public void Many_buildings_and_long_names_still_make_one_page()
    {
        var modes = FailureModes.All.Take(12).Select((mode, index) => Rated($"B{index}", 40 + index, "C", mode.Name) with { Name = new('x', 300) });
        using var book = Workbooks.Of(Report([.. modes]));

        var sheet = book.Worksheet("Summary");
        Assert.Equal((1, 1), (sheet.PageSetup.PagesWide, sheet.PageSetup.PagesTall));
        Assert.Equal("6 other modes", sheet.Under("Weakness")[^1].GetText());
        Assert.Equal(12, sheet.Under("Buildings that it governs").Sum(cell => cell.GetDouble()));
        Assert.Equal(Enumerable.Repeat(new string('x', 59) + "…", 10), sheet.Under("Name").Shown());
    }

    [Fact]
    public void With_no_rating_it_says_so_and_charts_only_the_count()
    {
        using var none = Workbooks.Of(Report());
        using var invalid = Workbooks.Of(Report(Invalid("B1")));

        Assert.Contains("The portfolio has no buildings.", none.Worksheet(1).AllText());
        Assert.False(none.Worksheets.Contains("Chart data"));
        Assert.Contains("No building has a rating.", invalid.Worksheet(1).AllText());
        Assert.Equal(1, invalid.Worksheet("Chart data").Beside("Invalid input").GetDouble());
        Assert.DoesNotContain("weakness", invalid.Worksheet("Chart data").AllText());
    }

    [Fact]
    public void It_says_what_a_rating_from_supplied_drifts_leaves_out()
    {
        var supplied = Rated("given", 90, "A") with { Evidence = Evidence.Supplied };
        using var mixed = Workbooks.Of(Report(supplied, Rated("pushed", 50, "C"), Invalid("bad") with { Evidence = Evidence.Supplied }));
        using var modelled = Workbooks.Of(Report(Rated("pushed", 50, "C")));

        Assert.Contains("Rated from supplied drifts: 1. Their frames, walls and diaphragms were not calculated", mixed.Worksheet("Summary").AllText());
        Assert.DoesNotContain("supplied drifts", modelled.Worksheet("Summary").AllText());
    }

    [Fact]
    public void It_promises_only_the_rated_buildings_on_the_buildings_sheet()
    {
        using var book = Workbooks.Of(Report(Rated("B1", 50, "C"), BuildingResult.Invalid("T1", "Scout hall", []) with { SetAside = "timber" }));

        Assert.Equal(["B1"], book.Worksheet("Buildings").Under("Building").Shown());
        Assert.Contains("The Buildings sheet lists every rated building", book.Worksheet("Summary").AllText());
    }

    private static BuildingResult Rated(string id, double score, string grade, string mode = FailureModes.LossOfSupport) =>
        Assessed(id, score) with { Rating = new("a rating", grade, Check(mode, score)) };
}
