using System.Collections.Frozen;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>Where the listed places are, and the hazard that they give a point among them. Coordinates are from GeoNames and GNS Science.</summary>
internal static class ListedPoints
{
    /// <summary>No part of the three main islands is this far from a listed place.</summary>
    public const double FurthestKm = 130;

    private const double WithinKm = 10;
    private const int NearestFew = 3;

    /// <summary>A place this many times as far as the nearest says little: St Arnaud must not set the hazard of Nelson's outskirts.</summary>
    private const double MostTimesNearest = 3;

    private static readonly FrozenDictionary<string, GeoPoint> ByName =
        DataTable.Read("listed-places.csv").ToFrozenDictionary(row => row[0], row => DataTable.Point(row[1], row[2]));

    private static readonly (Place Place, GeoPoint Point)[] All = [.. Place.All.Select(place => (place, Of(place)))];

    public static GeoPoint Of(Place place) => ByName[place.Name];

    public static bool IsNearOne(GeoPoint point) => Array.Exists(All, each => each.Point.KmTo(point) <= FurthestKm);

    /// <summary>Null for a point that is far from every listed place.</summary>
    public static Hazard? HazardAt(GeoPoint point)
    {
        var few = All.Select(each => (each.Place, Km: each.Point.KmTo(point))).OrderBy(each => each.Km).Take(NearestFew).ToList();
        var (nearest, km) = few[0];
        if (!(km <= FurthestKm))
        {
            return null;
        }

        if (Math.Round(km) <= WithinKm)
        {
            var close = few.FindAll(each => Math.Round(each.Km) <= WithinKm);
            double? faultKm = close.Where(each => each.Km <= MostTimesNearest * km).Min(each => each.Place.FaultDistanceKm);
            return new(nearest, faultKm, close.ConvertAll(each => each.Place),
                Invariant($"is taken as {nearest.Name}, the nearest listed place ({Math.Max(km, 1):0} km)"));
        }

        few.RemoveAll(each => each.Km > MostTimesNearest * km);
        string list = string.Join(", ", few.Select(each => Invariant($"{each.Place.Name} {each.Km:0} km")));
        var worst = Hazard.Worst(few.ConvertAll(each => each.Place), name => few.Count == 1
            ? Invariant($"is taken as {name}, by far the nearest listed place ({km:0} km)")
            : $"is taken as {name}, which has the highest hazard of the nearest listed places ({list})");

        // The point may lie between a place and its fault.
        return worst with { FaultDistanceKm = few.Min(each => each.Place.FaultDistanceKm is { } own ? Math.Max(0, Math.Floor(own - each.Km)) : (double?)null) };
    }
}
