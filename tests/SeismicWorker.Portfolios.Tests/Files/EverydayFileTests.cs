using System.Text;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Files;

/// <summary>Each form gives the clean sample's buildings, or an error that names its cause.</summary>
public class EverydayFileTests
{
    private static readonly string Clean = Sample.Content(new Sample().Read());

    [Theory]
    [InlineData("buildings", 2, "importance_level", "IL2")]
    [InlineData("buildings", 2, "importance_level", "Level 2")]
    [InlineData("buildings", 2, "soil_class", "Class C")]
    [InlineData("buildings", 2, "soil_class", "site class c")]
    [InlineData("buildings", 3, "year_designed", "c.1962")]
    [InlineData("buildings", 3, "year_designed", "Circa 1962")]
    [InlineData("buildings", 3, "building_id", "=\"007\"")]
    [InlineData("storeys", 2, "height_m", "4200 mm")]
    [InlineData("storeys", 2, "height_m", "\u00A04.2m\u200B")]
    [InlineData("storeys", 2, "weight_kpa", "8.5 kN/m²")]
    [InlineData("storeys", 3, "weight_kn", "\"1,500\"")]
    [InlineData("storeys", 3, "weight_kn", "1 500 kN")]
    [InlineData("storeys", 3, "weight_kn", "1.5 MN")]
    [InlineData("lines", 3, "bays_m", "2x6000mm")]
    [InlineData("sections", 2, "width_mm", "0.4 m")]
    public void A_cell_as_people_type_it_changes_nothing(string table, int row, string column, string value) =>
        AssertClean(new Sample().Set(table, row, column, value));

    [Theory]
    [InlineData("buildings", 2, "year_designed", "1960s", "span of years")]
    [InlineData("buildings", 2, "year_designed", "1965-67", "span of years")]
    [InlineData("buildings", 2, "soil_class", "C/D", "not one of the choices")]
    [InlineData("buildings", 2, "z", "0.4 m", "has no unit")]
    [InlineData("storeys", 3, "weight_kn", "150 t", "is in t, and the column is in kN")]
    [InlineData("storeys", 3, "weight_kn", "8 kPa", "is in kPa")]
    [InlineData("storeys", 2, "height_m", "12'6", "not a number")]
    [InlineData("storeys", 2, "height_m", "4 200", "millimetres")]
    [InlineData("storeys", 2, "building_id", "", "building_id")]
    [InlineData("storeys", 4, "building_id", "7", "leading zeros")]
    [InlineData("members", 4, "axial_kn", "\"12,500\"", "decimals or thousands")]
    [InlineData("lines", 2, "bays_m", "\"6,7;6\"", "comma")]
    public void An_unclear_cell_names_its_cause(string table, int row, string column, string value, string says) =>
        AssertRefused(new Sample().Set(table, row, column, value), says);

    [Theory]
    [InlineData("Storey data\n\n")]
    [InlineData("\"Storeys; rev. B, June\",,,,\nPrinted,2025,,,\n")]
    [InlineData("sep=,\r\n")]
    public void Rows_above_the_headings_change_nothing(string title) =>
        AssertClean(new Sample().Replace("storeys", "building_id", title + "building_id"));

    [Fact]
    public void Repeated_headings_change_nothing() =>
        AssertClean(new Sample().Replace("storeys", "007,", "building_id,storeys,height_m,weight_kn,weight_kpa\n007,"));

    [Fact]
    public void A_row_sorted_above_the_headings_is_not_taken_for_a_title() => Assert.Contains("above the headings",
        Assert.Throws<PortfolioException>(() => new Sample().Replace("floors", "building_id", "B1,1,in-situ,Y,,,,\nbuilding_id").Read()).Message);

    [Fact]
    public void No_building_is_scored_without_a_table_whose_ids_cannot_be_found() =>
        Assert.Throws<PortfolioException>(() => new Sample().Replace("floors", "building_id", "ref").Read());

    [Fact]
    public void No_building_is_scored_without_a_row_whose_id_was_left_to_the_row_above() =>
        Assert.Null(new Sample().Append("members", ",A,column,1,,GC,").Read().Entries[1].Building);

    [Theory]
    [InlineData("Height (mm),weight_kn,weight_kpa\n")]
    [InlineData("height_mm,weight_kn,weight_kpa\n")]
    public void A_unit_in_a_heading_is_converted(string headings) => AssertClean(new Sample()
        .Replace("storeys", "height_m,weight_kn,weight_kpa\n", headings)
        .Replace("storeys", "4.2", "4200").Replace("storeys", "3.5", "3500").Replace("storeys", "3.2", "3.2 m"));

    [Fact]
    public void A_row_of_units_converts_its_columns_and_is_passed_over_with_a_note()
    {
        var portfolio = new Sample().Replace("storeys", "weight_kpa\n", "weight_kpa\n,,(mm),kN,kPa\n")
            .Replace("storeys", "4.2", "4200").Replace("storeys", "3.5", "3500").Replace("storeys", "3.2", "3.2 m").Read();

        Assert.Equal(Heights(new Sample().Read()), Heights(portfolio));
        Assert.Equal((2, false), Assert.Single(portfolio.Problems.Select(problem => (problem.Row, problem.MayChangeResult))));

        static IEnumerable<double> Heights(Portfolio read) => read.Entries.SelectMany(entry => entry.Building!.Storeys, (_, storey) => storey.HeightMm);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Portfolio, June\n")]
    public void Semicolons_and_decimal_commas_change_nothing(string title) => AssertClean(Continental(new Sample(), title));

    [Fact]
    public void A_point_that_may_mark_thousands_is_refused() =>
        AssertRefused(Continental(new Sample(), "").Replace("members", "900", "1.250"), "could mark thousands");

    [Fact]
    public void UTF16_with_no_byte_order_mark_changes_nothing() =>
        Assert.Equal(Clean, Sample.Content(new Sample().Read(new UnicodeEncoding(bigEndian: false, byteOrderMark: false))));

    [Fact]
    public void Excels_Unicode_text_is_read_as_its_table()
    {
        var sample = new Sample().Replace("floors", ",", "\t");
        sample.Files.Remove("floors.csv", out string? floors);
        sample.Files["floors.txt"] = floors!;
        sample.Files["readme.txt"] = "Notes";

        AssertClean(sample);
    }

    [Theory]
    [InlineData("Taup?", true)]
    [InlineData("Wanganui", true)]
    [InlineData("Ahuriri", true)]
    [InlineData("Wellington City", true)]
    [InlineData("Napier NZ", true)]
    [InlineData("Hastings District", true)]
    [InlineData("Ta?p?x", false)]
    public void Places_are_found_by_their_other_names(string place, bool found) => Assert.Equal(
        found, new Sample().Set("buildings", 2, "location", place).Read().Entries[0].Validate().All(problem => problem.Column != "location"));

    [Theory]
    [InlineData("a\n", Limits.RowsInTable + 2, "1,000,000 rows")]
    [InlineData("a\n", Limits.Buildings + 2, "100,000 buildings")]
    [InlineData("ab", 2 * Limits.RowBytes, "longer than 1 MB")]
    public void A_list_past_a_limit_is_refused(string piece, int times, string says)
    {
        using var content = new MemoryStream(Encoding.UTF8.GetBytes(new StringBuilder("building_id\n").Insert(12, piece, times).ToString()));

        Assert.Contains(says, Assert.Throws<PortfolioException>(() => PortfolioReader.Read(content, "list.csv")).Message, StringComparison.Ordinal);
    }

    private static Sample Continental(Sample sample, string title)
    {
        foreach (string name in sample.Files.Keys.ToList())
        {
            string quoted = Regex.Replace(sample.Files[name], "[^,\n]*;[^,\n]*", "\"$0\"");
            sample.Files[name] = title + quoted.Replace(',', ';').Replace('.', ',');
        }

        return sample;
    }

    private static void AssertClean(Sample sample)
    {
        var portfolio = sample.Read();

        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(Clean, Sample.Content(portfolio));
    }

    private static void AssertRefused(Sample sample, string says)
    {
        var portfolio = sample.Read();

        Assert.Contains(Sample.AllProblems(portfolio),
            problem => problem.Severity == Severity.Error && $"{problem.Message} {problem.Mend}".Contains(says));
        Assert.Contains(portfolio.Entries, entry => entry.Building is null);
    }
}
