using System.Text.RegularExpressions;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>
/// The names of places in a cell, which may be an address. Each part between commas is read from its end for as long as its words are names,
/// so that a street called after a town is never reached: its type, or its house number, is in the way.
/// </summary>
internal sealed partial class PlaceText
{
    private const int MostWordsInName = 8;

    /// <summary>Also a part of a council or hospital, and a landform.</summary>
    private static readonly string[] EverydayWords = ["ward", "bluff"];

    /// <summary>The number after one of these is no house number, so a town may follow it.</summary>
    private static readonly string[] NumberedWords = ["box", "bag", "rd", "sh", "highway", "hwy"];

    /// <summary>The number after one of these is a plan's or a unit's, and no postcode.</summary>
    private static readonly string[] LegalWords = ["dp", "dps", "so", "lot", "unit", "shop", "section", "sec", "suite", "apt", "apartment"];

    private static readonly (string[] Words, string? Zones)[] Endings =
    [
        (["new", "zealand"], null), (["nz"], null), (["n", "z"], null), (["nzl"], null), (["aotearoa"], null),
        (["north", "island"], "0123456"), (["south", "island"], "789"),
    ];

    private readonly List<Locality[]> names = [];

    public PlaceText(string text)
    {
        var parts = Split(text);
        Words = parts.ConvertAll(part => part.Words);
        if (Gazetteer.Find(string.Concat(parts.SelectMany(part => part.Words))) is [_, ..] whole)
        {
            names.Add(whole);
            return;
        }

        for (int index = parts.Count - 1; index >= 0; index--)
        {
            var (typed, words) = parts[index];
            var (found, rest) = NamesAtEnd(words);
            bool street = IsStreet(rest);
            bool plain = rest.Count == 0 || HasStreetType(rest) || (street ? IsPostal(rest) : parts.Take(index).Any(part => IsStreet(part.Words)));
            if (found.Count > 0 && (plain || (street && index == parts.Count - 1)))
            {
                MayBeBuilding |= names.Count == 0 && rest.Count == 0 && parts.Skip(index + 1).Any(part => part.Words is [var first, _, ..] && IsNumber(first));
                names.InsertRange(0, found);
                MayBeStreet = !plain;
            }
            else if (names.Count == 0 && !street)
            {
                UnknownEnding ??= typed;
            }

            // What stands before the street is the building's name.
            if (street && names.Count > 0)
            {
                break;
            }
        }
    }

    /// <summary>For each name, in the order written, all that it may mean.</summary>
    public IReadOnlyList<Locality[]> Names => names;

    /// <summary>Of each part, without a postcode or country.</summary>
    public IReadOnlyList<List<string>> Words { get; }

    /// <summary>The first digits of the postcodes that the text allows, if it has a postcode or names an island.</summary>
    public string? PostalZones { get; private set; }

    /// <summary>A part after the names that is no known place. It may be the real town, misspelt.</summary>
    public string? UnknownEnding { get; }

    /// <summary>Nothing marks where the street's name ends, as in "5 Lord Nelson".</summary>
    public bool MayBeStreet { get; }

    /// <summary>The only name stands before a numbered street, as in "Balmoral, 12 Oriental Parade".</summary>
    public bool MayBeBuilding { get; }

    /// <summary>A postcode in one cell of a row holds for the others.</summary>
    public void Share(string? postalZones) => PostalZones ??= postalZones;

    private static bool IsNumber(string word) => char.IsAsciiDigit(word[0]);

    private static bool HasStreetType(List<string> words) => words.Skip(1).Any(PlaceWords.StreetTypes.Contains);

    private static bool IsStreet(List<string> words) => HasStreetType(words) || words.Exists(IsNumber);

    private static bool IsPostal(List<string> words) => words is [.., var kind, var number] && IsNumber(number) && NumberedWords.Contains(kind);

    private static (List<Locality[]> Found, List<string> Before) NamesAtEnd(List<string> words)
    {
        List<Locality[]> found = [];
        int end = words.Count;
        while (end > 0)
        {
            var (start, meanings) = LongestName(words, end);
            if (meanings.Length > 0 && StandsAlone(words, start, end))
            {
                found.Insert(0, meanings);
                end = start;
            }
            else if (PlaceWords.Parts.Contains(words[end - 1]))
            {
                end--;
            }
            else
            {
                break;
            }
        }

        return (found, words[..end]);
    }

    private static (int Start, Locality[] Meanings) LongestName(List<string> words, int end)
    {
        for (int start = Math.Max(0, end - MostWordsInName); start < end; start++)
        {
            if (Gazetteer.Find(string.Concat(words[start..end])) is [_, ..] meanings)
            {
                return (start, meanings);
            }
        }

        return (end, []);
    }

    private static bool StandsAlone(List<string> words, int start, int end)
    {
        if (start == 0)
        {
            return true;
        }

        string before = words[start - 1];
        return IsNumber(before) ? IsPostal(words[..start])
            : end - start == 1 && EverydayWords.Contains(words[start]) ? PlaceWords.StreetTypes.Contains(before)
            : !PlaceWords.Joining.Contains(before) || (before == "point" && LongestName(words, start).Meanings.Length > 0);
    }

    [GeneratedRegex(@"[,;|()\r\n\t]|\s[-–—]\s")]
    private static partial Regex Breaks();

    /// <summary>As in "Smith Building (1965), 12 Cuba St".</summary>
    [GeneratedRegex(@"\((?:18|19|20)[0-9]{2}\)")]
    private static partial Regex Year();

    [GeneratedRegex(@"^\s*R\.?\s?D\.?\s*[0-9]{1,2}\b(?!\S)", RegexOptions.IgnoreCase)]
    private static partial Regex RuralDelivery();

    private List<(string Typed, List<string> Words)> Split(string text)
    {
        List<(string Typed, List<string> Words)> parts = [];
        string[] all = Breaks().Split(Year().Replace(text, ""));
        foreach (var (index, typed) in all.Index())
        {
            var words = PlaceWords.Of(RuralDelivery().Replace(typed, ""));
            TrimEndings(words, isLast: index == all.Length - 1);
            if (parts.Count > 0 && words.TrueForAll(PlaceWords.Parts.Contains))
            {
                // Palmerston (North)
                parts[^1].Words.AddRange(words);
            }
            else if (words.Count > 0)
            {
                parts.Add((typed.Trim(), words));
            }
        }

        return parts;
    }

    private void TrimEndings(List<string> words, bool isLast)
    {
        while (words.Count > 0)
        {
            var (ending, zones) = Array.Find(Endings, each => words.TakeLast(each.Words.Length).SequenceEqual(each.Words));

            // A spreadsheet drops the leading zero of a postcode in a cell of its own.
            if (words[^1] is var code && (code.Length == 4 || (code.Length == 3 && words.Count == 1 && isLast)) && code.All(char.IsAsciiDigit)
                && !IsPostal(words) && !(words is [.., var before, _] && LegalWords.Contains(before)))
            {
                (ending, zones) = ([code], code.Length == 4 ? code[..1] : "0");
            }

            if (ending is null)
            {
                return;
            }

            words.RemoveRange(words.Count - ending.Length, ending.Length);
            PostalZones = zones?.Length == 1 ? zones : PostalZones ?? zones;
        }
    }
}
