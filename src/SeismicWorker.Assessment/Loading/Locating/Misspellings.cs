using Fastenshtein;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>The names that an unknown one is probably a slip for. They are only ever suggested.</summary>
internal static class Misspellings
{
    private const int MostSuggested = 3;
    private const int MostWords = 4;

    private static readonly ILookup<char, (string Key, string Name, double Z)> ByInitial = Gazetteer.Names
        .GroupBy(entry => PlaceWords.Key(entry.Name), (key, same) => (Key: key, same.First().Name, Z: same.Max(entry => entry.Locality.Z)))
        .ToLookup(entry => entry.Key[0]);

    /// <summary>The highest hazard first, so that taking the first on trust does not flatter a building.</summary>
    public static IReadOnlyList<string> Of(PlaceText text)
    {
        var near = text.Words.Reverse().Select(NearEnd).FirstOrDefault(found => found.Count > 0) ?? [];

        // Whoever may have meant Palmerston may have meant Palmerston North.
        var longer = near.SelectMany(meant => ByInitial[meant.Key[0]].Where(other => other.Z > meant.Z && other.Name == $"{meant.Name} North"));
        return [.. near.Concat(longer).OrderByDescending(entry => entry.Z).Select(entry => entry.Name).Distinct().Take(MostSuggested)];
    }

    /// <summary>The longest ending that is near a name. A street's name is not looked at, nor is a level or unit with its number.</summary>
    private static List<(string Key, string Name, double Z)> NearEnd(List<string> words)
    {
        int afterStreet = words.FindLastIndex(PlaceWords.StreetTypes.Contains) is > 0 and int type ? type + 1 : 0;
        int last = words is [.., [>= '0' and <= '9', ..]] ? -1 : afterStreet > 0 ? words.Count - 1 : 0;
        for (int start = Math.Max(afterStreet, words.Count - MostWords); start <= last && start < words.Count; start++)
        {
            string typed = string.Concat(words[start..]);
            var slips = ByInitial[typed[0]].Where(entry => Math.Abs(entry.Key.Length - typed.Length) <= 2)
                .Select(entry => (Entry: entry, Slips: Slips(typed, entry.Key))).Where(each => each.Slips <= SlipsAllowed(typed)).ToList();
            if (slips.Count > 0)
            {
                var best = slips.MinBy(each => each.Slips);
                return [.. slips.Where(each => each.Slips == best.Slips).Select(each => each.Entry)];
            }
        }

        return [];
    }

    private static int SlipsAllowed(string typed) => typed.Length switch { < 4 => 0, < 9 => 1, _ => 2 };

    /// <summary>Two letters changed about count as one slip.</summary>
    private static int Slips(string typed, string key) =>
        Levenshtein.Distance(typed, key) is var edits && edits == 2 && typed.Order().SequenceEqual(key.Order()) ? 1 : edits;
}
