namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>New Zealand Transverse Mercator 2000, on the GRS80 ellipsoid.</summary>
internal static class Nztm
{
    public const double CentralMeridian = 173;
    public const double Scale = 0.9996;
    public const double FalseEasting = 1_600_000;
    public const double FalseNorthing = 10_000_000;

    private const double EquatorialRadius = 6_378_137;
    private const double Flattening = 1 / 298.257222101;
    private const double N = Flattening / (2 - Flattening);
    private const double RectifyingRadius = EquatorialRadius / (1 + N) * (1 + (N * N / 4) + (N * N * N * N / 64));

    private static readonly double[] ToSphere =
        [(N / 2) - (2 * N * N / 3) + (37 * N * N * N / 96), (N * N / 48) + (N * N * N / 15), 17 * N * N * N / 480];

    private static readonly double[] ToEllipsoid =
        [(2 * N) - (2 * N * N / 3) - (2 * N * N * N), (7 * N * N / 3) - (8 * N * N * N / 5), 56 * N * N * N / 15];

    /// <summary>Whether these metres fall in the box round the three main islands.</summary>
    public static bool Covers(double easting, double northing) => easting is >= 1_000_000 and <= 2_200_000 && northing is >= 4_700_000 and <= 6_300_000;

    /// <summary>By Krüger's series to the third order, which is good to about a millimetre.</summary>
    public static GeoPoint ToPoint(double easting, double northing)
    {
        double north = (northing - FalseNorthing) / (Scale * RectifyingRadius), east = (easting - FalseEasting) / (Scale * RectifyingRadius);
        double xi = north, eta = east;
        for (int term = 1; term <= ToSphere.Length; term++)
        {
            xi -= ToSphere[term - 1] * Math.Sin(2 * term * north) * Math.Cosh(2 * term * east);
            eta -= ToSphere[term - 1] * Math.Cos(2 * term * north) * Math.Sinh(2 * term * east);
        }

        double conformal = Math.Asin(Math.Sin(xi) / Math.Cosh(eta));
        double latitude = conformal + ToEllipsoid.Select((factor, index) => factor * Math.Sin(2 * (index + 1) * conformal)).Sum();
        return new(double.RadiansToDegrees(latitude), CentralMeridian + double.RadiansToDegrees(Math.Atan2(Math.Sinh(eta), Math.Cos(xi))));
    }
}
