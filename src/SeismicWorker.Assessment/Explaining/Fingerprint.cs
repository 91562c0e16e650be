using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Explaining;

/// <summary>
/// A short digest of everything in a building that can move its score. It ignores the building's id and name, where its rows were typed,
/// their order, and inputs that were left blank, so that a column added to the product does not change it.
/// </summary>
internal static class Fingerprint
{
    private const int Digits = 16;

    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new JsonStringEnumConverter() },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Of(Building building)
    {
        var node = JsonSerializer.SerializeToNode(building with { Id = "", Name = "" }, Options);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Canonical(node, "") ?? "")))[..Digits];
    }

    /// <summary>Null for whatever says nothing. Only the building's storeys and a line's bays have an order that matters.</summary>
    private static string? Canonical(JsonNode? node, string path) => node switch
    {
        JsonObject record => Joined(record.Where(field => field.Key != nameof(Building.Source)).OrderBy(field => field.Key, StringComparer.Ordinal)
            .Select(field => Canonical(field.Value, $"{path}.{field.Key}") is { } value ? $"{field.Key}:{value}" : null)),
        JsonArray list when path is $".{nameof(Building.Storeys)}" or $".{nameof(Building.Lines)}.{nameof(Line.BaysMm)}" =>
            Joined(list.Select(item => Canonical(item, path))),
        JsonArray list => Joined(list.Select(item => Canonical(item, path)).Order(StringComparer.Ordinal)),
        _ => node?.ToJsonString(),
    };

    private static string? Joined(IEnumerable<string?> parts) => string.Join(',', parts.OfType<string>()) is { Length: > 0 } text ? $"({text})" : null;
}
