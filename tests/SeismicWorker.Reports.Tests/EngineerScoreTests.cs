using System.Text.Json;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests;

public class EngineerScoreTests
{
    private readonly BuildingResult building = Governed();

    [Fact]
    public void The_ranking_says_whose_score_governs()
    {
        using var book = Workbooks.Of(Samples.Report(building, Samples.Assessed("B2", 50)));

        var sheet = book.Worksheet("Buildings");
        Assert.Equal(["Engineer's own score", "Floor loss of support"], sheet.Under("Governing weakness").Shown());
        Assert.Equal(["=piles: 25.0%NBS; stairs: 80.0%NBS", ""], sheet.Under("Engineer's own scores").Shown());
        Assert.Equal(["", "58.0"], sheet.Under("%NBSa").Shown());
        Assert.Contains("governs 1 of the ratings", sheet.AllText());
        Assert.Equal(["25.0", "not given"], book.Worksheet("Failure modes").Under("Engineer's own score (%NBS)").Shown());
    }

    [Fact]
    public void The_workbook_quotes_the_basis_and_shows_no_working()
    {
        using var book = Workbooks.Of(building);

        var summary = book.Worksheet("Summary");
        Assert.Contains("The engineer's own score governs", summary.AllText());
        Assert.Equal("80.0%NBS. No basis was given.", book.Worksheet("Failure modes").Beside("stairs").GetText());
        Assert.Contains("25.0%NBS. Basis: Sheet F1", book.Worksheet("Failure modes").AllText());
        Assert.All(["Limit", "Demand", "Load case"], header => Assert.Equal("", book.Worksheet("Checks").Under(header).Shown()[0]));
        Assert.Contains("as the engineer gave it", book.Worksheet("Calculations").AllText());
        Assert.Equal(["stairs", "=piles"], book.Worksheet("Inputs").Under("subject").Shown());
    }

    [Fact]
    public void The_json_lists_them_with_no_limit_or_demand()
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Samples.Report(building), stream);
        using var json = JsonDocument.Parse(stream.ToArray());

        var written = json.RootElement.GetProperty("buildings")[0];
        Assert.Equal("""{"subject":"=piles","score":25,"basis":"Sheet F1"}""", JsonSerializer.Serialize(written.GetProperty("engineer_scores")[1]));
        Assert.Equal("engineer_score", written.GetProperty("governing").GetProperty("mode").GetString());
        Assert.Equal(JsonValueKind.Null, written.GetProperty("modes")[0].GetProperty("demand").ValueKind);
    }

    private static BuildingResult Governed()
    {
        var result = Samples.InFull("B1");
        var check = Samples.Check(FailureModes.EngineerScore, 25) with { Element = "=piles", Clause = "Engineer's own" };
        result = result with
        {
            Rating = new BuildingRating("25%NBS (IL2)", "D", check),
            Modes = [check, .. result.Modes],
            EngineerScores = [new() { Subject = "stairs", Score = 80 }, new() { Subject = "=piles", Score = 25, Basis = "Sheet F1" }],
        };
        var input = result.Detail!.Input with { EngineerScores = result.EngineerScores };
        return result with { Detail = result.Detail with { Checks = result.Modes, Input = input } };
    }
}
