using System.Text;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Files;

/// <summary>Values under a heading that is not read must never leave a plain rating behind.</summary>
public class HeadingSlipTests
{
    [Theory]
    [InlineData("lap_mn", "600", "lap_mm")]
    [InlineData("lap", "600", "lap_mm")]
    [InlineData("Lap length (mm)", "600", "lap_mm")]
    [InlineData("lap_kn", "600", "lap_mm")]
    [InlineData("crack_single", "yes", "single_crack")]
    [InlineData("bar_aera_loss_pct", "30", "bar_area_loss_pct")]
    public void A_heading_that_nearly_matches_holds_back_the_buildings_with_a_value_under_it(string heading, string value, string column)
    {
        var entry = new Sample().Set("sections", 2, heading, value).Read().Entries[0];

        Assert.Null(entry.Building);
        Assert.Equal(("sections.csv", 1, column), Assert.Single(entry.Problems.Select(problem => (problem.Sheet, problem.Row, problem.Column))));
    }

    [Theory]
    [InlineData("sections", "Lap notes", "see S12")]
    [InlineData("sections", "Drawing", "S12")]
    [InlineData("storeys", "mass", "420")]
    [InlineData("storeys", "weight_t", "420")]
    [InlineData("buildings", "Year strengthened", "2015")]
    [InlineData("buildings", "Construction", "Good")]
    [InlineData("buildings", "Residence", "no")]
    [InlineData("buildings", "Type", "Office block")]
    [InlineData("buildings", "Levels", "a few")]
    public void A_spare_column_costs_nothing(string table, string heading, string value)
    {
        var portfolio = new Sample().Set(table, 2, heading, value).Read();

        Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(portfolio));
        Assert.DoesNotContain(Sample.AllProblems(portfolio), problem => problem.Severity == Severity.Error || problem.MayChangeResult);
    }

    [Fact]
    public void A_column_that_has_lost_its_heading_holds_its_buildings_back() =>
        Assert.Null(new Sample().Set("sections", 2, "lap_mm", "600").Set("sections", 2, "Drawing", "S12").Replace("sections", "lap_mm", "").Read().Entries[0].Building);

    [Fact]
    public void Rows_under_a_second_row_of_headings_are_read_by_those()
    {
        const string List = "building_id,location,year_designed,storeys,importance_level,system\nA,Napier,1970,1,4,frame\n\n"
            + "Ref,Town,Built,IL,Storeys,System,Soil\nB,Napier,1970,4,1,frame,D\n";
        var entries = PortfolioReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(List)), "list.csv").Entries;

        Assert.Equal([("A", 1, 4), ("B", 1, 4)], entries.Select(entry => (entry.Id, entry.Listed!.Storeys, entry.Listed.ImportanceLevel)));
    }

    [Fact]
    public void A_second_block_of_sections_may_swap_its_columns()
    {
        var sample = new Sample();
        string[] lines = sample.Files["sections.csv"].TrimEnd().Split('\n');
        int width = Array.IndexOf(lines[0].Split(','), "width_mm");
        sample.Files["sections.csv"] = string.Join('\n', [lines[0], lines[1], .. lines.Where((_, index) => index != 1).Select(Swapped)]);

        Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(sample.Read()));

        string Swapped(string line)
        {
            string[] cells = line.Split(',');
            (cells[width], cells[width + 1]) = (cells[width + 1], cells[width]);
            return string.Join(',', cells);
        }
    }
}
