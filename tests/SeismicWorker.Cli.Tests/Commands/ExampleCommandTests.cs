namespace SeismicWorker.Cli.Tests.Commands;

public class ExampleCommandTests : CommandTest
{
    [Fact]
    public async Task The_buildings_are_valid()
    {
        Assert.Equal(0, (await Seismic("example", "--buildings", "5", "--seed", "7", "--out", At("in"))).Code);

        Assert.Contains("5 valid, 0 invalid", (await Seismic("validate", At("in"))).Output);
    }

    [Fact]
    public async Task A_council_list_is_one_table_of_valid_rows()
    {
        Assert.Equal(0, (await Seismic("example", "--evidence", "screening", "--buildings", "200", "--out", At("in"))).Code);

        Assert.Equal("building_id,name,location,soil_class,importance_level,year_designed,storeys,system,floor_type,floor_area_m2",
            File.ReadLines(Assert.Single(Directory.GetFiles(At("in")))).First());
        Assert.Contains("200 valid, 0 invalid", (await Seismic("validate", At("in"))).Output);
    }

    [Fact]
    public async Task Tables_that_differ_are_replaced_only_by_force()
    {
        string[] example = ["example", "--buildings", "2", "--out", At("in")];
        await Seismic(example);
        Assert.Equal(0, (await Seismic(example)).Code);
        string edited = Write("in/storeys.csv", "my work");
        File.Delete(At("in", "buildings.csv"));

        Assert.Equal(2, (await Seismic(example)).Code);
        Assert.Equal("my work", File.ReadAllText(edited));
        Assert.False(File.Exists(At("in", "buildings.csv")));

        Assert.Equal(0, (await Seismic([.. example, "--force"])).Code);
        Assert.Contains("height_m", File.ReadAllText(edited));
    }
}
