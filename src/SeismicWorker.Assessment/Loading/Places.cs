using System.Collections.Frozen;

namespace SeismicWorker.Assessment.Loading;

/// <summary>Finds a listed place by name. A near miss is never matched: Palmerston has a third of Palmerston North's hazard.</summary>
public static class Places
{
    private const string Accented = "āēīōūäëïöü";
    private const string Unaccented = "aeiouaeiou";

    /// <summary>Not "district", which may span places of different hazard.</summary>
    private static readonly string[] Suffixes = ["city", "nz", "newzealand"];

    private static readonly (string Name, string Listed)[] OtherNames =
    [
        ("Tāmaki Makaurau", "Auckland"), ("Manukau", "Manukau City"), ("Mt Maunganui", "Mount Maunganui"), ("Kirikiriroa", "Hamilton"),
        ("Whanganui", "Wanganui"), ("Te Whanganui-a-Tara", "Wellington"), ("Wellington CBD", "Wellington CBD (north of Basin Reserve)"),
        ("Lower Hutt", "Hutt Valley south of Taita Gorge"), ("Petone", "Hutt Valley south of Taita Gorge"), ("Saint Arnaud", "St Arnaud"),
        ("Franz Josef Glacier", "Franz Josef"), ("Ōtautahi", "Christchurch"), ("Aoraki", "Mt Cook"), ("Mount Cook", "Mt Cook"),
        ("Aoraki/Mount Cook", "Mt Cook"), ("Aoraki/Mt Cook", "Mt Cook"), ("Piopiotahi", "Milford Sound"),
        ("Milford Sound/Piopiotahi", "Milford Sound"), ("Ōtepoti", "Dunedin"), ("Pōneke", "Wellington"), ("Ahuriri", "Napier"),
        ("Ngāmotu", "New Plymouth"), ("Tūranganui-a-Kiwa", "Gisborne"), ("Te Papaioea", "Palmerston North"),
        ("Palmerston City", "Palmerston North"), ("Palmerston Central", "Palmerston North"),
        ("Whakaoriori", "Masterton"), ("Māwhera", "Greymouth"), ("Halfmoon Bay", "Oban"), ("Franz Josef/Waiau", "Franz Josef"),
        ("Riverton/Aparima", "Riverton"), ("Tāmaki Makaurau Auckland", "Auckland"), ("Ōtautahi Christchurch", "Christchurch"),
    ];

    private static readonly FrozenDictionary<string, (string Name, Place Place)> ByKey = Place.All
        .SelectMany(place => place.Name.Split('/').Append(place.Name).Distinct().Select(name => (Name: name, Place: place)))
        .Concat(OtherNames.Select(other => (other.Name, Place: Place.All.Single(place => place.Name == other.Listed))))
        .ToFrozenDictionary(entry => Key(entry.Name));

    /// <summary>The names in NZS 1170.5:2004 Table 3.3, from north to south.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Place.All.Select(place => place.Name)];

    internal static IEnumerable<(string Name, Place Place)> Spellings => ByKey.Values.OrderBy(entry => entry.Name, StringComparer.Ordinal);

    internal static Place? Find(string name)
    {
        string key = Key(name);
        return Listed(key)
            ?? Suffixes.Where(suffix => key.EndsWith(suffix, StringComparison.Ordinal))
                .Select(suffix => Listed(key[..^suffix.Length])).FirstOrDefault()
            ?? (name.Contains('?') ? WithLostVowels(name) : null);
    }

    private static Place? Listed(string key) => ByKey.TryGetValue(key, out var entry) ? entry.Place : null;

    /// <summary>Excel's plain CSV saves a vowel with a macron as a question mark: Taup?.</summary>
    private static Place? WithLostVowels(string name)
    {
        string pattern = string.Join('?', name.Split('?').Select(Key));
        bool Fits(string key) => key.Length == pattern.Length
            && key.Zip(pattern).All(pair => pair.First == pair.Second || (pair.Second == '?' && Unaccented.Contains(pair.First)));
        return ByKey.Where(entry => Fits(entry.Key)).Select(entry => entry.Value.Place).Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>Lower-case letters and digits alone. A combining macron is neither, so it drops out with the punctuation.</summary>
    private static string Key(string name) => string.Concat(name.ToLowerInvariant().Where(char.IsLetterOrDigit).Select(WithoutMacron));

    internal static char WithoutMacron(char letter) => Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and int i ? Unaccented[i] : letter;
}
