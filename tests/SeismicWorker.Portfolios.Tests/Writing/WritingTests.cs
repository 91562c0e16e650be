using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace SeismicWorker.Portfolios.Tests.Writing;

public class WritingTests
{
    [Fact]
    public void Written_tables_and_workbooks_read_back_as_the_same_buildings()
    {
        using var folder = new TempFolder();
        var rows = new Sample().Rows();
        rows.WriteCsv(folder.Path);
        using (var file = File.Create(folder.File("portfolio.xlsx")))
        {
            rows.WriteWorkbook(file);
        }

        foreach (var portfolio in new[] { folder.Path, folder.File("portfolio.xlsx") }.Select(PortfolioReader.Read))
        {
            Assert.Empty(Sample.AllProblems(portfolio));
            Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(portfolio));
        }
    }

    [Fact]
    public void The_template_is_valid_and_keeps_ranges_and_ids_as_text()
    {
        using var template = new MemoryStream();
        PortfolioTemplate.Write(template);

        using (var document = SpreadsheetDocument.Open(template, isEditable: false))
        {
            Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        }

        using var workbook = new XLWorkbook(template);
        var storeys = workbook.Worksheet("storeys");
        Assert.Equal("guide", workbook.Worksheet(1).Name);
        Assert.Equal(["@", "@", ""], storeys.Range("A5000:C5000").Cells().Select(cell => cell.Style.NumberFormat.Format));
        var soils = workbook.Range(workbook.Worksheet("buildings").Cell("F2").GetDataValidation().Value);
        Assert.Equal(["A", "B", "C", "D", "E"], soils!.Cells().Select(cell => cell.GetText()));
    }

    [Fact]
    public void The_empty_template_asks_for_rows()
    {
        using var template = new MemoryStream();
        PortfolioTemplate.Write(template);
        template.Position = 0;

        var refusal = Assert.Throws<PortfolioException>(() => PortfolioReader.Read(template, "template.xlsx"));

        Assert.Equal("The buildings table has no rows.", Assert.Single(refusal.Problems).Message);
    }
}
