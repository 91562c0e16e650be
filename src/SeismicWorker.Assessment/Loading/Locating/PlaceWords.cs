using System.Collections.Frozen;
using System.Text;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>The words of a place's name or an address, in one spelling.</summary>
internal static class PlaceWords
{
    private static readonly FrozenDictionary<string, string> Abbreviations = new Dictionary<string, string>
    {
        ["nth"] = "north",
        ["sth"] = "south",
        ["mt"] = "mount",
        ["st"] = "saint",
        ["pt"] = "point",
        ["hts"] = "heights",
        ["hgts"] = "heights",
        ["upr"] = "upper",
        ["lwr"] = "lower",
        ["bch"] = "beach",
        ["vly"] = "valley",
        ["dist"] = "district",
    }.ToFrozenDictionary();

    /// <summary>Words that end a street's name. "St" has become "saint" by the time it is looked for here.</summary>
    public static FrozenSet<string> StreetTypes { get; } = Set(
        "street streets saint str sts road roads rd avenue ave av drive dr drv place pl terrace tce terr crescent cres cr lane ln way quay "
        + "parade pde highway hwy sh square sq grove gr grv close cl court ct crt boulevard blvd esplanade broadway strand mall rise row "
        + "track line loop circle mews walk wharf arcade promenade octagon rue motorway expressway bypass extension ext");

    /// <summary>Words that pick out a part of a town, and leave it the same town.</summary>
    public static FrozenSet<string> Parts { get; } = Set("north south east west central cbd city town township centre center inner downtown urban");

    /// <summary>After one of these, a name is the end of some other name: Mount Wellington is not Wellington.</summary>
    public static FrozenSet<string> Joining { get; } = Set("mount port point cape lake glen new old little great upper lower te the of and cnr corner");

    /// <summary>Lower case, with no macrons or apostrophes and with abbreviations spelt out. A question mark is kept, as a lost vowel.</summary>
    public static List<string> Of(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char letter in text.ToLowerInvariant())
        {
            _ = letter switch
            {
                '\'' or '’' or '‘' or '`' or '\u0304' or '\u0308' => plain,
                '&' or '/' => plain.Append(" and "),
                _ => plain.Append(char.IsLetterOrDigit(letter) || letter == '?' ? Places.WithoutMacron(letter) : ' '),
            };
        }

        return [.. plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Abbreviations.GetValueOrDefault(word, word))];
    }

    public static string Key(string name) => string.Concat(Of(name));

    private static FrozenSet<string> Set(string words) => words.Split(' ').ToFrozenSet();
}
