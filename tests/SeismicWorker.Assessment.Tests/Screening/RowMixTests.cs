using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Screening;

namespace SeismicWorker.Assessment.Tests.Screening;

public class RowMixTests
{
    private static readonly Band Unknown = new(null, null);
    private static readonly StructuralSystem[] AnySystem = Enum.GetValues<StructuralSystem>();

    private static readonly ListedBuilding Row = new()
    {
        Id = "A",
        Location = "Napier",
        SoilClass = SoilClass.C,
        ImportanceLevel = 2,
        YearDesigned = 1970,
        Storeys = 1,
        System = StructuralSystem.Frame,
        Source = new("list", 7),
    };

    public static TheoryData<string, ListedBuilding> BadBands => new()
    {
        { "year_designed", Row with { YearBand = new(1970, 1960) } },
        { "year_designed", Row with { YearBand = new(null, 35) } },
        { "storeys", Row with { StoreysBand = new(31, null) } },
        { "storeys", Row with { StoreysBand = new(5, 3) } },
        { "storeys", Row with { StoreysBand = new(null, 0) } },
        { "system", Row with { Systems = [StructuralSystem.Wall, (StructuralSystem)9] } },
        { "floor_type", Row with { YearBand = new(1950, 1959), FloorType = FloorType.HollowCore } },
    };

    [Theory]
    [InlineData(null, 1934, 1905)]
    [InlineData(1890, 1899, 1930)]
    [InlineData(1950, 1959, 1936)]
    [InlineData(2021, null, 2008)]
    public void A_band_within_one_era_has_the_samples_of_a_year_in_it(int? first, int? last, int year) =>
        Assert.Equal(Keys(Row with { YearDesigned = year, Storeys = 4 }), Keys(Row with { YearBand = new(first, last), Storeys = 4 }));

    [Fact]
    public void An_unknown_system_has_every_sample_of_each() => Assert.Equal(
        AnySystem.SelectMany(system => Keys(Row with { System = system })).ToHashSet(), Keys(Row with { Systems = AnySystem }).ToHashSet());

    [Fact]
    public void Years_are_equally_likely_and_taller_buildings_rarer()
    {
        var keys = Keys(Row with { YearBand = Unknown, StoreysBand = Unknown, Systems = AnySystem });

        Assert.All(Era.All, era => Assert.Equal(72.0 * (era.Last - era.First + 1) / 101, keys.Count(key => key.Strata.Era == era), 1.0));
        Assert.All(AnySystem, system => Assert.Equal(24, keys.Count(key => key.System == system)));
        Assert.InRange(keys.Count(key => key.Storeys <= 3), 40, 52);
        Assert.Contains(keys, key => key.Storeys >= 12);
        Assert.DoesNotContain(keys, key => key is { Strata.Era.Last: < 1965, Storeys: > 12 });
    }

    [Fact]
    public void The_value_that_stands_for_a_band_changes_nothing()
    {
        var banded = Row with { Location = "Christchurch", YearBand = new(1990, null), StoreysBand = new(3, 5), Systems = AnySystem };

        Assert.Equal(Keys(banded), Keys(banded with { YearDesigned = 2019, Storeys = 5, System = StructuralSystem.Dual }));
    }

    [Fact]
    public void The_mix_is_stated_and_no_one_year_is_reported()
    {
        var result = Screener.Screen(Row with { YearBand = new(1960, 1969), StoreysBand = new(1, 2), ReadAs = ["its roof is taken as concrete"] });

        Assert.True(result is { YearDesigned: null, Storeys: null, Range.Samples: 48, Problems: [] });
        Assert.Equal(
            ["Its roof is taken as concrete.", "Year 1960 to 1969: 24 of 1935 to 1964, 24 of 1965 to 1975.", "Storeys 1 to 2: 24 of 1 storey, 24 of 2 storeys."],
            result.Range!.Assumed.Take(3));
    }

    [Fact]
    public void Saying_less_widens_the_range()
    {
        var (early, late) = (Screener.Screen(Row with { YearDesigned = 1930 }).Range!, Screener.Screen(Row with { YearDesigned = 2010 }).Range!);
        var blank = Screener.Screen(Row with { YearBand = Unknown }).Range!;

        Assert.True(blank.Low < early.Median && blank.High > early.High && blank.Low < late.Low);
        Assert.All([early, late], known => Assert.True(blank.High / blank.Low > known.High / known.Low));
    }

    [Fact]
    public void A_floor_type_narrows_the_years()
    {
        var row = Row with { YearDesigned = 1935, YearBand = new(1935, 1975), FloorType = FloorType.HollowCore };

        Assert.Equal(Keys(row with { YearDesigned = 1970, YearBand = null }), Keys(row));
        Assert.Contains("Year 1935 to 1975, but from 1965 for its floor type: 12 of 1965 to 1975.", Screener.Screen(row).Range!.Assumed);
    }

    [Fact]
    public void A_band_of_storeys_is_cut_at_the_tallest_sample_and_says_so()
    {
        var row = Row with { StoreysBand = new(21, 40) };

        Assert.True(Screener.Validate(row) is [{ Column: "storeys", MayChangeResult: true }]);
        Assert.Equal([20, 30], Keys(row).Select(key => key.Storeys).Distinct().Order());
        Assert.StartsWith("Storeys 21 to 40, cut at 30: ", Assumptions.Of(row, [.. Keys(row).Select(key => (key, SoilClass.C))]).First());
    }

    [Theory]
    [MemberData(nameof(BadBands))]
    public void A_band_that_holds_no_building_is_refused(string column, ListedBuilding row)
    {
        var problem = Assert.Single(Screener.Screen(row).Problems);

        Assert.Equal((Severity.Error, 7, column), (problem.Severity, problem.Row, problem.Column));
    }

    private static SampleKey[] Keys(ListedBuilding row) =>
        [.. SampleKey.For(row, new Spectrum(0.38, SoilClass.C, 2, null)).Select(sample => sample.Key)];
}
