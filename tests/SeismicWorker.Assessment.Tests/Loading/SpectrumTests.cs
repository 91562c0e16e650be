using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Tests.Loading;

public sealed class SpectrumTests
{
    private static readonly Site Nowhere = new() { SoilClass = SoilClass.C, ImportanceLevel = 2 };

    private readonly Notes notes = new();

    [Theory]
    [InlineData(0.4, 2, null, 3, 0.176)] // 0.44 × 0.4
    [InlineData(0.4, 2, 0.0, 3, 0.23936)] // × 1.36
    [InlineData(0.4, 2, 11.0, 3, 0.20768)] // × (1 + 0.36 × 9/18)
    [InlineData(0.4, 2, 25.0, 3, 0.176)]
    [InlineData(0.4, 2, 2.0, 2.5, 0.261888)] // 0.528 × 0.4 × 1.24
    [InlineData(0.4, 2, 2.0, 6, 0.07568)] // 0.11 × 0.4 × 1.72
    [InlineData(0.4, 1, 0.0, 3, 0.088)] // R = 0.5, with no near-fault factor
    [InlineData(0.4, 3, 0.0, 0.5, 1.04)] // 2.0 × 0.4 × 1.3
    [InlineData(0.3, 4, 0.0, 0.5, 1.08)] // 2.0 × 0.3 × 1.8
    [InlineData(0.4, 4, 0.0, 0.5, 1.4)] // Z R = 0.72 is held to 0.7
    public void The_coefficient_on_soil_C_is_as_calculated_by_hand(double z, int importance, double? distanceKm, double periodS, double expected) =>
        Assert.Equal(expected, new Spectrum(z, SoilClass.C, importance, distanceKm).Coefficient(periodS), 1e-9);

    [Fact]
    public void A_listed_place_gives_Z_and_distance_as_defaults()
    {
        var settings = new SettingValues();
        var spectrum = Spectrum.For(Nowhere with { Location = "Masterton" }, null, settings, notes)!;

        Assert.Equal((0.42, 6), (spectrum.Z, spectrum.FaultDistanceKm));
        Assert.Equal([("z", "0.42"), ("fault_distance_km", "6")], notes.Defaults.Select(used => (used.Input, used.Value)));
        Assert.Empty(notes.Problems);
        Assert.Empty(settings.Used);
    }

    [Fact]
    public void The_least_Z_raises_a_listed_value_but_not_a_given_one()
    {
        var site = Nowhere with { Location = "Whangārei" };

        Assert.Equal(0.13, For(site)!.Z);
        Assert.Equal(0.10, For(site with { Z = 0.10 })!.Z);
        Assert.Equal(0.10, Spectrum.For(site, null, new SettingValues([new("least_z", "0.1")], notes), notes)!.Z);
    }

    [Fact]
    public void An_unknown_place_is_an_error_that_names_the_row_and_the_nearest_place()
    {
        Assert.Null(For(Nowhere with { Location = "Dunedn" }));

        var problem = Assert.Single(notes.Problems);
        Assert.Equal((Severity.Error, 7, "location"), (problem.Severity, problem.Row, problem.Column));
        Assert.StartsWith("Did you mean Dunedin?", problem.Mend, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_place_with_Z_is_warned_of_and_taken_as_near_a_fault()
    {
        Assert.Equal(0, For(Nowhere with { Location = "Atlantis", Z = 0.4 })!.FaultDistanceKm);
        Assert.False(notes.HasErrors);
        Assert.Equal(["location", "fault_distance_km"], notes.Problems.Select(problem => problem.Column));
    }

    [Fact]
    public void A_site_with_no_hazard_or_an_impossible_one_is_refused()
    {
        Assert.Null(For(Nowhere));
        Assert.Null(For(Nowhere with { Z = double.NaN }));
        Assert.Null(For(Nowhere with { Z = 0.4, ImportanceLevel = 5 }));
        Assert.Equal(["location", "z", "importance_level"], notes.Problems.Select(problem => problem.Column));
    }

    private Spectrum? For(Site site) => Spectrum.For(site, new SourceRow("buildings", 7), new SettingValues(), notes);
}
