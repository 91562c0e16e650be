using SeismicWorker.Assessment.Loading;

namespace SeismicWorker.Assessment.Tests.Loading;

public sealed class PlacesTests
{
    [Fact]
    public void All_129_places_are_found_by_their_listed_names()
    {
        Assert.Equal(129, Places.Names.Distinct().Count());
        Assert.All(Places.Names, name => Assert.Equal(name, Places.Find(name.ToUpperInvariant())?.Name));
    }

    [Theory]
    [InlineData("Taupō", 0.28, null)]
    [InlineData("ŌPŌTIKI", 0.30, null)]
    [InlineData("Kaiko\u0304ura", 0.42, 12.0)]
    [InlineData("Whakatäne", 0.30, null)]
    [InlineData("  arthur’s   pass ", 0.60, 12.0)]
    [InlineData("St. Arnaud", 0.36, 2.0)]
    [InlineData("Russell", 0.10, null)]
    [InlineData("Point Howard", 0.40, 4.0)]
    [InlineData("Foxton", 0.36, null)]
    [InlineData("Whanganui", 0.25, null)]
    [InlineData("Lower Hutt", 0.40, 0.0)]
    [InlineData("Wellington CBD", 0.40, 2.0)]
    [InlineData("Aoraki / Mount Cook", 0.38, null)]
    [InlineData("Palmerston", 0.13, null)]
    [InlineData("Palmerston North", 0.38, 8.0)]
    public void A_place_is_found_however_it_is_typed(string name, double z, double? faultDistanceKm)
    {
        var place = Places.Find(name);
        Assert.Equal((z, faultDistanceKm), (place?.Z, place?.FaultDistanceKm));
    }
}
