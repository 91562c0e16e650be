using System.Text;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Tests.Lists;

/// <summary>Synthetic lists, as a council officer might keep them.</summary>
public class CouncilListTests
{
    private const string Clean = "building_id,name,location,year_designed,storeys,system,soil_class,importance_level,floor_type\n";
    private const string Depot = "P7,Depot,Napier,1986,2,RC frame,D,4,hollow-core\n";

    [Theory]
    [InlineData("Property No,Building Name,Town,Year Built,No. of Storeys,Construction,Site subsoil class,Building importance level,Floor system")]
    [InlineData("ASSET_ID,AssetName,CITY,YR_BUILT,NumStoreys,Structural System,Soil class (NZS 1170.5),IL,Flooring")]
    [InlineData("Ref #,Building,Suburb,Date of construction,Floors,Construction type,Soil,Importance,Floors ")]
    [InlineData("id,Premises,Territorial Authority,Year built (approx),Levels,GEM taxonomy,Soil class per geotech,Importance rating,Suspended floor")]
    public void Ordinary_headings_give_the_clean_building_and_still_come_through(string headings)
    {
        var portfolio = Read($"Register of buildings\n{headings}\n{Depot}");

        Assert.Equal(Bare(Read(Clean + Depot).Entries[0]), Bare(Assert.Single(portfolio.Entries)));
        Assert.Empty(Sample.AllProblems(portfolio));
        Assert.Equal(Clean.TrimEnd().Split(','), portfolio.Guess.Headings.Select(heading => heading.Column));
        Assert.Equal(Depot.TrimEnd().Split(','), portfolio.Entries[0].Extras.Select(cell => cell.Text));
    }

    [Fact]
    public void The_draft_mapping_reads_the_list_as_the_guess_did()
    {
        const string List = "Ref,Town,Suburb,Built,Levels,Storeys,Construction,Footprint (ft2),=Ward,Soil notes\nA,Napier,Ahuriri,1960s,4,3,Type 4,5000,N,soft\n";
        using var folder = new TempFolder();
        File.WriteAllText(folder.File("list.csv"), List.Replace("Type 4", "Concrete", StringComparison.Ordinal));
        var guessed = PortfolioReader.Read(folder.File("list.csv"));
        using (var draft = File.CreateText(folder.File("map.csv")))
        {
            MappingRow.WriteCsv(Read(List).Guess.Draft(), draft);
        }

        Assert.Equal(Bare(guessed.Entries[0]), Bare(PortfolioReader.Read(folder.File("list.csv"), folder.File("map.csv")).Entries[0]));
        Assert.Equal(("Ahuriri, Napier", 465), (guessed.Entries[0].Listed!.Location, Math.Round(guessed.Entries[0].Listed!.FloorAreaMm2!.Value / 1e6)));
        Assert.Contains("'=Ward,none,,,\n", File.ReadAllText(folder.File("map.csv")), StringComparison.Ordinal);
        Assert.Equal(("system", "Type 4"), Assert.Single(Read(List).Guess.Values.Select(value => (value.Column, value.Value))));
    }

    [Theory]
    [InlineData("Town,Built,Storeys\nNapier,1970,2\nNapier,1980,3\n")]
    [InlineData("Property No,Town,Built,Storeys\n41,Napier,1970,2\n41,Napier,1980,3\n")]
    public void A_list_with_no_id_of_its_own_goes_by_its_rows(string list) =>
        Assert.Equal([("(row 2)", 2), ("(row 3)", 3)], Read(list).Entries.Select(entry => (entry.Id, entry.Listed!.Storeys)));

    [Fact]
    public void Units_totals_and_notes_are_passed_over_and_named()
    {
        var portfolio = Read("Ref,Name,Town,Built,Storeys,Footprint\n,,,(yyyy),no.,m²\nA,Total Fitness,Napier,1970,2,300\nSubtotal,,,,2,300\n"
            + "B,Hall,Napier,1980,1,200\n,,,,3,500\nSource: the asset register\n");

        Assert.Equal(["A", "B"], portfolio.Entries.Select(entry => entry.Listed!.Id));
        Assert.Equal([2, 4, 6, 7], portfolio.Problems.Select(problem => problem.Row));
    }

    [Fact]
    public void Bands_and_blanks_become_a_mix_and_what_is_taken_for_granted_is_stated()
    {
        ListedBuilding[] rows =
        [
            .. Read("Ref,Town,Built,Storeys,Construction\nA,Napier,Pre-1935,3-5,Concrete\nB,Napier,,,\nC,Napier,1988,1,Tilt Up Panel\nD,Napier,1970,,C3L\n")
                .Entries.Select(entry => entry.Listed!),
        ];

        Assert.Equal((new Band(null, 1934), new Band(3, 5), 3, null), (rows[0].YearBand, rows[0].StoreysBand, rows[0].Systems!.Count, rows[0].ReadAs));
        Assert.Equal((new Band(null, null), new Band(null, null)), (rows[1].YearBand, rows[1].StoreysBand));
        Assert.Contains("taken as concrete", Assert.Single(rows[1].ReadAs!), StringComparison.Ordinal);
        Assert.Equal((StructuralSystem.Wall, null, null), (rows[2].System, rows[2].Systems, rows[2].YearBand));
        Assert.Contains("light roof", Assert.Single(rows[2].ReadAs!), StringComparison.Ordinal);
        Assert.Equal(new Band(1, 3), rows[3].StoreysBand);
        Assert.Contains("infill", Assert.Single(rows[3].ReadAs!), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Soil type", "Clay", "soil_class")]
    [InlineData("Importnce level", "4", "importance_level")]
    [InlineData("Hazard (2016)", "0.42", "z")]
    public void A_heading_that_may_matter_is_not_read_and_shows_beside_the_range(string heading, string value, string column)
    {
        var portfolio = Read($"Ref,Town,Built,Storeys,{heading}\nA,Napier,1970,2,{value}\nB,Napier,1970,2,\n");

        Assert.Equal((column, true), Assert.Single(portfolio.Entries[0].Problems.Select(problem => (problem.Column, problem.MayChangeResult))));
        Assert.Equal((true, 0, false), (portfolio.Entries[0].Listed is not null, portfolio.Entries[1].Problems.Count, portfolio.Guess.IsClear));
    }

    [Theory]
    [InlineData("Year assessed")]
    [InlineData("Year Biult")]
    [InlineData("Year Built (extension)")]
    public void A_year_that_may_not_be_the_buildings_is_never_read_unasked(string heading)
    {
        var portfolio = Read($"Ref,Town,{heading},Storeys\nA,Napier,2015,2\n");

        Assert.Contains($"'{heading}' is not read", Assert.Single(portfolio.Entries[0].Problems).Message, StringComparison.Ordinal);
        Assert.Equal((null, "year_designed"), (portfolio.Entries[0].Listed, Assert.Single(portfolio.Guess.Missing)));
    }

    [Theory]
    [InlineData("X,Y,Z", "1936000,5621000,3.2", null)]
    [InlineData("Latitude,Longitude,Z", "-39.49,176.91,1.4", null)]
    [InlineData("X,Y,Z", "176.91,-39.49,0.42", 0.42)]
    public void A_Z_beside_coordinates_is_a_height_unless_it_holds_hazard_factors(string headings, string cells, double? z)
    {
        var row = Read($"Ref,Town,Built,Storeys,{headings}\nA,Napier,1970,2,{cells}\n").Entries[0].Listed!;

        Assert.Equal(z, row.Z);
        Assert.NotNull(row.Easting ?? row.Longitude);
    }

    [Fact]
    public void A_second_heading_for_a_column_fills_its_blanks_and_is_compared_with_it()
    {
        var entries = Read("Ref,Town,Design Year,Year Built,Storeys,Structural System,Material,Construction\nA,Napier,,1931,2,,,Concrete\n"
            + "B,Napier,1974,1976,2,frame,Concrete,RC frame\nC,Napier,1995,1935,2,frame,,\nD,Napier,1970,,2,frame,Concrete,Steel frame\nE,Napier,1970,,2,,,URM\n").Entries;

        Assert.Equal([1931, 1974, 1995, 1970, null], entries.Select(entry => entry.Listed?.YearDesigned));
        Assert.Equal([null, null, "year_designed", "system", null], entries.Select(entry => entry.Problems.SingleOrDefault(each => each.MayChangeResult)?.Column));
        Assert.Equal("URM", entries[4].SetAside);
    }

    [Fact]
    public void A_town_beside_a_named_location_is_read_as_its_address()
    {
        var entries = Read("Ref,Location,Town,Built,Storeys\nA,Cambridge,Wellington,1970,2\nB,,Wellington,1970,2\nC,Avondale,Christchurch,1970,2\n").Entries;

        Assert.Equal([true, false, false], entries.Select(entry => entry.Validate().Any(each => each.MayChangeResult)));
        Assert.DoesNotContain(entries.SelectMany(entry => entry.Validate()), each => each.Severity == Assessment.Results.Severity.Error);
    }

    [Theory]
    [InlineData("Suburb,Postcode", "Newton,6021", true)]
    [InlineData("Town,Postcode", "Palmerston,4410", true)]
    [InlineData("Suburb,Postcode", "Avondale,600", false)]
    [InlineData("Address,Suburb,Postcode", "1 Example St,Richmond,9810", false)]
    [InlineData("location,Address", "Palmerston,1 Example St Palmerston 4410", true)]
    [InlineData("Address", "\"Balmoral, 12 Example Parade\"", true)]
    [InlineData("Town,Address", "Wellington,Lot 2 DP 4567", false)]
    [InlineData("Town,Address", "Wellington,\"Example Building (1965), 12 Example St\"", false)]
    [InlineData("Town", "Waitaki District", true)]
    public void A_postcode_settles_or_questions_a_place_and_so_does_a_name_that_may_be_the_buildings(string headings, string cells, bool doubted) =>
        Assert.Equal(doubted ? [true] : [], Read($"Built,Storeys,{headings}\n1970,2,{cells}\n").Entries[0].Validate().Select(problem => problem.MayChangeResult));

    [Fact]
    public void A_mapping_can_name_the_city_of_all_a_lists_suburbs() => Assert.Empty(
        Read("Suburb,Built,Storeys\nBelmont,1970,2\nSeaview,1970,2\n", new MappingRow("", "address", Means: "Lower Hutt")).Entries.SelectMany(entry => entry.Validate()));

    [Fact]
    public void A_band_may_not_end_in_a_later_decade_nor_lose_its_early_years_to_a_floor_that_was_guessed()
    {
        var entries = Read("Town,Built,Storeys,Flooring\nNapier,1935-2095,2,\nNapier,1995-94,2,\nNapier,2020s,2,\nNapier,1958,2,Precast\n").Entries;

        Assert.Equal([false, false, true, true], entries.Select(entry => entry.Listed is not null && entry.Validate().Count == 0));
        Assert.Equal(FloorType.Rib, entries[3].Listed!.FloorType);
    }

    [Fact]
    public void Numbers_with_decimal_commas_are_recognised_under_ordinary_headings()
    {
        var row = Read("Built;Storeys;Footprint;Lat;Long\n1970;2;450,5;-39,49;176,91\n").Entries[0].Listed!;
        Assert.Equal((450.5e6, -39.49), (row.FloorAreaMm2, row.Latitude));
    }

    [Fact]
    public void A_lists_own_hazard_factor_is_read_only_where_nothing_else_places_it() => Assert.Equal((null, 0.13), (
        Read("Ref,Town,Built,Storeys,Hazard Factor\nA,Napier,1970,2,0.13\n").Entries[0].Listed!.Z,
        Read("Ref,Built,Storeys,Hazard Factor\nA,1970,2,0.13\n").Entries[0].Listed!.Z));

    [Fact]
    public void A_building_is_not_taken_for_a_total_or_a_note_nor_a_groups_label_for_a_building() => Assert.Equal(
        ["Total Tools", "Hall", "Old Bank of New Zealand Chambers Building"],
        Read("Name,Town,Built,Storeys\nTotal Tools,,1965,2\n,Hastings,,\nHall,Hastings,1970,1\nOld Bank of New Zealand Chambers Building,,,\n")
            .Entries.Select(entry => entry.Name));

    [Fact]
    public void Bad_coordinates_matter_only_where_nothing_else_places_the_building() => Assert.Equal(
        [true, true, false],
        Read("Ref,Town,Built,Storeys,latitude,longitude\nA,Napier,1970,2,0,0\nB,Napier,1970,2,see map,176.9\nC,,1970,2,see map,176.9\n")
            .Entries.Select(entry => entry.Listed is not null));

    [Theory]
    [InlineData(1962, "Flat slab", FloorType.FlatPlate, true)]
    [InlineData(1985, "Flat slab", FloorType.FlatSlab, true)]
    [InlineData(1985, "flat-slab", FloorType.FlatSlab, false)]
    [InlineData(1962, "precast flat slab", FloorType.FlatSlab, false)]
    public void A_flat_slab_has_two_meanings(int year, string text, FloorType type, bool doubted)
    {
        var entry = Read($"Ref,Town,Built,Storeys,floor_type\nA,Napier,{year},2,{text}\n").Entries[0];
        Assert.Equal((type, doubted), (entry.Listed!.FloorType, entry.Problems.Any(problem => problem.MayChangeResult)));
    }

    [Fact]
    public void A_mapping_gives_a_whole_column_one_value_or_a_unit_and_one_heading_two_columns()
    {
        MappingRow[] mapping =
        [
            new("", "location", Means: "Napier"), new("", "soil_class", Means: "D"), new("Size", "floor_area_m2", Unit: "ha"), new("Of another list", "name"),
            new("Kind", "system"), new("Kind", "material"), new("", "material", "K2", "timber"), new("", "system", "K2", MappingRow.Blank),
        ];
        var portfolio = Read("Ref,Built,Storeys,Size,Kind,Soil\nA,1970,2,0.05,RC wall,\nB,1970,2,0.05,K2,C\nC,1970,2,0.05,frame,C\n", mapping);
        var row = portfolio.Entries[0].Listed!;

        Assert.Equal(("Napier", SoilClass.D, 500e6, StructuralSystem.Wall), (row.Location, row.SoilClass, row.FloorAreaMm2, row.System));
        Assert.Equal(["the column mapping reads location as 'Napier'", "the column mapping reads soil_class as 'D'"], row.ReadAs);
        Assert.Equal(("timber", SoilClass.C), (portfolio.Entries[1].SetAside, portfolio.Entries[2].Listed!.SoilClass));
        Assert.Empty(portfolio.Problems);
    }

    [Fact]
    public void The_widest_sheet_is_read_with_its_spare_columns_counted()
    {
        var spare = Enumerable.Range(0, Limits.CellsInRow - 4).Select(index => $"c{index}").ToList();
        var portfolio = Read($"Ref,Town,Built,Levels,{string.Join(',', spare)}\nA,Napier,1970,2,{string.Join(',', spare)}\n");

        Assert.Equal((Limits.CellsInRow, 101), (portfolio.Entries[0].Extras.Count, portfolio.Problems.Count));
        Assert.StartsWith("16,280 more headings", portfolio.Problems[^1].Message, StringComparison.Ordinal);
    }

    private static Portfolio Read(string list, params MappingRow[] mapping) =>
        PortfolioReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(list)), "list.csv", mapping);

    private static string Bare(PortfolioEntry entry) => System.Text.Json.JsonSerializer.Serialize(entry.Listed! with { Source = null });
}
