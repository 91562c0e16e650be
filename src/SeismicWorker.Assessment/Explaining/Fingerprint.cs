using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Explaining;

/// <summary>
/// A short digest of everything in a building that can move its score. It ignores the building's id and name, where its rows were typed,
/// their order, and inputs that were left blank, so that a column added to the product does not change it.
/// </summary>
internal static class Fingerprint
{
    private const int Digits = 16;

    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Fields = [];

    public static string Of(Building building) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Canonical(building with { Id = "", Name = "" }, null) ?? "")))[..Digits];

    /// <summary>Values are spelt as in JSON, and whatever says nothing is null. Stored results hold the digest, so the spelling is fixed.</summary>
    private static string? Canonical(object? value, PropertyInfo? field) => value switch
    {
        null => null,
        bool flag => flag ? "true" : "false",
        string or Enum => $"\"{JsonEncodedText.Encode(value.ToString()!)}\"",
        double number when !double.IsFinite(number) => $"\"{number.ToString(CultureInfo.InvariantCulture)}\"",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        IEnumerable list when IsOrdered(field!) => Joined(Items(list)),
        IEnumerable list => Joined(Items(list).Order(StringComparer.Ordinal)),
        _ => Joined(Fields.GetOrAdd(value.GetType(), FieldsOf)
            .Select(each => Canonical(each.GetValue(value), each) is { } text ? $"{each.Name}:{text}" : null)),
    };

    private static IEnumerable<string?> Items(IEnumerable list) => list.Cast<object?>().Select(item => Canonical(item, null));

    private static bool IsOrdered(PropertyInfo field) =>
        field.Name == nameof(Line.BaysMm) || (field.DeclaringType == typeof(Building) && field.Name == nameof(Building.Storeys));

    private static PropertyInfo[] FieldsOf(Type record) =>
    [
        .. record.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(field => field.Name != nameof(Building.Source))
            .OrderBy(field => field.Name, StringComparer.Ordinal),
    ];

    private static string? Joined(IEnumerable<string?> parts) => string.Join(',', parts.OfType<string>()) is { Length: > 0 } text ? $"({text})" : null;
}
