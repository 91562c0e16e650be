using ClosedXML.Excel;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests;

public sealed class BuildingWorkbookTests : IDisposable
{
    private readonly XLWorkbook book = Workbooks.Of(Samples.InFull("=B/1"));

    public void Dispose() => book.Dispose();

    [Fact]
    public void It_opens_on_the_result()
    {
        var sheet = book.Worksheet(1);
        Assert.Equal("=B/1", sheet.Beside("Building").Value.GetText());
        Assert.Equal("45%NBS (IL2)", sheet.Beside("Rating").GetText());
        Assert.Equal(43.2, sheet.Beside("Score (%NBS)").Value.GetNumber());
        Assert.Equal("foundations; pounding", sheet.Beside("Not assessed").GetText());
        Assert.Contains("1 of the 2", sheet.Beside("Severe structural weaknesses (SSWs)").GetText());
    }

    [Fact]
    public void Inputs_are_in_the_units_of_the_portfolio()
    {
        var sheet = book.Worksheet("Inputs");
        Assert.Equal([4.2, 3.5], sheet.Under("height_m").Select(cell => cell.Value.GetNumber()));
        Assert.Equal([8.5, 7], sheet.Under("weight_kpa").Select(cell => cell.Value.GetNumber()));
        Assert.Equal(["6;7.5"], sheet.Under("bays_m").Shown());
        Assert.Equal(["900"], sheet.Under("axial_kn").Shown());
        Assert.Equal("3-HD20+2-HD16", sheet.Beside("top_bars").GetText());
        Assert.Equal("hollow-core", sheet.Beside("type").GetText());
        Assert.Equal(8.1, sheet.Beside("span_m").Value.GetNumber());
        Assert.DoesNotContain("cover_mm", sheet.AllText());
        Assert.Equal(40, book.Worksheet("Defaults").Under("Value used")[0].Value.GetNumber());
    }

    [Fact]
    public void Each_check_has_its_clause_and_the_worst_has_its_working()
    {
        Assert.Equal(["C5.7", "C5.7"], book.Worksheet("Checks").Under("Clause").Shown());
        Assert.Equal(["43.2", "≥ 140.0"], book.Worksheet("Checks").Under("Score (%NBS)").Shown());

        var step = book.Worksheet("Calculations").Under("Clause")[0].WorksheetRow();
        Assert.Equal(["1", "C5E.5.2", "Seating left", "s = a − b", "s", "12.35", "mm", "result"], step.Cells(1, 8).Shown());
        Assert.Equal(12.3456, step.Cell(6).Value.GetNumber());
    }

    [Fact]
    public void Severe_weaknesses_come_first_with_their_reasons()
    {
        var sheet = book.Worksheet("Column SSW");
        Assert.Equal(["A2", "A1"], sheet.Under("Column").Shown());
        Assert.Equal(["Holds. It is so.", "Does not hold. It is not so."], sheet.Under("2. High axial load").Shown());
    }

    [Fact]
    public void The_analysis_is_in_kilonewtons_and_percent()
    {
        Assert.Equal(90, book.Worksheet("Periods").Under("Mass in X (%)")[0].Value.GetNumber());
        Assert.Equal(1250, book.Worksheet("Pushovers").Under("Peak base shear (kN)")[0].Value.GetNumber());
        Assert.Equal([0, 1250, 1000], book.Worksheet("Pushover curves").Under("Base shear (kN)").Select(cell => cell.Value.GetNumber()));
        Assert.Equal(["1,900", "2,000"], book.Worksheet("Sway check").Under("Base shear for storey sway (kN)").Shown());
        Assert.Equal(["0.700", "no value"], book.Worksheet("Sway check").Under("Sway index (C5.100)").Shown());
    }

    [Fact]
    public void Supplementary_checks_and_comparisons_stand_apart_from_the_rating()
    {
        var building = Samples.InFull("B1");
        var detail = building.Detail! with
        {
            Input = building.Detail.Input with { Stairs = [new() { Storeys = [1], Direction = Axis.X, LedgeMm = 80, PositionMm = 4500 }] },
            Supplementary = [building.Modes[0] with { Mode = FailureModes.WebSplitting, Score = 21, Supplementary = true }],
            Comparisons =
                [new("Stair ledge", "=North", "18.7.6", 190, 80, "mm", false, ""), new("Stair gap", "=North", "18.7.6", null, null, "", null, "")],
        };
        using var full = Workbooks.Of(building with { Detail = detail });

        Assert.Equal(43.2, full.Worksheet("Summary").Beside("Score (%NBS)").Value.GetNumber());
        Assert.Contains("Lower than the governing score: 1", full.Worksheet("Summary").Beside("Supplementary checks").GetText());
        Assert.Equal(["21.0"], full.Worksheet("Supplementary").Under("Score (%NBS)").Shown());
        Assert.Contains("do not count in the rating", full.Worksheet("Supplementary").AllText());
        Assert.Equal(["Seating left", "", ""], full.Worksheet("Supplementary calculations").Under("Quantity").Shown());
        Assert.Contains("never scored", full.Worksheet("Code comparison").AllText());
        Assert.Equal(["no", "not known"], full.Worksheet("Code comparison").Under("Meets").Shown());
        Assert.Equal(["=North", "=North"], full.Worksheet("Code comparison").Under("Element").Shown());
        Assert.Equal(["80"], full.Worksheet("Inputs").Under("ledge_mm").Shown());
        Assert.False(book.Worksheets.Contains("Supplementary"));
    }

    [Fact]
    public void A_summary_is_not_enough_for_a_workbook() =>
        Assert.Throws<ArgumentException>(() => BuildingWorkbook.Write(Samples.Assessed("B1", 40), Stream.Null));

}
