using System.Text;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Reading;

public sealed class ListRowTests
{
    [Fact]
    public void A_bare_row_is_listed_with_what_it_says()
    {
        var entry = One("L1,Hall,Napier,1962,3,RC frame,hollow-core,D,450,,Ward 4");
        var expected = new ListedBuilding
        {
            Id = "L1",
            Name = "Hall",
            Location = "Napier",
            YearDesigned = 1962,
            Storeys = 3,
            System = StructuralSystem.Frame,
            FloorType = FloorType.HollowCore,
            SoilClass = SoilClass.D,
            FloorAreaMm2 = 450e6,
        };
        Assert.Equal(expected, entry.Listed! with { Source = null, Settings = expected.Settings });
        Assert.Null(entry.Building);
        Assert.Equal([new ExtraCell("ward", "Ward 4")], entry.Extras);
    }

    [Fact]
    public void Everyday_headings_are_read_and_a_column_that_is_there_is_not_suggested()
    {
        var portfolio = PortfolioReader.Read(
            new MemoryStream("building_id,Building Name,location,year_designed,storeys,system,Importance,Building No\nL1,Hall,Napier,1962,3,frame,IL3,7"u8.ToArray()),
            "list.csv");
        Assert.True(portfolio.Entries[0].Listed is { Name: "Hall", ImportanceLevel: 3 });
        Assert.DoesNotContain("Did you mean", Assert.Single(portfolio.Problems).Mend);
    }

    [Fact]
    public void Unknown_is_a_blank() =>
        Assert.True(One("L1,,Napier,1962,3,wall,unknown,?,n/a,TBC,").Listed is { FloorType: null, SoilClass: null, FloorAreaMm2: null });

    [Theory]
    [InlineData("frame", "Timber", "Timber")]
    [InlineData("wall", "Reinforced concrete masonry", "Reinforced concrete masonry")]
    [InlineData("Steel portal frame", "", "Steel portal frame")]
    [InlineData("URM", "unknown", "URM")]
    public void What_is_not_concrete_is_set_aside_whatever_else_is_missing(string system, string material, string named)
    {
        var result = One($"L1,Hall,,,,{system},,,,{material},").Assess(AssessmentDepth.Summary);
        Assert.Equal((BuildingStatus.Invalid, named, "Hall"), (result.Status, result.SetAside, result.Name));
        Assert.Equal(Severity.Warning, Assert.Single(result.Problems).Severity);
    }

    [Theory]
    [InlineData("L1,,Napier,1962,3,frame,,,,concrete and brick,", "material")]
    [InlineData("L1,,Napier,1962,3,frame,,,,type 4,", "material")]
    [InlineData("L1,,Napier,1962,several,frame,,,,,", "storeys")]
    [InlineData("L1,,Napier,1962,3,lightweight,,,,,", "system")]
    [InlineData("L1,,,1962,3,frame,,,,,", "location")]
    [InlineData("L1,,Napier,old,3,frame,,,,,", "year_designed")]
    public void A_row_that_cannot_be_screened_names_its_cell(string row, string column)
    {
        var entry = One(row);
        Assert.True(entry is { Listed: null, SetAside: null });
        Assert.Equal((Severity.Error, 2, column), Assert.Single(entry.Problems.Select(problem => (problem.Severity, problem.Row, problem.Column))));
    }

    [Fact]
    public void A_described_building_is_screened_only_when_it_asks_to_be()
    {
        var sample = new Sample().Set("buildings", 2, "storeys", "3").Set("buildings", 2, "system", "frame");
        Assert.True(sample.Read().Entries[0] is { Building: not null, Listed: null });
        var asked = sample.Set("buildings", 2, "evidence", "screening").Read().Entries[0];
        Assert.True(asked is { Building: null, Listed: not null });
        Assert.Contains("are not used", Assert.Single(asked.Problems).Message);
    }

    [Theory]
    [InlineData("evidence", "supplied", Severity.Error)]
    [InlineData("storeys", "4", Severity.Warning)]
    public void A_row_that_contradicts_the_other_tables_is_pointed_out(string column, string value, Severity severity)
    {
        var problem = Assert.Single(new Sample().Set("buildings", 2, column, value).Read().Entries[0].Problems);
        Assert.Equal((column, severity), (problem.Column, problem.Severity));
    }

    [Theory]
    [InlineData("soil_class")]
    [InlineData("importance_level")]
    public void A_rating_still_needs_the_whole_site(string column) =>
        Assert.Equal(column, Assert.Single(new Sample().Set("buildings", 2, column, "").Read().Entries[0].Problems).Column);

    private static PortfolioEntry One(string row) => Assert.Single(PortfolioReader.Read(
        new MemoryStream(Encoding.UTF8.GetBytes(
            $"building_id,name,location,year_designed,storeys,system,floor_type,soil_class,floor_area_m2,material,ward\n{row}")),
        "buildings.csv").Entries);
}
