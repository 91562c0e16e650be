using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests;

public sealed class PlaceTests
{
    private const string Assumption = "Tawa is taken as Porirua.";

    private static readonly PlaceUsed Tawa = new() { Name = "Tawa", ListedPlace = "Porirua", Assumption = Assumption, Latitude = -41.17, Longitude = 174.826 };

    [Fact]
    public void The_workbooks_state_an_assumed_place_and_credit_the_gazetteer()
    {
        using var portfolio = Workbooks.Of(Samples.Report(Samples.Assessed("A", 40) with { Place = Tawa }, Samples.Assessed("B", 50)));
        using var building = Workbooks.Of(Samples.InFull("A") with { Place = Tawa });

        Assert.Equal([Assumption], portfolio.Worksheet("Places").Under("Assumption").Shown());
        Assert.Contains("GeoNames", portfolio.Worksheet("Basis").AllText(), StringComparison.Ordinal);
        Assert.Equal(Assumption, building.Worksheet("Summary").Beside("Place assumed").GetString());
    }

    [Fact]
    public void Results_hold_the_place_where_there_is_one()
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Samples.Report(Samples.Assessed("A", 40) with { Place = Tawa }, Samples.Assessed("B", 50)), stream);
        var buildings = JsonNode.Parse(stream.ToArray())!["buildings"]!;

        Assert.Equal(
            $$"""{"name":"Tawa","listed_place":"Porirua","assumption":"{{Assumption}}","latitude":-41.17,"longitude":174.826,"is_exact":false}""",
            buildings[0]!["place"]!.ToJsonString());
        Assert.Null(buildings[1]!["place"]);
    }
}
