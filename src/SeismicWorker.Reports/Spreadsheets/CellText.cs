using System.Text;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>Makes any text fit to be a cell's text.</summary>
internal static class CellText
{
    // Excel holds 32,767 characters; this leaves room for the quote and the ellipsis.
    private const int Longest = 32_760;

    /// <summary>The text as its cell shows it.</summary>
    public static string Shown(string text) => Unquoted(Safe(text));

    /// <summary>Without the quote that <see cref="Safe"/> may add.</summary>
    public static string Unquoted(string safe) => safe.StartsWith('\'') ? safe[1..] : safe;

    /// <summary>On one line, and cut with an ellipsis, for a place that has no room for more.</summary>
    public static string Shortened(string text, int longest)
    {
        string line = text.ReplaceLineEndings(" ");
        return line.Length <= longest ? line : line[..(longest - (char.IsHighSurrogate(line[longest - 2]) ? 2 : 1))] + "…";
    }

    public static string Safe(string text)
    {
        bool needsQuote = text is ['=' or '+' or '-' or '@' or '\'', ..];
        if (!needsQuote && text.Length < Longest && !text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var safe = new StringBuilder();

        // ClosedXML takes a leading quote as Excel does: it marks the cell as text, even once edited, and is not part of the value.
        if (needsQuote)
        {
            safe.Append('\'');
        }

        Span<char> units = stackalloc char[2];
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            if (safe.Length >= Longest)
            {
                safe.Append('…');
                break;
            }

            bool forbidden = rune.Value is (< 0x20 and not ('\t' or '\n')) or 0xFFFE or 0xFFFF;
            safe.Append(units[..(forbidden ? Rune.ReplacementChar : rune).EncodeToUtf16(units)]);
        }

        return safe.ToString();
    }
}
