using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>
/// Every name that is known, and all that it may mean. Towns and their coordinates are from GeoNames (CC BY 4.0) and GNS Science.
/// The councils, the regions and the suburbs that have no coordinates are model-labelled.
/// </summary>
internal static partial class Gazetteer
{
    private const int MostLostVowels = 3;

    private static readonly Dictionary<string, Place> PlacesByName = Place.All.ToDictionary(place => place.Name);
    private static readonly List<string[]> CouncilRows = DataTable.Read("councils.csv");
    private static readonly Dictionary<string, Council> Councils = CouncilRows.ToDictionary(row => row[0], row => new Council(row[0], row[1]));

    private static readonly FrozenDictionary<Place, Locality> ListedLocalities = CouncilRows
        .SelectMany(row => PlacesIn(row[2]).Select(place => (Place: place, Council: Councils[row[0]])))
        .ToFrozenDictionary(each => each.Place,
            each => new Locality(each.Place.Name, LocalityKind.Listed, [each.Council], Hazard.At(each.Place), ListedPoints.Of(each.Place)));

    // A list that names only listed places never needs the rest.
    private static readonly Lazy<(string Name, Locality Locality)[]> Entries = new(() =>
        [.. Places.Spellings.Select(each => (each.Name, Of(each.Place))), .. Towns(), .. Suburbs(), .. CouncilAreas(), .. Regions()]);

    private static readonly Lazy<FrozenDictionary<string, Locality[]>> ByKey = new(() => Entries.Value.GroupBy(entry => PlaceWords.Key(entry.Name))
        .ToFrozenDictionary(name => name.Key, name => name.Select(entry => entry.Locality).Distinct().ToArray()));

    public static IReadOnlyList<(string Name, Locality Locality)> Names => Entries.Value;

    public static Locality Of(Place place) => ListedLocalities[place];

    /// <summary>Null for a point that is far from every listed place.</summary>
    public static Locality? At(GeoPoint point, string name) => ListedPoints.HazardAt(point) is { } hazard
        ? new(name, LocalityKind.Point, [.. hazard.Among.Select(place => Of(place).Councils[0]).Distinct()], hazard, point)
        : null;

    /// <summary>Excel's plain CSV saves a vowel with a macron as a question mark, so each vowel is tried in its place.</summary>
    public static Locality[] Find(string key) => key.IndexOf('?', StringComparison.Ordinal) switch
    {
        < 0 => ByKey.Value.GetValueOrDefault(key, []),
        _ when key.AsSpan().Count('?') > MostLostVowels => [],
        int lost => [.. "aeiou".SelectMany(vowel => Find($"{key[..lost]}{vowel}{key[(lost + 1)..]}"))],
    };

    private static Place[] PlacesIn(string cell) => Array.ConvertAll(DataTable.List(cell), name => PlacesByName[name]);

    private static IEnumerable<(string, Locality)> Towns() =>
        from row in DataTable.Read("towns.csv")
        let point = DataTable.Point(row[2], row[3])
        select (row[1], new Locality(row[1], LocalityKind.Town, [Councils[row[0]]], ListedPoints.HazardAt(point), point));

    private static IEnumerable<(string, Locality)> Suburbs() =>
        from row in DataTable.Read("suburbs.csv")
        let hazard = Worst(PlacesIn(row[1]), "the listed place that it is in or near", "the listed places near it")
        from name in DataTable.List(row[2])
        select (name, new Locality(name, LocalityKind.Town, [Councils[row[0]]], hazard));

    private static IEnumerable<(string, Locality)> CouncilAreas() => CouncilRows.SelectMany(row =>
    {
        var hazard = Within(PlacesIn(row[2])) ?? Worst(PlacesIn(row[3]), "the nearest listed place", "the listed places beside it");
        return Named(new(row[0], LocalityKind.Area, [Councils[row[0]]], hazard), row[4]);
    });

    private static IEnumerable<(string, Locality)> Regions() => DataTable.Read("regions.csv").SelectMany(row =>
    {
        string[] councils = DataTable.List(row[1]);
        Place[] places = row[2] != "" ? PlacesIn(row[2]) : [.. councils.SelectMany(name => PlacesIn(CouncilRows.Find(each => each[0] == name)![2]))];
        return Named(new(row[0], LocalityKind.Area, Array.ConvertAll(councils, name => Councils[name]), Within(places)), row[3]);
    });

    private static Hazard? Within(Place[] places) => Worst(places, "the only listed place within it", "the listed places within it");

    private static Hazard? Worst(Place[] places, string one, string several) => places.Length == 0 ? null
        : Hazard.Worst(places, name => $"is taken as {name}, {(places.Length == 1 ? one : $"which has the highest hazard of {several}")}");

    /// <summary>With and without its kind, and as its council: Gore, Gore District, Gore District Council, Gore DC.</summary>
    private static IEnumerable<(string, Locality)> Named(Locality area, string otherNames)
    {
        string[] endings = area.Name.Split(' ')[^1] switch
        {
            "District" => ["", " District", " District Council", " Council", " DC"],
            "City" => ["", " City", " City Council", " Council", " CC"],
            "Region" => ["", " Region", " Regional Council"],
            _ => ["", " Council"],
        };
        var names = DataTable.List(otherNames).Prepend(area.Name).SelectMany(name => endings.Select(ending => Kind().Replace(name, "") + ending));
        return (area.Name.EndsWith(" City", StringComparison.Ordinal) ? names.Append($"City of {Kind().Replace(area.Name, "")}") : names)
            .Select(name => (name, area));
    }

    [GeneratedRegex(" (District|City|Region)$")]
    private static partial Regex Kind();
}
