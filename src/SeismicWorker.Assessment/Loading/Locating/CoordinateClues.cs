using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>Reads coordinates, and says what is wrong with those that are not in New Zealand. None is ever mended by guessing.</summary>
internal static partial class CoordinateClues
{
    private static readonly GeoPoint Chathams = new(-43.95, -176.56);

    /// <summary>Null when neither is given.</summary>
    public static Clue? InDegrees(double? latitude, double? longitude, string column = "latitude")
    {
        if (latitude is not { } south || longitude is not { } east)
        {
            return Incomplete(("latitude", latitude), ("longitude", longitude));
        }

        string given = Invariant($"Latitude {south:0.#####} and longitude {east:0.#####}");
        var (fault, mend) =
            IsHere(south, east) ? default
            : IsHere(east, south) ? ("are the wrong way round", "Swap them.")
            : IsHere(-south, east) ? ("are in the northern hemisphere", "Give the latitude a minus sign.")
            : Nztm.Covers(south, east) || Nztm.Covers(east, south) ? ("look like NZTM metres", "Put them under easting and northing.")
            : new GeoPoint(south, east).KmTo(Chathams) < ListedPoints.FurthestKm ? ("are in the Chatham Islands, where no place is listed", "Give z.")
            : ("are far from any listed place in New Zealand", "Give decimal degrees, such as -41.29 and 174.78.");
        return fault is null ? At(new(south, east), column) : Clue.Unusable(column, $"{given} {fault}.", mend);
    }

    /// <summary>Null when neither is given.</summary>
    public static Clue? InMetres(double? easting, double? northing, string column = "easting")
    {
        if (easting is not { } east || northing is not { } north)
        {
            return Incomplete(("easting", easting), ("northing", northing));
        }

        var (fault, mend) =
            IsOnGrid(east, north) ? default
            : IsOnGrid(north, east) ? ("are the wrong way round", "Swap them: the northing is the larger.")
            : IsNzmg(east, north) || IsNzmg(north, east) ? ("look like the old New Zealand Map Grid (NZMG)", "Convert them to NZTM (EPSG:2193).")
            : IsHere(north, east) || IsHere(east, north) ? ("look like degrees", "Put them under longitude and latitude.")
            : ("are far from any listed place in New Zealand", "Give NZTM (EPSG:2193) in metres, such as 1748700 and 5427900.");
        return fault is null
            ? At(Nztm.ToPoint(east, north), column)
            : Clue.Unusable(column, Invariant($"Easting {east:0.#####} and northing {north:0.#####} {fault}."), mend);
    }

    /// <summary>A pair in one cell, as a map copies it. Null if the text is anything else.</summary>
    public static Clue? InText(string text, string column)
    {
        if (Pair().Match(text) is not { Success: true } match)
        {
            return null;
        }

        double first = double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        double second = double.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);

        // With no headings there is no order to get wrong: the latitude and the easting are the smaller.
        var (less, more) = (Math.Min(first, second), Math.Max(first, second));
        return more > 360 ? InMetres(less, more, column) : InDegrees(less, more, column);
    }

    private static Clue At(GeoPoint point, string column) =>
        new(column, Gazetteer.At(point, Invariant($"{point.Latitude:0.0000}, {point.Longitude:0.0000}")));

    private static bool IsHere(double latitude, double longitude) =>
        latitude is > -49 and < -33 && longitude is > 165 and < 180 && ListedPoints.IsNearOne(new(latitude, longitude));

    private static bool IsOnGrid(double easting, double northing) =>
        Nztm.Covers(easting, northing) && !IsNzmgFiordland(easting, northing) && ListedPoints.IsNearOne(Nztm.ToPoint(easting, northing));

    private static bool IsNzmg(double easting, double northing) => easting is >= 1_990_000 and <= 3_010_000 && northing is >= 5_300_000 and <= 6_800_000;

    /// <summary>In NZTM this is the sea off Hawke's Bay, south of Māhia.</summary>
    private static bool IsNzmgFiordland(double easting, double northing) => IsNzmg(easting, northing) && easting < 2_200_000 && northing < 5_630_000;

    private static Clue? Incomplete((string Column, double? Value) one, (string Column, double? Value) other)
    {
        var (given, blank) = one.Value is null ? (other, one) : (one, other);
        return given.Value is null ? null : Clue.Unusable(blank.Column, $"The {given.Column} has no {blank.Column} to go with it.", "Give both.");
    }

    [GeneratedRegex(@"^\s*(?:POINT\s*)?\(?\s*(-?[0-9]{2,7}\.[0-9]{1,20}|[0-9]{7})[\s,;]+(-?[0-9]{2,7}\.[0-9]{1,20}|[0-9]{7})\s*\)?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Pair();
}
