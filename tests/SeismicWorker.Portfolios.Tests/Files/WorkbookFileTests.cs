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
    public void A_value_merged_down_holds_for_each_row_and_one_merged_across_is_an_error()
    {
        var portfolio = PortfolioReader.Read(Plain(sheet =>
        {
            sheet("storeys").Range("A2:A3").Merge();
            sheet("storeys").Range("C4:D4").Merge();
        }), "merged.xlsx");

        Assert.Equal(3, portfolio.Entries[0].Building!.Storeys.Count);
        Assert.Contains(portfolio.Entries[1].Problems, problem => problem is { Row: 4, Column: "weight_kn" } && problem.Message.Contains("merged"));
    }

    [Fact]
    public void Zeros_and_units_that_a_format_shows_are_read()
    {
        var portfolio = PortfolioReader.Read(Plain(sheet =>
        {
            sheet("buildings").Cell("A3").SetValue(7).Style.NumberFormat.Format = "000";
            sheet("storeys").Cell("C2").SetValue(4200).Style.NumberFormat.Format = "#,##0\" mm\"";
            sheet("lines").Row(1).InsertRowsAbove(2);
            sheet("lines").Range("A1:H1").Merge().FirstCell().Value = "Grid lines";
            sheet("lines").Cell("XFD900000").Style.Font.Bold = true;
        }), "formats.xlsx");

        Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(portfolio));
    }

    [Fact]
    public void A_list_on_a_sheet_of_any_name_is_the_buildings_table()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell("A1").Value = "From the rates database";
        workbook.AddWorksheet("Sheet1").Cell("B2").InsertData((string[][])[["Building ID", "Name"], ["A1", "Hall"]]);
        workbook.AddWorksheet("Sheet2");
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        saved.Position = 0;

        var portfolio = PortfolioReader.Read(saved, "list.xlsx");

        Assert.Equal(("A1", "Hall"), (Assert.Single(portfolio.Entries).Id, portfolio.Entries[0].Name));
        Assert.Equal("Notes", Assert.Single(portfolio.Problems).Sheet);
    }

    /// <summary>The sample saved by LibreOffice, with =4+0.2 for B1's first height and =1/0 for the z of 007.</summary>
    [Fact]
    public void An_xls_gives_its_formulas_values_and_errors()
    {
        var portfolio = PortfolioReader.Read(Path.Combine(AppContext.BaseDirectory, "Files", "sample.xls"));

        Assert.Equal(Sample.Content(new([new Sample().Read().Entries[0]], [])), Sample.Content(new([portfolio.Entries[0]], [])));
        Assert.Contains("formula's error", Assert.Single(portfolio.Entries[1].Problems).Message, StringComparison.Ordinal);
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

    /// <summary>The sample as text cells, which is far quicker to build than the template.</summary>
    private static MemoryStream Plain(Action<Func<string, IXLWorksheet>> edit)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, text) in new Sample().Files)
        {
            workbook.AddWorksheet(Path.GetFileNameWithoutExtension(name)).Cell("A1").InsertData(text.Split('\n').Select(line => line.Split(',')));
        }

        edit(workbook.Worksheet);
        var saved = new MemoryStream();
        workbook.SaveAs(saved);
        saved.Position = 0;
        return saved;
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
