using System.Text.Json;
using System.Text.Json.Serialization;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>Gives equal strings one copy where it can. A large job's results repeat the same few clauses and notes thousands of times.</summary>
internal sealed class SharedStrings : JsonConverter<string>
{
    // A newcomer takes the slot, so the table never grows. Threads that race only lose a chance to share.
    private readonly string?[] slots = new string?[1 << 14];

    public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        string text = reader.GetString()!;
        ref string? slot = ref slots[text.GetHashCode(StringComparison.Ordinal) & (slots.Length - 1)];
        return slot is { } kept && kept == text ? kept : slot = text;
    }

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
}
