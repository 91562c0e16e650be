using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Loading.Locating;

namespace SeismicWorker.Assessment.Tests.Loading.Locating;

public sealed class PlaceNameTests
{
    [Theory]
    [InlineData("Te Aro", 0.40)]
    [InlineData("Palmerston Nth", 0.38)]
    [InlineData("Palmerston Nth.", 0.38)]
    [InlineData("Palmerston (North)", 0.38)]
    [InlineData("Palmerston North Central", 0.38)]
    [InlineData("Sth Dunedin", 0.13)]
    [InlineData("Mt Eden", 0.13)]
    [InlineData("Mt Wellington", 0.13)]
    [InlineData("St. Heliers", 0.13)]
    [InlineData("Pt Chevalier", 0.13)]
    [InlineData("Christchurch Central", 0.30)]
    [InlineData("Lower Hutt Central", 0.40)]
    [InlineData("City of Napier", 0.38)]
    [InlineData("Taupo, Bay of Plenty", 0.28)]
    [InlineData("Auckland CBD", 0.13)]
    [InlineData("Ōtāhuhu", 0.13)]
    [InlineData("?t?huhu", 0.13)]
    [InlineData("Havelock Nth", 0.39)]
    [InlineData("Waimate North", 0.13)]
    [InlineData("Trentham", 0.42)]
    [InlineData("Rolleston", 0.33)]
    [InlineData("Methven", 0.30)]
    [InlineData("Carterton", 0.42)]
    [InlineData("Richmond, Nelson", 0.27)]
    [InlineData("Richmond (Invercargill)", 0.17)]
    [InlineData("Avondale 1026", 0.13)]
    [InlineData("Avondale Christchurch", 0.30)]
    [InlineData("Mt Cook, Wellington", 0.40)]
    [InlineData("Kerikeri, Northland", 0.13)]
    [InlineData("Northland, Wellington", 0.40)]
    [InlineData("Temuka, Timaru", 0.17)]
    [InlineData("Timaru - Temuka", 0.17)]
    [InlineData("Masterton, Wellington", 0.42)]
    [InlineData("Timaru, Canterbury", 0.15)]
    [InlineData("Bulls, Manawatū-Whanganui", 0.31)]
    [InlineData("Palmerston, Otago", 0.13)]
    public void A_town_or_suburb_takes_the_hazard_of_the_listed_places_near_it(string name, double z) => Located.Named(name).AssertClean(z);

    [Theory]
    [InlineData("Hutt City", 0.40)]
    [InlineData("Hutt City Council", 0.40)]
    [InlineData("Hutt Valley", 0.42)]
    [InlineData("Hastings District", 0.39)]
    [InlineData("Gore District Council", 0.18)]
    [InlineData("Southland District", 0.54)]
    [InlineData("Selwyn DC", 0.60)]
    [InlineData("Timaru District", 0.19)]
    [InlineData("Kāpiti Coast", 0.40)]
    [InlineData("Rotorua Lakes Council", 0.24)]
    [InlineData("South Wairarapa District", 0.42)]
    [InlineData("Auckland Council", 0.13)]
    [InlineData("North Shore City", 0.13)]
    [InlineData("Waitakere City Council", 0.13)]
    [InlineData("Franklin", 0.13)]
    [InlineData("Hawkes Bay", 0.41)]
    [InlineData("Selwyn District, Canterbury", 0.60)]
    [InlineData("Waimate District, Canterbury", 0.14)]
    public void A_council_takes_the_highest_hazard_within_it(string name, double z) => Located.Named(name).AssertClean(z);

    [Theory]
    [InlineData("12 Wellington Street, Auckland", 0.13)]
    [InlineData("12 Wellington Street Auckland", 0.13)]
    [InlineData("12 Auckland St Picton", 0.30)]
    [InlineData("5 Nelson St Petone 5012", 0.40)]
    [InlineData("5 Nelson St, Petone, Lower Hutt 5012, New Zealand", 0.40)]
    [InlineData("Level 3, 2/14A Hastings Rd, Mt Wellington, Auckland 1060", 0.13)]
    [InlineData("Hamilton House, 4 Thames Ave, Napier South, Napier", 0.38)]
    [InlineData("The Wellington, 4 Queen Street, Gore", 0.18)]
    [InlineData("Cnr Nelson and Wellington Sts, Howick", 0.13)]
    [InlineData("9 Main Rd St Heliers", 0.13)]
    [InlineData("7 Kelvin Grove Taupo", 0.28)]
    [InlineData("45 Broadway Palmerston North", 0.38)]
    [InlineData("100 The Terrace Wellington", 0.40)]
    [InlineData("8 Victoria Street West, Auckland Central", 0.13)]
    [InlineData("88 Long Road, RD 2, Levin 5572", 0.40)]
    [InlineData("1234 State Highway 1 Levin", 0.40)]
    [InlineData("PO Box 1234 Nelson", 0.27)]
    [InlineData("3 High St, Eastern Ward, Dunedin", 0.13)]
    [InlineData("3 High St, Somesuburb, Hastings", 0.39)]
    [InlineData("3 High St\nBlenheim 7201", 0.33)]
    public void The_town_of_an_address_is_read_and_never_its_street(string address, double z)
    {
        Located.Named(address).AssertClean(z);
        Located.Named(null, address).AssertClean(z);
    }

    [Theory]
    [InlineData("12 Wellington Street")]
    [InlineData("Auckland Road")]
    [InlineData("12 Nelson St West")]
    [InlineData("12 Hamilton")]
    [InlineData("12 Eden Terrace")]
    [InlineData("Cnr Nelson & Hamilton")]
    [InlineData("Dunedin House")]
    [InlineData("Hotel Auckland")]
    [InlineData("Mount Hamilton")]
    [InlineData("Central Ward")]
    [InlineData("Ward 5")]
    [InlineData("Atlantis")]
    [InlineData("?")]
    [InlineData("-")]
    [InlineData("North")]
    [InlineData("New Zealand")]
    public void What_names_no_town_is_refused_with_no_suggestion(string text) =>
        Assert.DoesNotContain("Did you mean", Located.Named(text).AssertRefused().Mend, StringComparison.Ordinal);

    [Fact]
    public void No_known_name_is_taken_for_the_town_when_it_is_the_street()
    {
        foreach (string name in Gazetteer.Names.Select(entry => entry.Name).Distinct())
        {
            Assert.Equal((name, 0.36), (name, Located.Named($"12 {name} Street, Gisborne").Spectrum?.Z));
            Assert.Equal((name, 0.36), (name, Located.Named($"12 {name} St Gisborne 4010").Spectrum?.Z));
            Assert.True(Located.Named($"12 {name} Road").Spectrum is null, name);
        }
    }

    [Theory]
    [InlineData("Welington", "Wellington")]
    [InlineData("Naiper", "Napier")]
    [InlineData("Roleston", "Rolleston")]
    [InlineData("Palmerston Nrth", "Palmerston North")]
    [InlineData("Palmerstn", "Palmerston North")]
    [InlineData("4 Hastings St, Chrischurch", "Christchurch")]
    public void A_likely_misspelling_is_suggested_with_the_higher_hazard_first_and_never_matched(string name, string meant) =>
        Assert.StartsWith($"Did you mean {meant}", Located.Named(name).AssertRefused().Mend, StringComparison.Ordinal);

    [Theory]
    [InlineData("Avondale", "Avondale, Christchurch City")]
    [InlineData("Northland", "Northland Region")]
    [InlineData("Frankton", "Frankton, Hamilton City")]
    [InlineData("Chatham Islands", "lists no place")]
    public void A_name_that_does_not_settle_the_hazard_is_refused(string name, string said) =>
        Assert.Contains(said, Located.Named(name).AssertRefused().Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("5 Lord Nelson", 0.27)]
    [InlineData("Napier, 3 Nelson Crescent", 0.38)]
    [InlineData("3 High St, Epsom, Welington", 0.13)]
    [InlineData("Palmerston 4410", 0.13)]
    [InlineData("Palmerston, North Island", 0.13)]
    [InlineData("Hamilton, Wellington", 0.40)]
    [InlineData("3 High St, Karori, Dunedin", 0.13)]
    public void An_address_that_may_mean_somewhere_else_is_doubted(string text, double z) => Located.Named(text).AssertDoubted(z);

    [Fact]
    public void Every_town_is_found_with_its_council_and_lies_near_that_councils_places()
    {
        var towns = Gazetteer.Names.Select(entry => entry.Locality).Where(each => each is { Kind: LocalityKind.Town, Hazard: not null });
        foreach (var town in towns)
        {
            var found = Located.Named(town.FullName);
            Assert.Equal((town.FullName, town.Z, 0), (town.FullName, found.Spectrum?.Z ?? 0, found.Notes.Problems.Count));
            var council = Gazetteer.Find(PlaceWords.Key(town.Councils[0].Name + " Council")).First(area => area.Holds(town));
            Assert.True(town.Point is not { } point || council.Hazard!.Among.Any(place => ListedPoints.Of(place).KmTo(point) < 65), town.FullName);
        }
    }

    [Fact]
    public void There_are_67_councils_and_each_listed_place_is_in_one()
    {
        Assert.Equal(67, Gazetteer.Names.SelectMany(entry => entry.Locality.Councils).Distinct().Count());
        Assert.All(Place.All, place => Assert.Single(Gazetteer.Of(place).Councils));
    }
}
