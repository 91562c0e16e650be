using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Reports.Tests;

public class DoubtTests
{
    private static readonly Problem Spare = Problem.Warning(new("floors", 1), null, "Notes is not read.", "Nothing.");
    private static readonly Problem Inches = Problem.Doubt(new("floors", 2), "seating_mm", "=3 mm is small.", "Write 76.");
    private static readonly BuildingResult Doubted = Samples.InFull("doubted") with { Problems = [Spare, Inches] };
    private static readonly BuildingResult Plain = Samples.InFull("plain") with { Problems = [Spare] };

    [Fact]
    public void The_json_tells_the_warnings_apart_and_keeps_the_rating_and_severity()
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Samples.Report(Doubted), stream);
        var building = JsonNode.Parse(stream.ToArray())!["buildings"]![0]!;

        Assert.Equal(Doubted.Rating!.Text, (string?)building["rating"]);
        Assert.Equal([("warning", false), ("warning", true)],
            building["problems"]!.AsArray().Select(problem => ((string)problem!["severity"]!, (bool)problem["may_change_result"]!)));
    }

    [Fact]
    public void The_portfolio_marks_the_rating_and_lists_the_doubt_first_and_once()
    {
        using var book = Workbooks.Of(Samples.Report(Doubted, Plain) with { Problems = [Inches] });
        string[] ratings = [$"{Doubted.Rating!.Text}, in doubt", Plain.Rating!.Text];

        Assert.Equal(ratings, book.Worksheet("Summary").Under("Rating").Shown());
        Assert.Contains("In doubt: 1 of the ratings.", book.Worksheet("Summary").AllText());
        Assert.Equal(ratings, book.Worksheet("Buildings").Under("Rating").Shown());
        Assert.Equal(["floors, row 2, seating_mm: =3 mm is small.", ""], book.Worksheet("Buildings").Under("In doubt because").Shown());
        Assert.Equal(["yes", "", ""], book.Worksheet("Problems").Under("May change the result").Shown());
    }

    [Fact]
    public void A_harmless_warning_marks_nothing()
    {
        using var portfolio = Workbooks.Of(Samples.Report(Plain));
        using var own = Workbooks.Of(Plain);

        Assert.All(portfolio.Worksheets.Concat(own.Worksheets), sheet => Assert.DoesNotContain("in doubt", sheet.AllText(), StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void A_buildings_summary_says_what_to_check()
    {
        using var book = Workbooks.Of(Doubted);

        Assert.EndsWith(", in doubt", book.Worksheet("Summary").Beside("Rating").GetString());
        Assert.EndsWith("is small. Write 76.", book.Worksheet("Summary").Beside("To check").GetString());
    }
}
