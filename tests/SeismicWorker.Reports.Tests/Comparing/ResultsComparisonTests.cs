using System.Text;
using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Reports.Comparing;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests.Comparing;

public class ResultsComparisonTests
{
    private static readonly Building Input = InFull("B1").Detail!.Input;

    [Fact]
    public void A_moved_rating_comes_with_the_input_that_differs()
    {
        var floor = Input.Floors[0];
        var mended = Result(70, Input with { Floors = [floor with { Units = floor.Units! with { SeatingMm = 75 } }] });
        mended = mended with { Rating = new("70%NBS (IL2)", "B", Check(FailureModes.FrameDrift, 70)) };

        string[] lines = Compared(Json(Result(43.2)), Json(mended));

        Assert.Contains("Rating moved: 1.", lines);
        Assert.Contains("B1 (Synthetic): 45%NBS (IL2), grade C -> 70%NBS (IL2), grade B", lines);
        Assert.Contains("score: 43.2 -> 70.0", lines);
        Assert.Contains("governing mode: loss_of_support -> frame_drift", lines);
        Assert.Equal("input floors [storeys 1-2] seating_mm: 50 -> 75", Assert.Single(lines, line => line.Contains("input")));
    }

    [Fact]
    public void Rows_are_matched_by_what_they_describe_and_not_by_their_order()
    {
        var floor = Input.Floors[0];
        var changed = Input with
        {
            Storeys = [Input.Storeys[0], Input.Storeys[1] with { HeightMm = 3600 }],
            Sections = [Input.Sections[0] with { CoverMm = 30 }],
            Floors = [floor with { Storeys = [2], ToppingMm = 75 }, floor with { Storeys = [1] }],
            EngineerScores = [new() { Subject = "=piles", Score = 55, Basis = "Report" }],
        };

        Assert.Equal(
            [
                "input storeys [storey 2] height_m: 3.5 -> 3.6",
                "input sections [section_id C1] cover_mm: not given -> 30",
                "input floors [storey 2] topping_mm: not given -> 75",
                "input scores [subject =piles]: added (score_pct 55, basis Report)",
            ],
            Compared(Json(Result(43.2)), Json(Result(43.2, changed))).Where(line => line.Contains("input")));
    }

    [Fact]
    public void Of_two_floors_in_a_storey_only_the_changed_one_is_named()
    {
        var (first, second) = (Input.Floors[0], new Floor { Storeys = [1, 2], Type = FloorType.InSitu, ToppingMm = 150 });

        string[] lines = Compared(
            Json(Result(40, Input with { Floors = [first, second] })),
            Json(Result(40, Input with { Floors = [second with { ToppingMm = 175 }, first] })));

        Assert.Equal("input floors [entry 1, storeys 1-2] topping_mm: 150 -> 175", Assert.Single(lines, line => line.Contains("input")));
    }

    [Fact]
    public void Buildings_that_came_went_or_lost_their_rating_are_listed()
    {
        string[] lines = Compared(
            Json(Result(40), Result(50) with { Id = "gone" }, Result(60) with { Id = "same" }),
            Json(Result(60) with { Id = "same" }, Invalid("B1"), Invalid("twin"), Invalid("twin")));

        Assert.Equal("Status changed: 1. Only in the new result: 2. Only in the old result: 1. No difference found: 1.", lines[1]);
        Assert.Contains("B1: 45%NBS (IL2), grade C -> no rating (invalid)", lines);
        Assert.Equal("gone (Synthetic): 45%NBS (IL2), grade C", lines[^1]);
    }

    [Fact]
    public void A_setting_is_shown_beside_the_default_that_it_replaces()
    {
        var old = Result(40) with { Settings = [new("sp_ductile", "0.7", IsDefault: true), new("no_longer_used", "1", IsDefault: true)] };

        string[] lines = Compared(Json(old), Json(Result(42, Input with { Settings = [new("sp_ductile", "0.8")] })));

        Assert.Equal("setting sp_ductile: 0.7 (default) -> 0.8", Assert.Single(lines, line => line.Contains("setting")));
    }

    [Fact]
    public void A_score_that_moves_with_no_input_is_called_out()
    {
        var (old, now) = (Json(Result(43.2)), Json(Result(44)));
        Assert.StartsWith("The result moved, but no input, setting or product version differs.", Compared(old, now)[^1]);

        old["product_version"] = "0.0.1";
        Assert.Contains(Compared(old, now), line => line.StartsWith("The product version differs: 0.0.1 -> ", StringComparison.Ordinal));
        Assert.Equal("The result moved, but no input or setting differs. The product version or edition does.", Compared(old, now)[^1]);

        old["buildings"]![0]!["fingerprint"] = "other";
        Assert.StartsWith("No listed input or setting differs, but the fingerprints do", Compared(old, now)[^1]);
    }

    [Fact]
    public void A_file_without_inputs_compares_on_scores_and_never_claims_that_the_inputs_agree()
    {
        var old = JsonNode.Parse("""
            { "format_version": 1, "buildings": [ { "id": "B1", "status": "assessed", "score": 44, "rating": "45%NBS (IL2)", "grade": "C" } ] }
            """)!;

        string[] lines = Compared(old, Json(Result(43.2)));

        Assert.Contains("score: 44.0 -> 43.2", lines);
        Assert.Equal("The inputs cannot be compared: the old result does not hold them.", lines[^1]);
    }

    [Fact]
    public void The_table_holds_no_formula()
    {
        var old = Result(40, Input with { Lines = [Input.Lines[0] with { PositionMm = -1500 }] }) with { Id = "=1+1" };
        using var stream = new MemoryStream();

        new ResultsComparison(Read(Json(old).ToJsonString()), Read(Json(Result(40) with { Id = "=1+1" }).ToJsonString())).WriteCsv(stream);

        Assert.Equal(
            "\uFEFFbuilding_id,kind,table,record,column,old,new\r\n'=1+1,input,lines,line_id A,position_m,-1.5,0\r\n",
            Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{ "format_version": 2, "buildings": [] }""")]
    [InlineData("""{ "format_version": 1, "buildings": [null] }""")]
    [InlineData("""{ "format_version": 1, "buildings": [{ "id": null, "status": "failed" }] }""")]
    [InlineData("""{ "format_version": 1, "buildings": [{ "id": "B1", "status": "failed", "modes": [null] }] }""")]
    [InlineData("""{ "format_version": 1, "buildings": [{ "id": "B1", "status": "failed", "inputs": { "floors": [3] } }] }""")]
    public void What_is_not_a_result_is_refused(string text) => Assert.Throws<InvalidDataException>(() => Read(text));

    [Fact]
    public void A_result_that_is_in_doubt_is_marked_even_if_its_score_is_the_same()
    {
        var plain = Result(43.2) with { Problems = [Problem.Warning(null, null, "A sheet is ignored.", "Delete it.")] };
        var doubted = plain with { Problems = [Problem.Doubt(null, null, "A row is hidden.", "Show it.")] };

        string[] lines = Compared(Json(plain), Json(doubted));

        Assert.Contains("B1 (Synthetic): 45%NBS (IL2), grade C -> 45%NBS (IL2), grade C, in doubt", lines);
        Assert.Contains("The new result is in doubt: it has a warning that may change it.", lines);
        Assert.Contains($"In doubt in the new result: 1. {Doubts.Meaning}", Compared(Json(doubted), Json(doubted)));
        Assert.DoesNotContain(Compared(Json(plain), Json(plain)), line => line.Contains("doubt"));
    }

    private static BuildingResult Result(double score, Building? input = null) =>
        Assessed("B1", score) with { Input = input ?? Input, Fingerprint = "abc" };

    private static JsonNode Json(params BuildingResult[] buildings)
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Report(buildings), stream);
        return JsonNode.Parse(stream.ToArray())!;
    }

    private static SavedResults Read(string text) => SavedResults.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static string[] Compared(JsonNode old, JsonNode now) =>
        [.. new ResultsComparison(Read(old.ToJsonString()), Read(now.ToJsonString())).Lines().Select(line => line.Trim())];
}
