using System.Text.RegularExpressions;
using Fastenshtein;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>How near a typed id is to others.</summary>
internal sealed partial class IdSpelling(string typed)
{
    private readonly string key = Words.Key(typed);
    private readonly string unpadded = Padding().Replace(Words.Key(typed), "");
    private readonly Levenshtein distance = new(Words.Key(typed));

    /// <summary>The same for ids that differ only in case, spacing or leading zeros.</summary>
    public static string Loosely(string id) => Words.Key(id).TrimStart('0');

    /// <summary>The slips that would turn an id into the typed one, or null if it is too far. A swap, lost zeros and an added ending are one each.</summary>
    public int? SlipsFrom(string id)
    {
        string other = Words.Key(id);
        int edits = distance.DistanceFrom(other);
        bool oneSlip = (edits == 2 && key.Order().SequenceEqual(other.Order()))
            || (other.Length > 1 && key.StartsWith(other, StringComparison.Ordinal))
            || (key.Length != other.Length && key.Length > 0 && Padding().Replace(other, "") == unpadded);
        return oneSlip ? Math.Min(edits, 1) : edits <= Math.Max(2, key.Length / 3) && edits < Math.Max(key.Length, other.Length) ? edits : null;
    }

    /// <summary>Whether one slip of the hand could give it. Ids that are numbered in turn are as near, since a number is miscounted as easily.</summary>
    public bool IsNear(string id) => SlipsFrom(id) is not null || (typed.All(char.IsAsciiDigit) && id.All(char.IsAsciiDigit));

    [GeneratedRegex("(?<![0-9])0+")]
    private static partial Regex Padding();
}
