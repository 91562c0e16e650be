using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;
using static SeismicWorker.Portfolios.Tests.ExampleTables;

namespace SeismicWorker.Portfolios.Tests.Files;

/// <summary>Where a workbook holds something other than what its user sees.</summary>
public class ConcealedDataTests
{
    private static readonly string Clean = Sample.Content(new Sample().Read());
    private static readonly (string, string) AwaitingCalculation = ("<x:calcPr[^>]*>", """<x:calcPr fullCalcOnLoad="1"/>""");

    private static readonly Dictionary<string, Action<XLWorkbook>> Edits = new()
    {
        ["rows"] = workbook => workbook.Worksheet("storeys").Rows(2, 3).Hide(),
        ["filter"] = workbook => workbook.Worksheet("floors").RangeUsed()!.SetAutoFilter().Column(1).AddFilter("B1"),
        ["sliver"] = workbook => workbook.Worksheet("floors").Row(2).Height = 0.75,
        ["shared section"] = workbook => workbook.Worksheet("sections").Row(4).Hide(),
        ["column"] = workbook => workbook.Worksheet("members").Column(7).Hide(),
        ["sheet"] = workbook => workbook.Worksheet("floors").Hide(),
        ["very hidden"] = workbook => workbook.Worksheet("sections").Visibility = XLWorksheetVisibility.VeryHidden,
        ["struck row"] = workbook => workbook.Worksheet("floors").Row(3).Style.Font.Strikethrough = true,
        ["struck words"] = workbook => workbook.Worksheet("floors").Cell("C2").GetRichText().Substring(0, 6).SetStrikethrough(),
        ["struck heading"] = workbook => workbook.Worksheet("floors").Cell("H1").Style.Font.Strikethrough = true,
    };

    [Theory]
    [InlineData("rows", "B1", "Rows 2-3 are hidden")]
    [InlineData("filter", "007", "Row 3 is hidden or filtered out")]
    [InlineData("sliver", "B1", "Row 2 is hidden")]
    [InlineData("shared section", "B1", "Row 4 is hidden")]
    [InlineData("column", "B1", "Column G, axial_kn, is hidden")]
    [InlineData("sheet", "B1 007", "'floors' is hidden")]
    [InlineData("very hidden", "B1 007", "'sections' is hidden")]
    [InlineData("struck row", "007", "Row 3 is struck out")]
    [InlineData("struck words", "B1", "Row 2 is struck out")]
    [InlineData("struck heading", "B1", "yield_drift_pct, is struck out")]
    public void It_is_read_and_each_building_that_uses_it_is_told_once(string edit, string ids, string says)
    {
        var portfolio = SampleWorkbook.Read(Edits[edit]);

        Assert.Equal(Clean, Sample.Content(portfolio));
        Assert.Equal(ids.Split(' '), Doubted(portfolio));
        Assert.Equal(ids.Split(' '), Sample.AllProblems(portfolio).Select(problem => problem.BuildingId));
        Assert.All(Sample.AllProblems(portfolio), problem => Assert.Contains(says, problem.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void Hiding_what_is_empty_or_unused_draws_nothing() => Assert.Empty(Sample.AllProblems(SampleWorkbook.Read(workbook =>
    {
        workbook.Worksheet("scores").Hide();
        workbook.Worksheet("buildings").Column(2).Hide();
        workbook.Worksheet("storeys").Columns(6, 200).Hide();
        workbook.Worksheet("storeys").Rows(5, 20).Hide();
        workbook.Worksheet("storeys").Cell("D2").Style.Font.Strikethrough = true;
        workbook.Worksheet("sections").Cell("A6").InsertData((string[][])[["Old", "", "400", "700", "", "4-D24", "3-D24", "", "R10@150"]]);
        workbook.Worksheet("sections").Row(6).Hide();
    })));

    [Theory]
    [InlineData("C2*2", true)]
    [InlineData("2*(5-0.75)", true)]
    [InlineData("2*(5-0.75)", false)]
    public void A_placeholder_for_a_formulas_value_is_an_error(string formula, bool flagged)
    {
        (string, string) placeholder = ("(</x:f><x:v>)[^<]*", "${1}0");
        var portfolio = SampleWorkbook.Read(
            workbook => workbook.Worksheet("lines").Cell("F4").FormulaA1 = formula.Replace("C2", "storeys!C2", StringComparison.Ordinal),
            flagged ? [placeholder, AwaitingCalculation] : [placeholder]);

        var problem = Assert.Single(Sample.AllProblems(portfolio));
        Assert.Equal((Severity.Error, "lines", 4, "start_m"), (problem.Severity, problem.Sheet, problem.Row, problem.Column));
        Assert.Contains("Open the file in Excel", problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void A_calculated_zero_is_read() =>
        Assert.Empty(Sample.AllProblems(SampleWorkbook.Read(workbook => workbook.Worksheet("lines").Cell("F2").FormulaA1 = "F4-6")));

    [Fact]
    public void A_zero_beside_calculated_values_in_a_workbook_that_awaits_calculation_is_doubted() => Assert.Equal(["007"], Doubted(SampleWorkbook.Read(
        workbook => (workbook.Worksheet("lines").Cell("F4").FormulaA1, workbook.Worksheet("lines").Cell("F5").FormulaA1) = ("2*3", "F4-6"),
        AwaitingCalculation)));

    [Fact]
    public void A_value_that_was_saved_with_calculation_off_is_doubted() => Assert.Equal(["B1"], Doubted(SampleWorkbook.Read(
        workbook => workbook.Worksheet("lines").Cell("F4").FormulaA1 = "2*3", ("<x:calcPr[^>]*>", """<x:calcPr calcMode="manual" calcOnSave="0"/>"""))));

    [Theory]
    [InlineData("0\" mm\"_)", 4200)]
    [InlineData("#,##0\\ \"mm\";[Red]\\-#,##0\\ \"mm\";\"-\";@", 4200)]
    [InlineData("_-* #,##0_-\" mm\";-* #,##0_-\" mm\"", 4200)]
    [InlineData("[Blue]0\\ \\m\\m", 4200)]
    [InlineData("0\" (mm)\"", 4200)]
    [InlineData("0\" mm c/c\"", 4200)]
    [InlineData("\"cm \"0", 420)]
    [InlineData("0\\ [$cm-1409]", 420)]
    [InlineData("General\" cm\"", 420)]
    [InlineData("0.0,\" m\"", 4200)]
    [InlineData("[<100]0.0\" m\";0\" mm\"", 4200)]
    [InlineData("[<100]0.0\" m\";0\" mm\"", 4.2)]
    [InlineData("# ?/?", 4.2)]
    [InlineData("0.00E+00", 4.2)]
    [InlineData("#,##0.00_);(#,##0.00)", 4.2)]
    public void A_unit_is_read_however_its_format_is_written(string format, double height)
    {
        var portfolio = SampleWorkbook.Read(workbook => workbook.Worksheet("storeys").Cell("C2").SetValue(height).Style.NumberFormat.Format = format);

        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(4200, portfolio.Entries[0].Building!.Storeys[0].HeightMm, 6);
    }

    [Fact]
    public void Words_in_a_format_that_are_no_known_unit_are_doubted_only_where_the_column_has_one()
    {
        var portfolio = SampleWorkbook.Read(workbook =>
        {
            workbook.Worksheet("storeys").Cell("D3").SetValue(1500).Style.NumberFormat.Format = "0\" cwt\"";
            workbook.Worksheet("buildings").Cell("F3").SetValue(3).Style.NumberFormat.Format = "\"IL\"0";
        });

        Assert.Equal(["B1"], Doubted(portfolio));
        Assert.Contains("'cwt'", Assert.Single(Sample.AllProblems(portfolio)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_note_is_marked_where_it_is_cut_and_draws_a_harmless_warning()
    {
        var entry = new Sample().Set("buildings", 2, "Remarks", "x" + string.Concat(Enumerable.Repeat("🏢", 700))).Read().Entries[0];

        Assert.EndsWith("🏢… [cut from 1,401 characters]", entry.Extras[0].Text, StringComparison.Ordinal);
        Assert.Equal((Severity.Warning, "Remarks", false), (Assert.Single(entry.Problems).Severity, entry.Problems[0].Column, entry.Problems[0].MayChangeResult));
        Assert.NotNull(entry.Building);
    }
}
