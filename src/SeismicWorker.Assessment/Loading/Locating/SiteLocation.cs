using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>Where a site is, from its location, address and coordinates together.</summary>
internal sealed class SiteLocation
{
    /// <summary>A cautious reading may be this much above the place that is used without casting doubt on it.</summary>
    private const double CautionAllowed = 1.15;

    /// <summary>A council's outlying town may be this much above its listed places without casting doubt on them.</summary>
    private const double OutlyingAllowed = 1.25;

    private static readonly Lazy<ILookup<Council, Locality>> TownsByCouncil = new(() =>
        Gazetteer.Names.Select(entry => entry.Locality).Where(each => each.Kind == LocalityKind.Town)
            .ToLookup(town => town.Councils[0]));

    private readonly List<Clue> clues;
    private readonly bool hasOwnZ;

    public SiteLocation(Site site)
    {
        hasOwnZ = site.Z is not null;
        var listed = string.IsNullOrWhiteSpace(site.Location) ? null : Places.Find(site.Location);
        IsListed = listed is not null;
        clues = Gather(site, listed is null ? null : Gazetteer.Of(listed));
        var found = clues.FindAll(clue => clue.Found is not null);

        // A council or region gives way to anything more exact that agrees with it.
        Used = IsListed ? found[0] : found
            .Where(clue => !clue.Found!.IsArea || !found.Exists(other => IsMoreExact(other.Found!, clue.Found) && Agree(clue.Found, other.Found!)))
            .MaxBy(clue => clue.Found!.Z);
    }

    /// <summary>The location is a listed place's own name. It is then used, whatever else the row says.</summary>
    public bool IsListed { get; }

    /// <summary>Null when nothing says where the site is.</summary>
    public Clue? Used { get; }

    public Hazard? Hazard => Used?.Found!.Hazard;

    /// <summary>What was given, and could not be used.</summary>
    public IEnumerable<PlaceFault> Unusable => clues.Where(clue => clue.Found is null).Select(clue => clue.Fault!);

    /// <summary>How the hazard follows from what was given, as a sentence. Null for a listed place given by name, and when z is given.</summary>
    public string? Assumption => hasOwnZ || Used is not { Found: { } found } ? null : (found, Hazard!.How) switch
    {
        (_, null) => IsListed ? null : $"The {Used.Column} is read as {found.Name}.",
        ({ Kind: LocalityKind.Point }, var how) => $"The point {found.Name} {how}.",
        ({ Kind: LocalityKind.Town }, var how) => $"{found.Name} ({found.Councils[0].Name}) {how}.",
        (_, var how) => $"{found.Name} {how}.",
    };

    /// <summary>Whether it is this listed place, or nearer to it than to any other.</summary>
    public bool IsIn(string listedPlace) => Hazard?.Among[0].Name == listedPlace;

    /// <summary>Reasons to think that the place used is the wrong one.</summary>
    public IEnumerable<PlaceFault> Doubts()
    {
        if (Used is not { Found: { } used })
        {
            yield break;
        }

        var others = clues.FindAll(clue => clue.Found is not null && clue != Used);
        if (Used.Fault is { } own && !others.Exists(other => other is { Fault: null, Found.IsArea: false } && Agree(used, other.Found)))
        {
            yield return own;
        }

        foreach (var other in others.Where(other => !Agree(used, other.Found!) || (!other.Found!.IsArea && other.Found.Z > CautionAllowed * used.Z)))
        {
            yield return new(other.Column, $"The row's places differ in hazard: {Describe(Used)}, but {Describe(other)}. The first is used.",
                "Correct or clear the one that is wrong.");
        }

        if (used.IsArea && used.Councils is [var council] && TownsByCouncil.Value[council].MaxBy(town => town.Z) is { } outlying
            && outlying.Z > OutlyingAllowed * used.Z)
        {
            yield return new(Used.Column, Invariant($"{used.Name} is taken at Z = {used.Z:0.00}, but {outlying.Name}, within it, would get {outlying.Z:0.00}."),
                "Give the town, or coordinates.");
        }
    }

    public PlaceUsed? ToResult()
    {
        if (Used is not { Found: { } used })
        {
            return null;
        }

        var own = clues.Find(clue => clue.Found?.Kind == LocalityKind.Point)?.Found!.Point;
        var point = own ?? used.Point ?? (used.IsArea || Hazard!.Among.Count > 1 ? null : ListedPoints.Of(Hazard.Listed));
        return new()
        {
            Name = used.Name,
            ListedPlace = hasOwnZ ? null : Hazard!.Listed.Name,
            Assumption = Assumption,
            Latitude = point is { } north ? Math.Round(north.Latitude, 6) : null,
            Longitude = point is { } east ? Math.Round(east.Longitude, 6) : null,
            IsExact = own is not null,
        };
    }

    private static List<Clue> Gather(Site site, Locality? listed)
    {
        Clue?[] points = [CoordinateClues.InDegrees(site.Latitude, site.Longitude), CoordinateClues.InMetres(site.Easting, site.Northing)];
        List<Clue> known = [.. points.OfType<Clue>()];
        List<(string Column, string Typed, PlaceText Text)> texts = [];
        foreach (var (column, typed) in new[] { ("location", listed is null ? site.Location : null), ("address", site.Address) })
        {
            if (string.IsNullOrWhiteSpace(typed))
            {
                continue;
            }

            if (CoordinateClues.InText(typed, column) is { } pair)
            {
                known.Add(pair);
            }
            else
            {
                texts.Add((column, typed, new(typed)));
            }
        }

        string? zones = texts.Select(each => each.Text.PostalZones).FirstOrDefault(each => each is not null);
        texts.RemoveAll(each => each is { Column: "address", Text: { Words.Count: 0, PostalZones: not null } } && (listed is not null || texts.Count > 1));
        texts.ForEach(each => each.Text.Share(zones));
        List<Clue> named = listed is null ? [] :
        [
            new("location", listed, listed.IsInZone(zones) ? null
                : new("location", $"The location is {listed.Name}, but the postcode or island is somewhere else.", "Correct or clear the one that is wrong.")),
        ];
        Locality[][] certain = [.. named.Concat(known).Select(clue => clue.Found).OfType<Locality>().Select(found => new[] { found })];
        named.AddRange(texts.Select(own => NameClues.Read(own.Column, own.Typed, own.Text,
            [.. certain, .. texts.Where(other => other.Column != own.Column).SelectMany(other => other.Text.Names)])));
        return [.. named, .. known];
    }

    private static bool IsMoreExact(Locality one, Locality area) => !one.IsArea || (area.Holds(one) && !one.Holds(area));

    private static bool Agree(Locality one, Locality other) =>
        one.Hazard!.IsLike(other.Hazard!) || one.Holds(other) || other.Holds(one) || (one.Closeness(other) > 0 && one.Hazard.Overlaps(other.Hazard!));

    private static string Describe(Clue clue) => Invariant($"{Source(clue)} (Z = {clue.Found!.Z:0.00})");

    private static string Source(Clue clue) => clue.Found!.Kind == LocalityKind.Point
        ? $"the coordinates give {clue.Found.Hazard!.Listed.Name}"
        : $"the {clue.Column} gives {clue.Found.Name}";
}
