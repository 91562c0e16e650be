namespace SeismicWorker.Assessment.Loading.Locating;

/// <summary>In degrees. WGS84 and NZGD2000 differ by about a metre, so they are not told apart.</summary>
internal readonly record struct GeoPoint(double Latitude, double Longitude)
{
    private const double KmPerDegree = 111.2;

    /// <summary>On a flat map at the mean latitude, which is within 0.1% of the great circle over a few hundred kilometres.</summary>
    public double KmTo(GeoPoint other)
    {
        double north = Latitude - other.Latitude;
        double east = Math.IEEERemainder(Longitude - other.Longitude, 360) * Math.Cos(double.DegreesToRadians((Latitude + other.Latitude) / 2));
        return KmPerDegree * Math.Sqrt((north * north) + (east * east));
    }
}
