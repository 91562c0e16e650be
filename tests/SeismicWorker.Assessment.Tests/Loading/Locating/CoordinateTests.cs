using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Loading.Locating;

namespace SeismicWorker.Assessment.Tests.Loading.Locating;

public sealed class CoordinateTests
{
    /// <summary>The three points of the sample program that LINZ publishes for the projection, and its origin.</summary>
    [Theory]
    [InlineData(1576041.15, 6188574.24, -34.444065991, 172.739193967)]
    [InlineData(1576542.01, 5515331.05, -40.512408980, 172.723105968)]
    [InlineData(1307103.22, 4826464.86, -46.651295012, 169.172062008)]
    [InlineData(1600000, 10000000, 0, 173)]
    public void NZTM_gives_the_published_points_to_ten_centimetres(double easting, double northing, double latitude, double longitude) =>
        Assert.InRange(Nztm.ToPoint(easting, northing).KmTo(new(latitude, longitude)), 0, 1e-4);

    [Fact]
    public void The_coordinates_of_a_listed_place_give_what_its_name_gives() => Assert.All(Place.All, place =>
    {
        var (named, point) = (Located.Named(place.Name).Spectrum!, ListedPoints.Of(place));
        var found = At(point.Latitude, point.Longitude).Spectrum!;
        Assert.Equal((named.Z, named.FaultDistanceKm), (found.Z, found.FaultDistanceKm));
    });

    [Fact]
    public void Within_10_km_the_listed_place_is_used_and_beyond_it_the_highest_of_the_nearest()
    {
        // Due south of Temuka's 0.17 lies Timaru's 0.15.
        At(-44.33, 171.25).AssertClean(0.15);
        var inland = At(-44.30, 171.08);

        inland.AssertClean(0.19);
        Assert.Equal("The point -44.3000, 171.0800 is taken as Geraldine, which has the highest hazard of the nearest listed places "
            + "(Timaru 18 km, Temuka 18 km, Geraldine 27 km).", inland.Place.Assumption);
        Assert.Equal((-44.30, 171.08, true), (inland.Place.Latitude, inland.Place.Longitude, inland.Place.IsExact));
    }

    [Fact]
    public void A_point_between_places_may_be_nearer_their_fault_than_they_are()
    {
        // Masterton is listed at 6 km from a fault, and this point is 15 km from Masterton.
        Assert.Equal(0, At(-41.03, 175.50).Spectrum!.FaultDistanceKm);
        Assert.Null(At(-36.60, 174.60).Spectrum!.FaultDistanceKm);
    }

    [Theory]
    [InlineData(1757000, 5920000, 0.13)]
    [InlineData(1748700, 5427900, 0.40)]
    [InlineData(2037000, 5708000, 0.36)]
    [InlineData(1186000, 4957000, 0.36)]
    public void NZTM_places_a_building(double easting, double northing, double z) =>
        new Located(Located.Blank with { Easting = easting, Northing = northing }).AssertClean(z);

    [Theory]
    [InlineData("-39.49, 176.91")]
    [InlineData("POINT (176.91 -39.49)")]
    [InlineData("1936500 5621500")]
    public void A_pair_in_the_location_cell_is_read(string pair) => Located.Named(pair).AssertClean(0.38);

    [Theory]
    [InlineData(174.78, -41.29, "wrong way round")]
    [InlineData(41.29, 174.78, "northern hemisphere")]
    [InlineData(-33.87, 151.21, "far from")]
    [InlineData(-38, 168.0, "far from")]
    [InlineData(0, 0.0, "far from")]
    [InlineData(double.NaN, 174.0, "far from")]
    [InlineData(5427900, 1748700.0, "NZTM")]
    [InlineData(-43.95, -176.56, "Chatham")]
    [InlineData(-43.95, 183.44, "Chatham")]
    [InlineData(-41.29, null, "no longitude")]
    public void Degrees_that_are_not_in_New_Zealand_are_refused_with_the_reason(double latitude, double? longitude, string said) =>
        Assert.Contains(said, At(latitude, longitude).AssertRefused().Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(5427900, 1748700, "wrong way round")]
    [InlineData(2658700, 5989600, "NZMG")]
    [InlineData(2152500, 5411500, "NZMG")]
    [InlineData(2096500, 5518500, "NZMG")]
    [InlineData(2168000, 5566000, "NZMG")]
    [InlineData(174.78, -41.29, "degrees")]
    [InlineData(1100000, 6200000, "far from")]
    [InlineData(400000, 800000, "far from")]
    public void Metres_that_are_not_NZTM_are_refused_with_the_reason(double easting, double northing, string said) => Assert.Contains(
        said, new Located(Located.Blank with { Easting = easting, Northing = northing }).AssertRefused().Message, StringComparison.Ordinal);

    private static Located At(double latitude, double? longitude) => new(Located.Blank with { Latitude = latitude, Longitude = longitude });
}
