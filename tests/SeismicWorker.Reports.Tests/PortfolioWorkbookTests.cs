using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests;

public class PortfolioWorkbookTests
{
    [Fact]
    public void Buildings_are_ranked_worst_first_and_the_rest_have_no_score()
    {
        var failed = BuildingResult.Failed("lost", "", "No end.");
        using var book = Workbooks.Of(Report(Assessed("good", 90), Invalid("bad"), failed, Assessed("poor", 25)));

        var sheet = book.Worksheet("Buildings");
        Assert.Equal(["poor", "good", "bad", "lost"], sheet.Under("Building").Shown());
        Assert.Equal(["1", "2", "", ""], sheet.Under("Rank").Shown());
        Assert.Equal(["25.0", "90.0", "", ""], sheet.Under("Score (%NBS)").Shown());
        Assert.Equal(33, sheet.Under("%NBSa")[0].Value.GetNumber());
        Assert.Equal(["NOT ASSESSED (invalid)", "NOT ASSESSED (failed)"], sheet.Under("Rating").Shown()[2..]);
        Assert.Equal("foundations; pounding", sheet.Under("Not assessed")[0].GetText());
        Assert.Contains("Not assessed: 2 of 4", sheet.AllText());
    }

    [Fact]
    public void A_score_is_not_shown_in_the_next_grade()
    {
        using var book = Workbooks.Of(Report(Assessed("B1", 33.996)));

        Assert.Equal(["33.996"], book.Worksheet("Buildings").Under("Score (%NBS)").Shown());
    }

    [Fact]
    public void The_matrix_tells_a_score_from_a_lower_bound_and_from_no_check()
    {
        var building = Assessed("B1", 43.2, Check(FailureModes.ColumnDrift, 140, reached: false), Check("new_mode", 50));
        using var book = Workbooks.Of(Report(building, Assessed("B3", 60), Invalid("B2")));

        var sheet = book.Worksheet("Failure modes");
        Assert.Equal(["43.2", "60.0", "not assessed"], sheet.Under("Floor loss of support (%NBS)").Shown());
        Assert.Equal(["≥ 140.0", "no check", "not assessed"], sheet.Under("Column drift (%NBS)").Shown());
        Assert.Equal(140, sheet.Under("Column drift (%NBS)")[0].Value.GetNumber());
        Assert.DoesNotContain("Column SSW (%NBS)", sheet.AllText());
        Assert.Matches("columns are left out.*Column SSW", sheet.AllText());
        Assert.Equal(["50.0", "no check", "not assessed"], sheet.Under("new_mode (%NBS)").Shown());
    }

    [Fact]
    public void Problems_give_the_place_and_the_mend_with_errors_first()
    {
        using var book = Workbooks.Of(Report(Invalid("B2")) with { Problems = [Problem.Warning(null, "colour", "Unknown column.", "Remove it.")] });

        var rows = book.Worksheet("Problems").Under("Severity").Select(cell => cell.WorksheetRow().Cells(1, 7).Shown()).ToList();
        Assert.Equal(["error", "B2", "storeys", "7", "height_m", "3500 m is too tall.", "Give it in metres."], rows[0]);
        Assert.Equal(["warning", "(whole file)", "", "", "colour", "Unknown column.", "Remove it."], rows[1]);
    }

    [Fact]
    public void The_basis_lists_only_the_settings_that_results_depend_on()
    {
        using var book = Workbooks.Of(Report(Assessed("B1", 40), Assessed("B2", 50)));

        var sheet = book.Worksheet("Basis");
        var setting = Assert.Single(sheet.Under("Setting"));
        Assert.Equal(["sp_ductile", "0.8", "the user", "0.7", "1", "2"], setting.WorksheetRow().Cells(1, 6).Shown());
        Assert.Contains("March 2025", sheet.Beside("Guideline").GetText());
    }

    [Fact]
    public void A_choice_of_method_has_choices_and_no_range()
    {
        using var book = Workbooks.Of(Report(Assessed("B1", 40) with { Settings = [new SettingUse("rotation_method", "direct", IsDefault: true)] }));

        var row = Assert.Single(book.Worksheet("Basis").Under("Setting")).WorksheetRow();
        Assert.Equal(["rotation_method", "direct", "default", "", ""], row.Cells(1, 5).Shown());
        Assert.EndsWith("Choices: direct, moment-curvature.", row.Cell(7).GetText());
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("'quoted'", "'quoted'")]
    [InlineData("007", "007")]
    [InlineData("2-6", "2-6")]
    [InlineData("#N/A", "#N/A")]
    [InlineData("Whangārei 🏢 <b>&P", "Whangārei 🏢 <b>&P")]
    [InlineData("a_x0041_b", "a_x0041_b")]
    [InlineData("bell\a null\0 \uFFFF", "bell\uFFFD null\uFFFD \uFFFD")]
    public void Users_text_stays_text(string id, string expected)
    {
        using var book = Workbooks.Of(Report(Assessed(id, 40)) with { SourceName = id });

        var cell = book.Worksheet("Buildings").Under("Building")[0];
        Assert.False(cell.HasFormula);
        Assert.Equal(expected, cell.Value.GetText());
    }

    [Fact]
    public void Text_that_no_cell_can_hold_is_cut_with_a_mark()
    {
        using var book = Workbooks.Of(Report(Assessed("\uD83C" + new string('x', 40_000), 40)));

        string text = book.Worksheet("Buildings").Under("Building")[0].GetText();
        Assert.InRange(text.Length, 32_000, 32_767);
        Assert.Matches("^\uFFFDx+…$", text);
    }

    [Fact]
    public void Every_sheet_prints_on_A4_and_keeps_its_header_in_view()
    {
        using var book = Workbooks.Of(Report());

        Assert.Equal(["Summary", "Buildings", "Failure modes", "Problems", "Basis"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.All(book.Worksheets, sheet => Assert.Equal((XLPaperSize.A4Paper, 1), (sheet.PageSetup.PaperSize, sheet.PageSetup.PagesWide)));
        Assert.All(book.Worksheets.Take(1..4), sheet => Assert.Equal(sheet.LastRowUsed()!.RowNumber(), sheet.SheetView.SplitRow));
        Assert.All(book.Worksheets.Take(1..4), sheet => Assert.Equal(sheet.SheetView.SplitRow, sheet.PageSetup.FirstRowToRepeatAtTop));
    }
}
