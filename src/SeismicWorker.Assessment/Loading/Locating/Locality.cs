namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>One thing that a name or a pair of coordinates may mean.</summary>
/// <param name="Councils">The one that it lies in; those that an area covers; for a point, those of the listed places near it.</param>
/// <param name="Hazard">Null where the standard lists no place near enough.</param>
/// <param name="Point">Null for an area, and for a name whose coordinates are not known.</param>
internal sealed record Locality(string Name, LocalityKind Kind, IReadOnlyList<Council> Councils, Hazard? Hazard, GeoPoint? Point = null)
{
    /// <summary>A town's postal address often names the city this far away.</summary>
    private const double NeighbourKm = 45;

    public bool IsArea => Kind == LocalityKind.Area;

    /// <summary>Enough to tell it from others of its name.</summary>
    public string FullName => Kind == LocalityKind.Town ? $"{Name}, {Councils[0].Name}" : Name;

    public double Z => Hazard?.Z ?? 0;

    private IEnumerable<GeoPoint> Anchors => Point is { } own ? [own] : Hazard?.Among.Select(ListedPoints.Of) ?? [];

    public bool Holds(Locality other) => IsArea && other.Councils.All(Councils.Contains);

    /// <param name="zones">The first digits that its postcode may have. Null if any may be.</param>
    public bool IsInZone(string? zones) => zones is null || Councils.Any(council => council.PostalZones.AsSpan().ContainsAny(zones));

    /// <summary>2 if they share a council, 1 if they are neighbours, and 0 if one address could not name both.</summary>
    public int Closeness(Locality other) =>
        Councils.Any(other.Councils.Contains) ? 2 : Anchors.Any(own => other.Anchors.Any(theirs => own.KmTo(theirs) <= NeighbourKm)) ? 1 : 0;
}

internal enum LocalityKind
{
    Listed,
    Town,
    Point,
    Area,
}

/// <param name="PostalZones">The digits that its postcodes start with.</param>
internal sealed record Council(string Name, string PostalZones);
