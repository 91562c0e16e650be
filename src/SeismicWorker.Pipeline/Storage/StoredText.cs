using System.Text;

namespace SeismicWorker.Pipeline.Storage;

/// <summary>Users' text for a text column, which refuses NUL and half a surrogate pair.</summary>
internal static class StoredText
{
    public static string From(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Rune.IsControl(rune) ? Rune.ReplacementChar : rune));
}
