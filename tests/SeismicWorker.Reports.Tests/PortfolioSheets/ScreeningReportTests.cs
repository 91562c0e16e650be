using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Comparing;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests.PortfolioSheets;

public sealed class ScreeningReportTests
{
    private static readonly BuildingResult Timber = BuildingResult.Invalid("T1", "Scout hall", []) with { SetAside = "timber" };

    [Fact]
    public void Ranges_and_ratings_are_never_on_the_same_sheet()
    {
        using var book = Workbooks.Of(Report(Screened("S1", 0.2, 50), Assessed("B1", 43.2), Timber, Screened("S2", 0.7, 25)));

        Assert.Equal(["B1"], book.Worksheet("Buildings").Under("Building").Shown());
        Assert.Equal(["B1"], book.Worksheet("Failure modes").Under("Building").Shown());
        Assert.Equal(["S2", "S1"], book.Worksheet("Screening").Under("Building").Shown());
        Assert.Equal(["25", "50"], book.Worksheet("Screening").Under("Median (%NBS)").Shown());
        Assert.Contains("not an Initial Evaluation Procedure", book.Worksheet("Screening").AllText());
        Assert.Equal(["Scout hall"], book.Worksheet("Set aside").Under("Name").Shown());
        Assert.Equal(1, book.Worksheet("Summary").Under("Buildings").Take(8).Sum(cell => cell.GetDouble()));
    }

    [Fact]
    public void A_list_alone_has_no_sheet_of_grades()
    {
        using var book = Workbooks.Of(Report(Screened("S1", 0.2, 33.8)));

        Assert.False(book.Worksheets.Contains("Buildings") || book.Worksheets.Contains("Failure modes"));
        Assert.DoesNotContain("Grade", book.Worksheet("Summary").AllText());
        Assert.Equal(["33.8"], book.Worksheet("Screening").Under("Median (%NBS)").Shown());
    }

    [Fact]
    public void Priority_goes_by_the_share_below_34_and_then_the_median() => Assert.Equal(
        ["C", "B", "A"], Ranking.ByPriority([Screened("A", 0.1, 20), Screened("B", 0.5, 40), Screened("C", 0.5, 30), Timber]).Select(each => each.Id));

    [Fact]
    public void The_users_own_columns_come_through_as_they_were_typed()
    {
        ExtraCell[] extras = [new("Valuation", "007"), new("=Owner", "=1+1"), new("Occupants", "120")];
        using var book = Workbooks.Of(Report(Screened("S1", 0.2, 50) with { Extras = extras }, Assessed("B1", 43.2) with { Extras = extras }));

        foreach (var sheet in new[] { book.Worksheet("Screening"), book.Worksheet("Buildings") })
        {
            Assert.Equal("007", sheet.Under("Valuation")[0].GetText());
            Assert.Equal(("=1+1", false), (sheet.Under("=Owner")[0].GetText(), sheet.Under("=Owner")[0].HasFormula));
            Assert.Equal(120, sheet.Under("Occupants")[0].Value.GetNumber());
        }
    }

    [Fact]
    public void A_screened_building_has_a_range_in_place_of_a_score()
    {
        var buildings = JsonNode.Parse(Json(Screened("S1", 0.2, 50) with { Extras = [new("Ward", "4")] }, Screened("S2", 0.7, 25), Timber))!["buildings"]!;
        var first = buildings[0]!.AsObject();

        Assert.Equal(("assessed", "screening"), ((string)first["status"]!, (string)first["evidence"]!));
        Assert.Equal([25, 50, 100, 20, 2], ((string[])["score_low", "score_median", "score_high", "below_34_pct", "priority"]).Select(name => (double)first[name]!));
        Assert.DoesNotContain(first, field => field.Key is "score" or "rating" or "grade" or "governing");
        Assert.Equal("4", (string)first["extra"]!["Ward"]!);
        Assert.Equal("timber", (string)buildings[2]!["set_aside"]!);
    }

    [Fact]
    public void A_comparison_shows_a_range_that_moved_and_why()
    {
        var (old, now) = (Screened("S1", 0.2, 50), Screened("S1", 0.2, 40));
        now = now with { Listed = now.Listed! with { Storeys = 5 } };

        string[] lines = [.. new ResultsComparison(SavedResults.Read(Json(old)), SavedResults.Read(Json(now))).Lines().Select(line => line.Trim())];

        Assert.Contains("screening range: 25.0 to 100.0, median 50.0 -> 20.0 to 80.0, median 40.0", lines);
        Assert.Contains("input buildings storeys: 3 -> 5", lines);
    }

    [Fact]
    public void A_band_is_shown_and_the_value_that_stands_for_it_is_not()
    {
        var result = Screened("S1", 0.2, 50);
        result = result with
        {
            Listed = result.Listed! with { YearBand = new(null, 1964), StoreysBand = new(3, 5), Systems = [StructuralSystem.Frame, StructuralSystem.Dual] },
        };
        using var book = Workbooks.Of(Report(result));
        var inputs = JsonNode.Parse(Json(result))!["buildings"]![0]!["inputs"]!["buildings"]![0]!.AsObject();
        string[] bands = ["1964 or earlier", "3 to 5", "frame or dual"];

        Assert.Equal(bands, ((string[])["Year", "Storeys", "System"]).SelectMany(heading => book.Worksheet("Screening").Under(heading).Shown()));
        Assert.Equal(bands, ((string[])["year_band", "storeys_band", "systems"]).Select(name => (string)inputs[name]!));
        Assert.DoesNotContain(inputs, field => field.Key is "year_designed" or "storeys" or "system");
    }

    private static MemoryStream Json(params BuildingResult[] buildings)
    {
        var stream = new MemoryStream();
        ResultsJson.Write(Report(buildings), stream);
        stream.Position = 0;
        return stream;
    }

    private static BuildingResult Screened(string id, double below34, double median) => new()
    {
        Id = id,
        Status = BuildingStatus.Assessed,
        Evidence = Evidence.Screening,
        Listed = new() { Id = id, Location = "Napier", YearDesigned = 1962, Storeys = 3, System = StructuralSystem.Frame },
        Range = new()
        {
            Low = median / 2,
            Median = median,
            High = 2 * median,
            ShareBelow34 = below34,
            Samples = 20,
            Weaknesses = [new(FailureModes.JointShear, 1)],
        },
    };
}
