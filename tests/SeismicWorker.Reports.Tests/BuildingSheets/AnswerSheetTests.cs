using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Reports.Tests.BuildingSheets;

public sealed class AnswerSheetTests
{
    private readonly BuildingResult building = Samples.InFull("B1");

    [Fact]
    public void The_summary_is_one_upright_page_with_a_fingerprint_and_room_to_sign()
    {
        using var book = Workbooks.Of(building with { Fingerprint = "1234567890123e45", Name = new string('ā', 5000) });

        var sheet = book.Worksheet(1);
        var page = sheet.PageSetup;
        Assert.Equal((XLPaperSize.A4Paper, XLPageOrientation.Portrait, 1, 1), (page.PaperSize, page.PageOrientation, page.PagesWide, page.PagesTall));
        Assert.Equal("1234567890123e45", sheet.Beside("Input fingerprint").Value.GetText());
        Assert.Equal(400, sheet.Beside("Name").GetText().Length);
        Assert.Contains("earthquake-prone", sheet.Beside("Limits").GetText());
        Assert.True(sheet.Beside("Signature and date\n").IsEmpty());
        Assert.Contains("not calculated", sheet.Beside("Measure first").GetText());
    }

    [Fact]
    public void A_severe_weakness_of_a_wall_is_on_the_summary_though_no_column_has_one()
    {
        var plain = building with { Detail = building.Detail! with { Columns = [] } };
        using var without = Workbooks.Of(plain);
        using var book = Workbooks.Of(plain with { Modes = [.. plain.Modes, Samples.Check(FailureModes.WallSsw, 55)] });

        Assert.StartsWith("None was found", without.Worksheet(1).Beside("Severe structural weaknesses (SSWs)").GetText());
        Assert.Equal("Wall SSW: 55.0%NBS.", book.Worksheet(1).Beside("Severe structural weaknesses (SSWs)").GetText());
    }

    [Fact]
    public void Each_input_of_a_step_has_a_row_with_its_number_and_origin()
    {
        Term[] inputs =
        [
            new("a", 50, "mm") { Origin = TermOrigin.Typed, Source = "floors row 2, seating_mm" },
            new("b", 37.6544, "mm") { Origin = TermOrigin.EraDefault },
            new("c", 1, "") { Origin = TermOrigin.Provisional },
            new("d", 0, ""),
        ];
        var check = building.Modes[0] with { Trail = [new("C5E", "Seating left", "s = a − bc + d", new("s", 12.3456, "mm"), inputs)] };
        using var book = Workbooks.Of(building with { Modes = [check] });

        var sheet = book.Worksheet("Calculations");
        Assert.Equal([12.3456, 50, 37.6544, 1, 0], sheet.Under("Value").Select(cell => cell.Value.GetNumber()));
        Assert.Equal(["result", "typed", "era default", "provisional", "not recorded"], sheet.Under("Came from").Shown());
        Assert.Equal("floors row 2, seating_mm", sheet.Under("Where to look")[1].GetText());
    }

    [Theory]
    [InlineData(43.2, 60, "Measuring the seating could move this from 43.2% up to 60.0%.")]
    [InlineData(25, 43.2, "Measuring the seating could move this from 43.2% down to 25.0%.")]
    [InlineData(25, 50, "Measuring the seating could move this from 43.2% to anywhere between 25.0% and 50.0%.")]
    public void The_largest_effect_is_first_but_the_advice_is_the_largest_that_can_be_measured(double low, double high, string advice)
    {
        Sensitivity[] rows =
            [Varied("cover_mm", 43, 43.2, "Scanning"), Varied("seating_mm", low, high, "Measuring the seating"), Varied("sp", 10, 90, "")];
        using var book = Workbooks.Of(building with { Detail = building.Detail! with { Sensitivities = rows } });

        var sheet = book.Worksheet("Sensitivity");
        Assert.Equal(["sp", "seating_mm", "cover_mm"], sheet.Under("Input or setting").Shown());
        Assert.Equal([90, high, 43.2], sheet.Under("Highest score (%NBS)").Select(cell => cell.Value.GetNumber()));
        Assert.EndsWith($"\n1. {advice}", sheet.AllText());
        Assert.Equal(advice, book.Worksheet(1).Beside("Measure first").GetText());
    }

    [Fact]
    public void A_default_that_was_not_varied_does_not_read_as_having_no_effect()
    {
        Sensitivity[] rows = [Varied("cover_mm", 43.2, 43.2, ""), Varied("z", 43.2, 43.2, "") with { Note = "Not varied. It is listed." }];
        using var book = Workbooks.Of(building with { Detail = building.Detail! with { Sensitivities = rows } });

        Assert.Equal(["0.0", "not known"], book.Worksheet("Sensitivity").Under("Effect (points)").Shown());
        Assert.Equal(["43.2", ""], book.Worksheet("Sensitivity").Under("Lowest score (%NBS)").Shown());
    }

    [Fact]
    public void The_ladder_and_seating_never_give_a_number_that_is_not_known()
    {
        var detail = building.Detail! with
        {
            Ladder = [new(building.Modes[0], 3, 58, "60%NBS (IL2)"), new(Samples.Check(FailureModes.FrameDrift, 58), 1, null, null)],
            Seating = [new("=Floor 1", 50, [new(34, 45), new(67, 82), new(100, null)])],
        };
        using var book = Workbooks.Of(building with { Detail = detail });

        var sheet = book.Worksheet("Improvement");
        Assert.Equal(["58.0", "not known"], sheet.Under("Score once mended (%NBS)").Take(2).Shown());
        Assert.Equal(["=Floor 1", "50", "45", "82", "no length is enough"], sheet.Under("For 67%NBS (mm)")[0].WorksheetRow().Cells(1, 5).Shown());
        Assert.Contains("the rating 60%NBS (IL2)", book.Worksheet(1).Beside("Mend first").GetText());
    }

    [Fact]
    public void A_tie_with_the_next_weakness_promises_no_score()
    {
        var building = Samples.InFull("B");
        var tied = new LadderStep(building.Modes[0], 1, building.Modes[0].Score, building.Rating!.Text);
        using var book = Workbooks.Of(building with { Detail = building.Detail! with { Ladder = [tied] } });
        Assert.Contains("scores the same, and may be the same failure", book.Worksheet(1).Beside("Mend first").GetText());
    }

    [Fact]
    public void A_building_that_was_not_assessed_has_its_problems_and_no_score()
    {
        using var book = Workbooks.Of(Samples.Invalid("=B/1"));

        Assert.Equal(["Summary", "Problems", "Basis"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal("NOT ASSESSED", book.Worksheet(1).Beside("Rating").GetText());
        Assert.DoesNotContain(book.Worksheet(1).CellsUsed(), cell => cell.Value.IsNumber);
        Assert.Equal(["3500 m is too tall."], book.Worksheet("Problems").Under("Problem").Shown());
    }

    private static Sensitivity Varied(string name, double low, double high, string action) => new()
    {
        Name = name,
        Subject = "",
        Provisional = action == "",
        Used = "50",
        LowValue = "30",
        HighValue = "70",
        LowScore = low,
        HighScore = high,
        Action = action,
    };
}
