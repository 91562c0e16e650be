using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Comparing;

namespace SeismicWorker.Reports.Tests;

public class IncompleteRatingTests
{
    private static readonly Omission Footings = new("foundations (a strong wall)", "foundations", "Score them.") { Detail = "=Wall 1 would tip." };
    private static readonly BuildingResult Complete = Rated("whole");

    private static readonly BuildingResult Lacking = Rated("lacking") with
    {
        Incomplete = [Footings],
        NotAssessed = ["pounding", Footings.Entry],
        RestsOn = [new("joint_hooks", "bent-in", true, false), new("lap_mm", "", true, false), new("a", "1", true, true), new("b", "2", false, true)],
    };

    [Fact]
    public void The_json_keeps_the_rating_for_programs_and_adds_what_is_missing()
    {
        var buildings = JsonNode.Parse(Json(Lacking, Complete, Complete with { Incomplete = null }))!["buildings"]!;

        Assert.Equal(("85%NBS (IL2)", "A"), ((string?)buildings[0]!["rating"], (string?)buildings[0]!["grade"]));
        Assert.Equal("""["foundations (a strong wall)"]""", buildings[0]!["incomplete"]!.ToJsonString());
        Assert.Equal("Score them.", (string?)buildings[0]!["to_complete"]![0]!["mend"]);
        Assert.Equal("""{"input":"joint_hooks","default":"bent-in","may_lower_grade":true,"may_raise_grade":false}""",
            buildings[0]!["rests_on"]![0]!.ToJsonString());
        Assert.Equal("[]", buildings[1]!["incomplete"]!.ToJsonString());
        Assert.Null(buildings[2]!["incomplete"]);
    }

    [Fact]
    public void No_sheet_of_either_workbook_quotes_the_rating_or_a_mended_one_bare()
    {
        using var portfolio = Workbooks.Of(Samples.Report(Lacking));
        using var own = Workbooks.Of(Lacking);

        var quoted = portfolio.Worksheets.Concat(own.Worksheets).SelectMany(sheet => Regex.Matches(sheet.AllText(), @"(at most )?\d+%NBS \(IL2\)"));

        Assert.Equal(["at most 85%NBS (IL2)", "at most 95%NBS (IL2)"], quoted.Select(match => match.Value).Distinct());
    }

    [Fact]
    public void The_portfolio_counts_it_apart_from_its_grade_and_says_what_would_complete_it()
    {
        using var book = Workbooks.Of(Samples.Report(Lacking, Complete));
        var (summary, list) = (book.Worksheet("Summary"), book.Worksheet("Buildings"));

        Assert.Equal(["1", "1"], [summary.Beside("A").CellRight().GetString(), summary.Beside("at most A").CellRight().GetString()]);
        Assert.Contains("Below 34%NBS: at least 0.", summary.AllText());
        Assert.Equal(["at most A", "A"], list.Under("Grade").Shown());
        Assert.Equal(["≤ 85.0", "85.0"], list.Under("Score (%NBS)").Shown());
        Assert.Equal([XLFillPatternValues.Solid, XLFillPatternValues.None], list.Under("Rating").Select(cell => cell.Style.Fill.PatternType));
        Assert.Equal("pounding", list.Under("Not assessed").Shown()[0]);
        Assert.Equal(["Score them."], book.Worksheet("Incomplete").Under("What would complete it").Shown());
        Assert.StartsWith("joint_hooks taken as bent-in (grade may be lower)\nlap_mm not given",
            book.Worksheet("Defaults").Under("The grade may rest on").Single().GetString());
    }

    [Fact]
    public void Weaknesses_that_blank_cells_leave_out_are_named_and_other_blanks_are_not()
    {
        Assert.StartsWith("gravity columns, short columns. ", RatingWords.TakenAsAbsent(
            [Complete with { AlsoAssumed = ["clear_height_m", "cover_mm"] }, Complete with { AlsoAssumed = ["gravity columns"] }]));
        Assert.Null(RatingWords.TakenAsAbsent([Complete with { AlsoAssumed = ["cover_mm"] }]));
    }

    [Fact]
    public void A_complete_portfolio_has_none_of_this()
    {
        using var book = Workbooks.Of(Samples.Report(Complete));

        Assert.DoesNotContain(book.Worksheets, sheet => sheet.Name is "Incomplete" or "Defaults");
        Assert.DoesNotContain("at most", book.Worksheet("Summary").AllText() + book.Worksheet("Buildings").AllText());
    }

    [Fact]
    public void A_buildings_summary_puts_what_the_study_found_in_place_of_the_estimate()
    {
        Sensitivity hooks = new()
        {
            Name = "joint_hooks",
            Subject = "",
            Provisional = false,
            Used = "bent-in",
            LowValue = "bent-away",
            HighValue = "bent-in",
            LowScore = 40,
            HighScore = 85,
        };
        Sensitivity[] study = [hooks, hooks with { Name = "a", LowScore = 81 }, hooks with { Name = "b", LowScore = 85 }];
        using var book = Workbooks.Of(Lacking with { Detail = Lacking.Detail! with { Sensitivities = study } });
        var summary = book.Worksheet("Summary");

        Assert.Equal("Foundations (a strong wall). =Wall 1 would tip. Score them.", summary.Beside("To complete it").GetText());
        Assert.Equal("joint_hooks (bent-in): bent-away gives at most 40.0%.\nlap_mm not given (grade may be lower).",
            summary.Beside("Grade rests on defaults").GetText());
        Assert.Equal("≤ 40.0", book.Worksheet("Sensitivity").Under("Lowest score (%NBS)").Shown()[0]);
    }

    [Fact]
    public void Only_the_three_weightiest_defaults_stand_beside_a_rating() => Assert.Equal(
        "joint_hooks taken as bent-in (grade may be lower); lap_mm not given (grade may be lower); a taken as 1 (grade may be lower or higher); "
        + "and 1 more", RatingWords.Defaults(Lacking.RestsOn));

    [Fact]
    public void A_comparison_of_two_incomplete_ratings_says_that_both_are_upper_bounds() => Assert.Contains(
        Compared(Lacking, Lacking with { Rating = Lacking.Rating! with { Grade = "B" } }), line => line.Contains("Both ratings are incomplete", StringComparison.Ordinal));

    [Fact]
    public void A_comparison_shows_a_rating_that_became_incomplete_or_complete()
    {
        var (lacking, whole) = (Lacking with { Id = "B" }, Complete with { Id = "B", NotAssessed = ["pounding"] });

        Assert.Equal(
            [
                "Became complete or incomplete:", "B (Synthetic): 85%NBS (IL2), grade A -> at most 85%NBS (IL2), grade at most A",
                "incomplete without foundations (a strong wall). Score them.",
            ],
            Compared(whole, lacking).SkipWhile(line => line != "").Skip(1).Where(line => !line.StartsWith("The inputs", StringComparison.Ordinal)));
        Assert.Contains("no longer listed as incomplete: foundations (a strong wall)", Compared(lacking, whole));
        Assert.Contains(Compared(whole with { Incomplete = null }, lacking), line => line.Contains("did not say whether a rating is complete"));
    }

    private static BuildingResult Rated(string id)
    {
        var (result, governing) = (Samples.InFull(id), Samples.Check(FailureModes.JointShear, 85));
        return result with
        {
            Rating = new("85%NBS (IL2)", "A", governing),
            Modes = [governing],
            Incomplete = [],
            Detail = result.Detail! with { Ladder = [new(governing, 1, 95, "95%NBS (IL2)")] },
        };
    }

    private static string Json(params BuildingResult[] buildings)
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Samples.Report(buildings), stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string[] Compared(BuildingResult old, BuildingResult now) =>
        [.. new ResultsComparison(Read(old), Read(now)).Lines().Select(line => line.Trim())];

    private static SavedResults Read(BuildingResult building) => SavedResults.Read(new MemoryStream(Encoding.UTF8.GetBytes(Json(building))));
}
