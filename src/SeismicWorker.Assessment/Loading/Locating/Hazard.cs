namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>The hazard taken for somewhere, from the listed places that bear on it.</summary>
/// <param name="Listed">The place whose Z is taken.</param>
/// <param name="FaultDistanceKm">Null where there is no near-fault factor.</param>
/// <param name="Among">All the places that might fairly stand for it.</param>
/// <param name="How">The assumption, as the rest of a sentence that opens with the name. Null for a listed place itself.</param>
internal sealed record Hazard(Place Listed, double? FaultDistanceKm, IReadOnlyList<Place> Among, string? How)
{
    /// <summary>Neighbouring towns often differ by 0.01, which is no disagreement.</summary>
    private const double SameWithin = 1.03;

    /// <summary>Z is compared as it is used by default, with the least_z setting.</summary>
    private const double LeastZ = 0.13;

    public double Z => Math.Max(Listed.Z, LeastZ);

    public double LowestZ => Among.Min(place => place.Z);

    public double HighestZ => Math.Max(Among.Max(place => place.Z), LeastZ);

    public static Hazard At(Place place, string? how = null) => new(place, place.FaultDistanceKm, [place], how);

    /// <summary>The highest Z and the nearest fault, which need not be those of one place.</summary>
    /// <param name="how">Given the name of the place whose Z is taken.</param>
    public static Hazard Worst(IReadOnlyList<Place> places, Func<string, string> how)
    {
        var highest = places.MaxBy(place => place.Z)!;
        return new(highest, places.Min(place => place.FaultDistanceKm), places, how(highest.Name));
    }

    public bool IsLike(Hazard other) => Z <= SameWithin * other.Z && other.Z <= SameWithin * Z;

    public bool Overlaps(Hazard other) => LowestZ <= SameWithin * other.HighestZ && other.LowestZ <= SameWithin * HighestZ;
}
