using System.Globalization;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using SeismicWorker.Assessment.Loading.Locating;

namespace SeismicWorker.Portfolios.Files.Gis;

internal enum CoordinateKind
{
    /// <summary>WGS84 or NZGD2000.</summary>
    Degrees,
    Nztm,
    WebMercator,
    Other,
}

/// <summary>What a layer's coordinates are in.</summary>
/// <param name="Name">As the file gives it.</param>
internal sealed partial record CoordinateSystem(CoordinateKind Kind, string Name)
{
    private const double SphereRadius = 6_378_137;

    private static readonly double[] NztmParameters = [Nztm.CentralMeridian, Nztm.Scale, Nztm.FalseEasting, Nztm.FalseNorthing];

    /// <summary>From a name such as EPSG:2193 or urn:ogc:def:crs:OGC:1.3:CRS84.</summary>
    public static CoordinateSystem Named(string name) => new(name[(name.LastIndexOfAny([':', '/', '#']) + 1)..].Trim().ToUpperInvariant() switch
    {
        "CRS84" or "CRS84H" or "4326" or "4979" or "4167" or "4959" => CoordinateKind.Degrees,
        "2193" => CoordinateKind.Nztm,
        "3857" or "3785" or "900913" or "102100" or "102113" => CoordinateKind.WebMercator,
        _ => CoordinateKind.Other,
    }, name);

    /// <summary>From a .prj file. Programs name NZTM in many ways, so it is known by its parameters.</summary>
    public static CoordinateSystem Described(string wellKnownText)
    {
        string plain = string.Concat(wellKnownText.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        bool Says(params string[] words) => words.Any(word => plain.Contains(word, StringComparison.Ordinal));
        var numbers = Parameter().Matches(wellKnownText).Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)).ToList();
        var kind = !Says("PROJCS", "PROJCRS")
                ? Says("GEOGCS", "GEOGCRS") && Says("WGS84", "WGS1984", "NZGD2000", "GEODETICDATUM2000") ? CoordinateKind.Degrees : CoordinateKind.Other
            : Says("TRANSVERSEMERCATOR") && NztmParameters.All(wanted => numbers.Exists(number => Math.Abs(number - wanted) < 1e-6)) ? CoordinateKind.Nztm
            : Says("WEBMERCATOR", "PSEUDOMERCATOR", "MERCATORAUXILIARYSPHERE") ? CoordinateKind.WebMercator
            : CoordinateKind.Other;
        return new(kind, wellKnownText.Split('"') is [_, var name, ..] ? name : wellKnownText.Trim());
    }

    /// <summary>For a file that does not say. In New Zealand the three have no numbers in common.</summary>
    public static CoordinateKind Judged(Coordinate point) =>
        Math.Abs(point.X) <= 360 && Math.Abs(point.Y) <= 360 ? CoordinateKind.Degrees
        : Nztm.Covers(point.X, point.Y) ? CoordinateKind.Nztm
        : point is { X: > 18.4e6 and < 20.1e6, Y: > -6.1e6 and < -4e6 } ? CoordinateKind.WebMercator
        : CoordinateKind.Other;

    /// <summary>Longitude and latitude.</summary>
    public static Coordinate FromWebMercator(Coordinate point) =>
        new(double.RadiansToDegrees(point.X / SphereRadius), double.RadiansToDegrees(Math.Atan(Math.Sinh(point.Y / SphereRadius))));

    [GeneratedRegex("""PARAMETER\s*\[\s*"[^"]*"\s*,\s*(-?[0-9]{1,20}(?:\.[0-9]+)?)""", RegexOptions.IgnoreCase)]
    private static partial Regex Parameter();
}
