using System.Globalization;
using Fastenshtein;

namespace SeismicWorker.Portfolios;

/// <summary>Matches the names that users type, and words the messages that answer them.</summary>
internal static class Words
{
    private const int LongestQuote = 60;

    /// <summary>What two spellings of one name share, whatever their case and spacing: "Height (m)" and "height_m".</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-' or '(' or ')'))).ToLowerInvariant();

    /// <summary>The same for headings, which are also written "Area [m²]", "Drift (%)" and "Name*".</summary>
    public static string HeadingKey(string heading) => string.Concat(Key(heading).Where(letter => letter is not ('[' or ']' or '*' or ':' or '.')))
        .Replace('²', '2').Replace("%", "pct", StringComparison.Ordinal);

    /// <summary>The user's text, cut short and on one line.</summary>
    public static string Quote(string text)
    {
        string shown = text.Length <= LongestQuote ? text : Start(text, LongestQuote) + "…";
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }

    /// <summary>The first part of a longer text, which never ends on half a character.</summary>
    public static string Start(string text, int length) => text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)];

    public static string Number(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    /// <summary>"a, b or c".</summary>
    public static string Either(IReadOnlyList<string> words) =>
        words.Count == 1 ? words[0] : $"{string.Join(", ", words.Take(words.Count - 1))} or {words[^1]}";

    /// <summary>Numbers as a user would type them: "1-3;6".</summary>
    public static string Runs(IEnumerable<int> numbers) => string.Join(';', numbers.Distinct().Order()
        .Select((number, index) => (Number: number, Run: number - index))
        .GroupBy(item => item.Run, item => item.Number)
        .Select(run => run.Count() == 1 ? Number(run.First()) : $"{run.First()}-{run.Last()}"));

    /// <summary>"Did you mean 'x'? ", or nothing if no name is near.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) => Nearest(typed, names) is { } nearest
        ? $"Did you mean {Quote(nearest)}? "
            + (DifferInZeros(typed, nearest) ? "Excel drops leading zeros unless the column is formatted as Text. " : "")
        : "";

    /// <summary>The first of the nearest names, or null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        string key = Key(typed);
        var distance = new Levenshtein(key);
        var (nearest, edits) = names.Select(name => (Name: name, Key: Key(name)))
            .Select(name => (name.Name, Edits: DifferInZeros(key, name.Key) ? 0
                : key.Length > 2 && name.Key != key && name.Key.StartsWith(key, StringComparison.Ordinal) ? 1
                : distance.DistanceFrom(name.Key)))
            .DefaultIfEmpty((Name: "", Edits: int.MaxValue))
            .MinBy(name => name.Edits);
        return edits <= Math.Max(2, key.Length / 3) ? nearest : null;
    }

    private static bool DifferInZeros(string one, string other) =>
        one != other && one.AsSpan().TrimStart('0').SequenceEqual(other.AsSpan().TrimStart('0'));
}
