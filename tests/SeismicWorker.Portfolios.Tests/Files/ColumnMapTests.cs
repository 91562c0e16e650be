using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Files;

public class ColumnMapTests
{
    private const string Headings = "heading,column,value,means,table\n";

    [Fact]
    public void Mapped_headings_values_and_units_give_the_clean_buildings()
    {
        var sample = new Sample().Replace("buildings", "building_id,name,location", "Ref,name,Town").Replace("buildings", ",C,", ",Shallow soil,")
            .Replace("buildings", "Wellington,,", "Wellington,n/a,")
            .Replace("floors", "span_m", "Clear length (mm)").Replace("floors", ",6,", ",6000,");
        sample.Files["columns.csv"] = Headings
            + "ref,building_id\nTown,location\n,soil_class,shallow  SOIL,C\n,z,n/a,blank\nClear length (mm),span_m,,,floors";

        var portfolio = sample.Read();

        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(Sample.Content(new Sample().Read()), Sample.Content(portfolio));
    }

    [Fact]
    public void A_mapping_file_serves_a_lone_list_and_wins_over_a_heading_of_the_same_name()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.File("list.csv"), "Register of buildings\nRef,Name,Known as\nA1,The owner,Hall");
        File.WriteAllText(folder.File("map.csv"), "heading,column\nRef,building_id\nKnown as,name\nBuilt,year_designed");

        var portfolio = PortfolioReader.Read(folder.File("list.csv"), folder.File("map.csv"));

        Assert.Equal(("A1", "Hall"), (Assert.Single(portfolio.Entries).Id, portfolio.Entries[0].Name));
        Assert.Equal([("map.csv", 4), ("list.csv", 2)], portfolio.Problems.Select(problem => (problem.Sheet, problem.Row)));
    }

    [Theory]
    [InlineData("Town,locaton", "Did you mean 'location'")]
    [InlineData("Town,location,,,bildings", "Did you mean 'buildings'")]
    [InlineData("Town,location\ntown,name", "another column")]
    [InlineData(",soil_class,Rock,A\n,soil_class,rock,B", "another meaning")]
    [InlineData("name,z\nlocation,z", "two z columns")]
    public void A_wrong_mapping_stops_the_reading(string rows, string says)
    {
        var sample = new Sample();
        sample.Files["columns.csv"] = Headings + rows;

        Assert.Contains(says, Assert.Throws<PortfolioException>(() => sample.Read()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_schedule_of_concrete_columns_is_not_taken_for_a_mapping()
    {
        var sample = new Sample();
        sample.Files["columns.csv"] = "column,width,depth\nC1,400,400";

        Assert.Equal(Severity.Warning, Assert.Single(Sample.AllProblems(sample.Read())).Severity);
    }
}
