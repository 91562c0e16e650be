using System.IO.Compression;
using System.Text;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Files;

public class CsvFileTests
{
    private static readonly string Clean = Sample.Content(new Sample().Read());

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_byte_order_mark_changes_nothing(string encoding) =>
        Assert.Equal(Clean, Sample.Content(new Sample().Read(Encoding.GetEncoding(encoding))));

    [Fact]
    public void Excels_plain_CSV_keeps_its_accents() =>
        Assert.Equal("Café", new Sample().Replace("buildings", "Annex", "Café").Read(Encoding.Latin1).Entries[1].Name);

    [Fact]
    public void Headings_spaces_tabs_and_folders_change_nothing()
    {
        var sample = new Sample().Replace("storeys", "building_id,storeys,height_m", " Building ID ,STOREYS,Height (m)")
            .Replace("lines", ",", "\t").Replace("members", ",", " , ").Replace("floors", "\n", "\r\n");
        sample.Files.Remove("floors.csv", out string? floors);
        sample.Files["My portfolio/Floors.CSV"] = floors!;
        sample.Files["__MACOSX/._floors.csv"] = "\0";

        var portfolio = sample.Read();

        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(Clean, Sample.Content(portfolio));
    }

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_shows_them()
    {
        var portfolio = new Sample().Replace("buildings", "Tāwhiri House", "\"Two\nlines\"").Replace("buildings", "007,", "\n,,,\n007,").Read();

        Assert.Equal(5, portfolio.Entries[1].Building!.Source!.Row);
    }

    [Fact]
    public void Unknown_columns_and_files_warn_with_the_nearest_name()
    {
        var sample = new Sample().Replace("floors", "yield_drift_pct", "yeild_drift_pct");
        sample.Files["setting.csv"] = "name,value";

        var portfolio = sample.Read();

        Assert.All(portfolio.Problems, problem => Assert.Equal(Severity.Warning, problem.Severity));
        Assert.Equal(["Did you mean 'yield_drift_pct'", "Did you mean 'settings'"], portfolio.Problems.Select(problem => problem.Mend.Split('?')[0]));
    }

    [Fact]
    public void A_missing_column_is_reported_once_for_each_building() => Assert.All(
        new Sample().Replace("storeys", "height_m", "tallness").Read().Entries,
        entry => Assert.Equal((1, "height_m"), (Assert.Single(entry.Problems).Row, entry.Problems[0].Column)));

    [Fact]
    public void An_unquoted_comma_that_shifts_a_row_is_an_error() =>
        Assert.Null(new Sample().Replace("floors", "6,50,0.6", "6,5,1,0.6").Read().Entries[0].Building);

    [Theory]
    [InlineData("buildings", "name,", "z,", "two z columns")]
    [InlineData("buildings", "building_id,", "job,", "no building_id column")]
    [InlineData("buildings", "Tāwhiri", "\"Tāwhiri", "quote")]
    [InlineData("sections", "BM,", "\"BM,", "quote")]
    public void A_table_that_cannot_be_trusted_stops_the_reading(string table, string old, string with, string says) => Assert.Contains(
        says, Assert.Throws<PortfolioException>(() => new Sample().Replace(table, old, with).Read()).Problems[0].Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("", "a.xlsx", "empty")]
    [InlineData("hello", "a.xlsx", "not a workbook")]
    [InlineData("PK\u0003\u0004 cut short", "a.zip", "damaged")]
    [InlineData("ÐÏ\u0011à", "a.xls", "damaged")]
    [InlineData("building_id", "buildings.csv", "no rows")]
    public void A_file_that_is_no_portfolio_is_refused(string content, string name, string says)
    {
        var refusal = Assert.Throws<PortfolioException>(() => PortfolioReader.Read(new MemoryStream(Encoding.Latin1.GetBytes(content)), name));

        Assert.Contains(says, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_path_and_an_empty_folder_are_refused()
    {
        using var folder = new TempFolder();

        Assert.StartsWith("There is no file", Assert.Throws<PortfolioException>(() => PortfolioReader.Read(folder.File("a.xlsx"))).Message);
        Assert.StartsWith("There are no CSV", Assert.Throws<PortfolioException>(() => PortfolioReader.Read(folder.Path)).Message);
    }

    [Fact]
    public void A_zip_that_would_unpack_past_the_limit_is_refused()
    {
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = archive.CreateEntry("buildings.csv", CompressionLevel.Fastest).Open();
            byte[] megabyte = new byte[Limits.Megabyte];
            for (int written = 0; written <= Limits.UnpackedBytes; written += megabyte.Length)
            {
                entry.Write(megabyte);
            }
        }

        zip.Position = 0;
        Assert.Contains("unpacked", Assert.Throws<PortfolioException>(() => PortfolioReader.Read(zip, "big.zip")).Message, StringComparison.Ordinal);
    }
}
