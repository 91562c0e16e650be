namespace SeismicWorker.Portfolios.Lists;

/// <summary>Takes a list's free text apart.</summary>
internal static class ListWords
{
    private static readonly HashSet<string> Unknowns =
        ["", "?", "unknown", "notknown", "unk", "unsure", "n/a", "na", "tbc", "tbd", "notrecorded", "notstated", "notspecified", "unspecified", "null", "–", "—"];

    /// <summary>Lists often say "unknown" where they might leave a blank.</summary>
    public static bool IsUnknown(string text) => Unknowns.Contains(Words.Key(text));

    /// <summary>Runs of letters and of digits, in lower case. A capital after a small letter starts a word, as in YearBuilt.</summary>
    public static List<string> Split(string text)
    {
        List<string> words = [];
        for (int start = 0, end; start < text.Length; start = end)
        {
            for (end = start + 1; end < text.Length && Continues(text[end - 1], text[end]); end++)
            {
            }

            if (char.IsLetterOrDigit(text[start]))
            {
                words.Add(text[start..end].ToLowerInvariant());
            }
        }

        return words;

        static bool Continues(char last, char next) =>
            char.IsDigit(last) ? char.IsDigit(next) : char.IsLetter(last) && char.IsLetter(next) && !(char.IsLower(last) && char.IsUpper(next));
    }

    public static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
