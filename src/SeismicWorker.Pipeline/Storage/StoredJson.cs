using System.Text.Json;
using System.Text.Json.Serialization;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>The documents in the database. Later releases must read them, so a property or enum member is never renamed.</summary>
internal static class StoredJson
{
    public const int FormatVersion = 1;

    private static readonly string Opening = $$"""{"format_version":{{FormatVersion}},""";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(namingPolicy: null, allowIntegerValues: false), new SharedStrings() },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,

        // An older worker that skipped what a newer one stored would score part of a building as if it were the whole.
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(new Document<T>(FormatVersion, value), Options);

    /// <exception cref="JsonException">It is damaged, or a later release wrote it.</exception>
    public static T Read<T>(string json)
    {
        // What this release wrote shows its version in its opening, and so is parsed only once.
        if (!json.StartsWith(Opening, StringComparison.Ordinal))
        {
            RequireKnown(JsonSerializer.Deserialize<Document<JsonElement>>(json, Options)?.FormatVersion);
        }

        return JsonSerializer.Deserialize<Document<T>>(json, Options)!.Value ?? throw new JsonException("The stored document is empty.");
    }

    public static void RequireKnown(int? formatVersion)
    {
        if (formatVersion != FormatVersion)
        {
            throw new JsonException($"This release reads format version {FormatVersion}, not {formatVersion}. Upgrade every worker.");
        }
    }

    private sealed record Document<T>(int FormatVersion, T Value);
}
