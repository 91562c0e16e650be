using System.Text.Json;
using System.Text.Json.Nodes;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Tests.Storage;

public sealed class StoredJsonTests
{
    // The serialiser's own defaults, so that a property which the stored form leaves out shows as a difference.
    private static readonly JsonSerializerOptions Everything = new() { IncludeFields = true };

    [Fact]
    public void Every_property_of_a_building_and_a_result_survives_to_the_last_digit()
    {
        var random = new Random(1);
        for (int sample = 0; sample < 100; sample++)
        {
            AssertSurvives(Filled.Make<PortfolioEntry>(random));
            AssertSurvives(Filled.Make<BuildingResult>(random));
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_number_that_is_not_finite_can_be_stored(double height) =>
        Assert.Equal(height, StoredJson.Read<Storey>(StoredJson.Write(new Storey { HeightMm = height })).HeightMm);

    [Fact]
    public void A_document_names_its_version_and_spells_out_its_enums() => Assert.Equal(
        """{"format_version":1,"value":{"count":4,"type":"HD","diameter_mm":24}}""", StoredJson.Write(new BarGroup(4, BarType.HD, 24)));

    // The files are what the first release stored. If one of these fails, mend the code and not the file.
    [Fact]
    public void A_building_of_version_1_is_read_whole() => AssertReadWhole<PortfolioEntry>("entry.json");

    [Fact]
    public void A_result_of_version_1_is_read_whole() => AssertReadWhole<BuildingResult>("result.json");

    [Theory]
    [InlineData(typeof(Axis), "X Y")]
    [InlineData(typeof(BarType), "R D HR HD")]
    [InlineData(typeof(BuildingStatus), "Assessed Invalid Failed")]
    [InlineData(typeof(Detailing), "None Limited Ductile")]
    [InlineData(typeof(Evidence), "Modelled")]
    [InlineData(typeof(FloorType), "InSitu HollowCore")]
    [InlineData(typeof(HingeRestraint), "U R1 R2")]
    [InlineData(typeof(LineKind), "Frame Gravity")]
    [InlineData(typeof(MemberRole), "Beam Column")]
    [InlineData(typeof(SectionShape), "Rectangular Circular")]
    [InlineData(typeof(Severity), "Warning Error")]
    [InlineData(typeof(SoilClass), "A B C D E")]
    [InlineData(typeof(SteelGrade), "Pre1945 Grade33 Grade40 Grade275 Grade300 HY60 Grade380 Grade430 Grade500N Grade500E")]
    [InlineData(typeof(UnitPosition), "Other Beta Alpha AlphaPastColumn")]
    public void The_enum_members_of_version_1_keep_their_names(Type type, string names) => Assert.Empty(names.Split(' ').Except(Enum.GetNames(type)));

    [Fact]
    public void A_message_of_version_1_is_read() => Assert.Equal(
        new AssessBuildings(Guid.AllBitsSet, 3),
        StoredJson.Read<AssessBuildings>(
            """{"format_version":1,"value":{"chunk":3,"job_id":"ffffffff-ffff-ffff-ffff-ffffffffffff","format_version":1}}"""));

    [Theory]
    [InlineData("""{"format_version":2,"value":{"height_mm":3500}}""")]
    [InlineData("""{"format_version":1,"value":{"height_mm":3500,"mezzanine":true}}""")]
    public void What_a_later_release_stored_is_refused_and_not_half_read(string json) =>
        Assert.Throws<JsonException>(() => StoredJson.Read<Storey>(json));

    private static void AssertSurvives<T>(T value) =>
        Assert.Equal(JsonSerializer.Serialize(value, Everything), JsonSerializer.Serialize(StoredJson.Read<T>(StoredJson.Write(value)), Everything));

    private static void AssertReadWhole<T>(string file)
    {
        string stored = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Storage", "Version1", file));
        var again = Leaves(JsonNode.Parse(StoredJson.Write(StoredJson.Read<T>(stored))));
        Assert.Empty(Leaves(JsonNode.Parse(stored)).Except(again));
    }

    private static IEnumerable<string> Leaves(JsonNode? node) => node switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => Leaves(member.Value)),
        JsonArray items => items.SelectMany(Leaves),
        _ => [$"{node.GetPath()} = {node.ToJsonString()}"],
    };
}
