using ClosedXML.Excel;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Tests.Files;

public class WorkbookFileTests
{
    [Fact]
    public void A_range_that_Excel_made_a_date_names_the_cause()
    {
        var problem = Assert.Single(Read("storeys", 3, "storeys", cell => cell.Clear().Value = new DateTime(2025, 3, 2)).Entries[0].Problems);

        Assert.Equal(("storeys", 3, "storeys"), (problem.Sheet, problem.Row, problem.Column));
        Assert.Contains("Excel turns", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_formulas_error_is_not_taken_for_a_blank() =>
        Assert.Equal("z", Assert.Single(Read("buildings", 2, "z", cell => cell.Value = XLError.CellReference).Entries[0].Problems).Column);

    [Fact]
    public void A_formula_with_no_saved_value_is_not_taken_for_a_blank() =>
        Assert.Equal("z", Assert.Single(Read("buildings", 2, "z", cell => cell.FormulaA1 = "0.2*2").Entries[0].Problems).Column);

    [Theory]
    [InlineData("0.25*2", 0.5)]
    [InlineData("\"\"", null)]
    public void A_formulas_saved_value_is_read(string formula, double? z) =>
        Assert.Equal(z, Read("buildings", 2, "z", cell => cell.FormulaA1 = formula, calculate: true).Entries[0].Building!.Site.Z);

    [Fact]
    public void The_rest_of_a_merged_cell_is_not_taken_for_a_blank()
    {
        var portfolio = Read("lines", 2, "base", cell => cell.Worksheet.Range(cell.SetValue("pinned"), cell.CellBelow()).Merge());

        Assert.Equal((3, "base"), (Assert.Single(portfolio.Entries[0].Problems).Row, portfolio.Entries[0].Problems[0].Column));
    }

    [Fact]
    public void A_typed_percent_sign_does_not_shrink_a_drift()
    {
        var portfolio = Read("floors", 2, "yield_drift_pct", cell => cell.SetValue(0.005).Style.NumberFormat.Format = "0.0%");

        Assert.Equal(0.005, portfolio.Entries[0].Building!.Floors[0].Units!.YieldDrift);
    }

    [Fact]
    public void Numbers_as_text_and_blank_rows_are_read()
    {
        var portfolio = Read("storeys", 2, "height_m", cell => cell.SetValue(" 4.5 ").WorksheetRow().InsertRowsAbove(2));

        Assert.Equal((4500, 4), (portfolio.Entries[0].Building!.Storeys[0].HeightMm, portfolio.Entries[0].Building!.Storeys[0].Source!.Row));
    }

    private static Portfolio Read(string table, int row, string column, Action<IXLCell> edit, bool calculate = false)
    {
        using var original = new MemoryStream();
        new Sample().Rows().WriteWorkbook(original);
        using var workbook = new XLWorkbook(original);
        var declared = PortfolioTables.Find(table)!;
        edit(workbook.Worksheet(table).Cell(row, declared.PlaceOf(declared.Find(column)!) + 1));
        using var edited = new MemoryStream();
        workbook.SaveAs(edited, new SaveOptions { EvaluateFormulasBeforeSaving = calculate });
        edited.Position = 0;
        return PortfolioReader.Read(edited, "edited.xlsx");
    }
}
