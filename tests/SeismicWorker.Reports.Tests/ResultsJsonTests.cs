using System.Text;
using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Results;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests;

public class ResultsJsonTests
{
    [Fact]
    public void An_assessed_building_has_the_documented_fields()
    {
        var expected = JsonNode.Parse("""
            { "id": "B1", "name": "Synthetic", "status": "assessed", "evidence": "modelled",
              "score": 43.2, "nbs_a": 51.2, "nbs_b": 43.2, "rating": "45%NBS (IL2)", "grade": "C",
              "governing": { "mode": "loss_of_support", "element": "Line A, storey 2", "clause": "C5.7" },
              "engineer_scores": [],
              "modes": [ { "mode": "loss_of_support", "element": "Line A, storey 2", "clause": "C5.7", "score": 43.2, "nbs_a": 51.2, "nbs_b": 43.2,
                "reached": true, "measure": "storey drift", "limit": 1.25, "demand": 2.5, "unit": "%", "load_case": "+X, uniform", "note": "" } ],
              "not_assessed": ["foundations", "pounding"],
              "settings": [ { "name": "sp_ductile", "value": "0.8", "is_default": false } ],
              "problems": [] }
            """);

        var root = Parse(Assessed("B1", 43.2));

        Assert.Equal(1, (int)root["format_version"]!);
        Assert.Equal(expected!.ToJsonString(), root["buildings"]![0]!.ToJsonString());
    }

    [Fact]
    public void A_building_that_was_not_assessed_has_no_score_even_if_its_result_holds_one()
    {
        var buildings = Parse(Invalid("B2"), Assessed("B1", 90) with { Status = BuildingStatus.Failed })["buildings"]!.AsArray();

        Assert.Equal(["invalid", "failed"], buildings.Select(building => (string)building!["status"]!));
        Assert.All(buildings, building => Assert.DoesNotMatch("score|nbs_|rating|grade|governing", building!.ToJsonString()));
        Assert.Equal(
            """{"severity":"error","sheet":"storeys","row":7,"column":"height_m","message":"3500 m is too tall.","mend":"Give it in metres.","may_change_result":false}""",
            buildings[0]!["problems"]![0]!.ToJsonString());
    }

    [Fact]
    public void Inputs_have_the_names_and_units_of_the_tables()
    {
        var input = InFull("B1").Detail!.Input;
        input = input with { Lines = [input.Lines[0] with { Id = "-A" }] };

        var building = Parse(Assessed("B1", 43.2) with { Input = input, Fingerprint = "0123456789abcdef" })["buildings"]![0]!;

        Assert.Equal("0123456789abcdef", (string)building["fingerprint"]!);
        Assert.Equal(["buildings", "storeys", "lines", "members", "sections", "floors"], building["inputs"]!.AsObject().Select(table => table.Key));
        Assert.Equal("""{"storeys":1,"height_m":4.2,"weight_kpa":8.5}""", building["inputs"]!["storeys"]![0]!.ToJsonString());
        Assert.Equal("-A", (string)building["inputs"]!["lines"]![0]!["line_id"]!);
    }

    [Theory]
    [InlineData(43.123456789, 43.123457)]
    [InlineData(19.9999999, 19.9999999)]
    [InlineData(33.9999999, 33.9999999)]
    [InlineData(66.9999999, 66.9999999)]
    [InlineData(100.0000001, 100.0000001)]
    public void Scores_have_six_decimals_unless_that_would_change_the_grade(double score, double expected) =>
        Assert.Equal(expected, (double)Parse(Assessed("B1", score))["buildings"]![0]!["score"]!);

    [Fact]
    public void Any_text_and_any_number_give_valid_JSON()
    {
        var odd = Check(FailureModes.FrameDrift, 80, reached: false) with { Demand = double.NaN };

        var building = Parse(Assessed("\"Ōtaki\"\u001b\uD83C", 40, odd))["buildings"]![0]!;

        Assert.Equal("\"Ōtaki\"\u001b\uFFFD", (string)building["id"]!);
        Assert.Null(building["modes"]![1]!["demand"]);
        Assert.False((bool)building["modes"]![1]!["reached"]!);
    }

    private static JsonNode Parse(params BuildingResult[] buildings)
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(Report(buildings), stream);
        return JsonNode.Parse(Encoding.UTF8.GetString(stream.ToArray()))!;
    }
}
