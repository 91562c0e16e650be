using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Screening;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Loading.Locating;

public sealed class SiteLocationTests
{
    private static readonly Site InChristchurch = Located.Blank with { Latitude = -43.53, Longitude = 172.64 };

    [Fact]
    public void The_rest_of_the_row_settles_a_name_that_fits_two_districts()
    {
        new Located(InChristchurch with { Location = "Avondale" }).AssertClean(0.30);
        Located.Named("Avondale", "3 High St, Auckland").AssertClean(0.13);
        Located.Named("Invercargill City Council", "3 High St, Richmond").AssertClean(0.17);
    }

    [Fact]
    public void A_council_gives_way_to_a_town_or_a_point_within_it()
    {
        Located.Named("Southland District", "3 High St, Winton").AssertClean(0.20);
        new Located(Located.Blank with { Location = "Selwyn District", Latitude = -43.48, Longitude = 172.11 }).AssertClean(0.30);
    }

    [Fact]
    public void Places_that_agree_draw_no_problem()
    {
        new Located(InChristchurch with { Location = "Christchurch", Address = "3 High St, Templeton" }).AssertClean(0.30);
        Located.Named("Wellington", "3 Auckland St").AssertClean(0.40);
        Located.Named("Wellington", "3 High St, Northland").AssertClean(0.40);
    }

    [Fact]
    public void Places_that_disagree_are_doubted_and_a_listed_location_or_else_the_higher_is_used()
    {
        var doubt = new Located(InChristchurch with { Location = "Auckland" }).AssertDoubted(0.13);

        Assert.Contains("Auckland (Z = 0.13), but the coordinates give Christchurch (Z = 0.30)", doubt.Message, StringComparison.Ordinal);
        Located.Named("Palmerston", "3 High St, Palmerston North").AssertDoubted(0.13);
        Located.Named("Ponsonby", "3 High St, Napier").AssertDoubted(0.38);
        Located.Named("Ashburton", "3 High St, Methven").AssertDoubted(0.20);
        Located.Named("Selwyn District", "3 High St, Napier").AssertDoubted(0.60);
        new Located(InChristchurch with { Easting = 1757000, Northing = 5920000 }).AssertDoubted(0.30);
    }

    [Theory]
    [InlineData("Ashburton District", 0.20)]
    [InlineData("Queenstown Lakes District Council", 0.32)]
    public void A_council_whose_listed_places_understate_one_of_its_towns_is_doubted(string name, double z) => Located.Named(name).AssertDoubted(z);

    [Fact]
    public void What_cannot_be_used_is_only_warned_of_when_something_else_places_the_building()
    {
        var located = new Located(Located.Blank with { Location = "Napier", Easting = 2846000, Northing = 6183000 });

        Assert.Equal(0.38, located.Spectrum!.Z);
        Assert.EndsWith("(NZMG). The place is taken from the location.", Assert.Single(located.Notes.Problems).Message, StringComparison.Ordinal);
        Located.Named("Hamilon", "3 High St, Epsom").AssertDoubted(0.13);
    }

    [Theory]
    [InlineData("Auckland", 1.4, true)]
    [InlineData("Ponsonby", 0.4, true)]
    [InlineData("Wellington", 0.13, true)]
    [InlineData(null, 1.4, true)]
    [InlineData("Wellington", 0.38, false)]
    [InlineData("Wellington", 0.5, false)]
    [InlineData("Whangarei", 0.13, false)]
    [InlineData("Southland District", 0.2, false)]
    public void A_z_far_from_that_of_the_place_is_used_and_doubted(string? location, double z, bool doubted)
    {
        var located = new Located(Located.Blank with { Location = location, Z = z });

        Assert.Equal(z, located.Spectrum!.Z);
        Assert.Equal(doubted, located.Notes.Problems.Any(problem => problem is { Column: "z", MayChangeResult: true }));
    }

    [Fact]
    public void A_given_z_keeps_the_full_near_fault_factor_unless_the_place_is_listed()
    {
        Assert.Equal(0, new Located(Located.Blank with { Location = "Plimmerton", Z = 0.4 }).Spectrum!.FaultDistanceKm);
        Assert.Equal(8, Located.Named("Plimmerton").Spectrum!.FaultDistanceKm);
    }

    [Fact]
    public void The_assumption_is_in_the_defaults_and_the_trail()
    {
        const string Said = "Southland District is taken as Milford Sound, which has the highest hazard of the listed places within it";
        var (located, trail) = (Located.Named("Southland District"), new Trail());
        located.Spectrum!.Coefficient(1, trail);

        Assert.Equal($"{Said}.", located.Place.Assumption);
        Assert.Contains(Said, located.Notes.Defaults.Single(used => used.Input == "z").Basis, StringComparison.Ordinal);
        Assert.Contains(Said, trail.Steps.Single().Inputs.Single(term => term.Symbol == "Z").Source, StringComparison.Ordinal);
        Assert.Null(Located.Named("Napier").Place.Assumption);
    }

    [Fact]
    public void A_suburb_is_screened_as_its_city_and_says_so()
    {
        var row = new ListedBuilding { Id = "A", Location = "Christchurch", YearDesigned = 2008, Storeys = 1, System = StructuralSystem.Frame };
        var (city, suburb) = (Screener.Screen(row), Screener.Screen(row with { Location = "Riccarton" }));

        Assert.Equal(city.Range!.Median, suburb.Range!.Median);
        Assert.Equal([suburb.Place!.Assumption!], suburb.Range.Assumed.Except(city.Range.Assumed));
        Assert.Equal(("Riccarton", "Christchurch", -43.528), (suburb.Place.Name, suburb.Place.ListedPlace, suburb.Place.Latitude));
    }
}
