using System.Text;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests.Files.Gis;

public sealed class GeoJsonTests
{
    private const string Napier = """{"type":"Point","coordinates":[176.91,-39.49,12.5]}""";
    private const string Facts = """ "year_designed":1965.0,"storeys":3,"system":"frame" """;

    [Fact]
    public void Attributes_become_cells_and_a_footprint_gives_its_centroid()
    {
        const string Footprint = """{"type":"Polygon","coordinates":[[[170.5,-45.87],[170.502,-45.87],[170.502,-45.872],[170.5,-45.872],[170.5,-45.87]]]}""";
        var portfolio = Layers.Read(Collection(
            Feature("007", Napier, """, "name":"Tōtara House","soil_class":null"""), Feature("B", Footprint, """, "Heritage":true,"Tags":["a"]""")));
        var (first, second) = (portfolio.Entries[0], portfolio.Entries[1]);

        Assert.Equal(("007", "Tōtara House", 1965, 3), (first.Id, first.Name, first.Listed!.YearDesigned, first.Listed.Storeys));
        Assert.Equal((-39.49, 176.91, null, null), (first.Listed.Latitude, first.Listed.Longitude, first.Listed.Z, first.Listed.SoilClass));
        Assert.Equal((-45.871, 170.501), (second.Listed!.Latitude, second.Listed.Longitude));
        Assert.Contains(new ExtraCell("Heritage", "yes"), second.Extras);
        Assert.All(portfolio.Entries, entry => Assert.Empty(entry.Validate()));
    }

    [Fact]
    public void An_outline_that_crosses_itself_stays_where_it_is_drawn_and_a_scattered_shape_is_doubted()
    {
        const string BowTie = """{"type":"Polygon","coordinates":[[[176.91,-39.49],[176.9105,-39.4905],[176.9105,-39.49],[176.91,-39.4905001],[176.91,-39.49]]]}""";
        const string Scattered = """{"type":"MultiPoint","coordinates":[[174.78,-41.29],[174.76,-36.85]]}""";
        var entries = Layers.Read(Collection(Feature("A", BowTie), Feature("B", Scattered))).Entries;

        Assert.Equal("Napier", Layers.PlaceOf(entries[0]));
        Assert.Equal([false, true], entries.Select(entry => entry.Problems.Any(problem => problem.MayChangeResult)));
    }

    [Fact]
    public void An_attribute_given_twice_is_refused_and_an_export_cut_short_is_warned_of()
    {
        Assert.Contains("two values of 'storeys'",
            Assert.Throws<PortfolioException>(() => Layers.Read(Collection(Feature("A", Napier, """, "storeys":9""")))).Message, StringComparison.Ordinal);
        Assert.True(Assert.Single(Layers.Read("""{"exceededTransferLimit":true,""" + Collection(Feature("A", Napier))[1..]).Problems).MayChangeResult);
    }

    [Theory]
    [InlineData("urn:ogc:def:crs:OGC:1.3:CRS84", "176.91,-39.49", null)]
    [InlineData("EPSG:4167", "176.91,-39.49", null)]
    [InlineData("urn:ogc:def:crs:EPSG::2193", "1936500,5621500", null)]
    [InlineData("EPSG:3857", "19693531,-4792107", null)]
    [InlineData(null, "1936500,5621500", "taken to be in NZTM")]
    [InlineData(null, "19693531,-4792107", "taken to be in Web Mercator")]
    public void The_coordinate_system_is_that_stated_or_else_that_of_the_numbers(string? system, string point, string? warned)
    {
        var portfolio = Layers.Read(InSystem(system, Feature("A", Point(point))));

        Assert.Equal("Napier", Layers.PlaceOf(portfolio.Entries[0]));
        Assert.Equal(warned is null ? [] : [true], portfolio.Problems.Select(problem => problem.Message.Contains(warned!, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("EPSG:27200")]
    [InlineData(null)]
    public void Another_system_is_warned_of_and_the_attributes_place_the_building(string? system)
    {
        string shape = Point("2846000,6183000");
        var portfolio = Layers.Read(InSystem(system, Feature("A", shape, """, "location":"Napier" """), Feature("B", shape)));

        Assert.Equal(["Napier", null], portfolio.Entries.Select(Layers.PlaceOf));
        Assert.Contains("EPSG:2193", Assert.Single(portfolio.Problems).Mend, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("null")]
    [InlineData("""{"type":"Point","coordinates":[]}""")]
    [InlineData("""{"type":"Point","coordinates":[0,0]}""")]
    [InlineData("""{"type":"Polygon","coordinates":[[[170,-45],[171,-45]]]}""")]
    [InlineData("""{"type":"Blob","coordinates":[170,-45]}""")]
    public void A_missing_or_bad_shape_costs_only_its_own_feature(string shape)
    {
        var portfolio = Layers.Read(Collection(Feature("A", Napier), Feature("B", shape, """, "location":"Gore" """), Feature("C", shape)));

        Assert.Equal(["Napier", "Gore", null], portfolio.Entries.Select(Layers.PlaceOf));
        Assert.Equal(3, Assert.Single(portfolio.Problems).Row);
        Assert.Contains(portfolio.Entries[2].Problems, problem => problem is { Severity: Severity.Error, Row: 4 });
    }

    [Theory]
    [InlineData("Latitude", "LONGITUDE")]
    [InlineData("lat", "lon")]
    public void Coordinates_among_the_attributes_are_kept_stand_in_for_no_shape_and_are_doubted_if_elsewhere(string latitude, string longitude)
    {
        string At(string south, string east) => $""", "{latitude}":{south},"{longitude}":{east}""";
        var entries = Layers.Read(Collection(
            Feature("A", Napier, At("-39.491", "176.911")), Feature("B", "null", At("-46.1", "168.94")), Feature("C", Napier, At("-46.1", "168.94")))).Entries;

        Assert.Equal(["Napier", "Gore", "Napier"], entries.Select(Layers.PlaceOf));
        Assert.Equal([false, false, true], entries.Select(entry => entry.Validate().Any(problem => problem.MayChangeResult)));
        Assert.Contains(entries[0].Extras, cell => cell.Text == "-39.491");
    }

    [Fact]
    public void A_features_id_is_used_only_when_no_attribute_is_an_id()
    {
        string With(string attributes) => $$"""{"type":"Feature","id":41,"properties":{ {{attributes}} },"geometry":{{Napier}} }""";

        Assert.Equal("41", Layers.Read(With(Facts), "one.json").Entries[0].Id);
        Assert.Equal("P9", Layers.Read(With(Facts + """, "Property No":"P9" """), "one.json").Entries[0].Id);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Other_encodings_and_a_byte_order_mark_are_read(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] content = [.. encoding.Preamble, .. encoding.GetBytes(Collection(Feature("Café", Napier)))];

        Assert.Equal("Café", Layers.Read(content, "list.geojson").Entries[0].Id);
    }

    [Theory]
    [InlineData("""{"type":"FeatureCollection","features":[{"type":""", "damaged")]
    [InlineData("building_id,location", "damaged")]
    [InlineData("""{"format_version":1,"buildings":[]}""", "not a GeoJSON")]
    [InlineData("[1]", "not a GeoJSON")]
    [InlineData("""{"features":[{"attributes":{"a":1},"geometry":{"x":1,"y":2}}]}""", "Esri")]
    [InlineData("""{"type":"FeatureCollection","features":[]}""", "no rows")]
    public void A_file_that_is_not_a_layer_of_features_is_refused_with_the_reason(string text, string said) =>
        Assert.Contains(said, Assert.Throws<PortfolioException>(() => Layers.Read(text, "list.json")).Message, StringComparison.Ordinal);

    [Fact]
    public void Features_that_each_bring_new_attributes_meet_the_limit_on_cells()
    {
        string text = Collection([.. Enumerable.Range(0, 5000).Select(index => Feature("A", "null", $""", "a{index}":1"""))]);

        Assert.Contains("cells", Assert.Throws<PortfolioException>(() => Layers.Read(text)).Message, StringComparison.Ordinal);
    }

    private static string Point(string coordinates) => $$"""{"type":"Point","coordinates":[{{coordinates}}]}""";

    private static string Feature(string id, string geometry, string more = "") =>
        $$"""{"type":"Feature","properties":{"building_id":"{{id}}",{{Facts}}{{more}} },"geometry":{{geometry}} }""";

    private static string Collection(params string[] features) => InSystem(null, features);

    private static string InSystem(string? system, params string[] features)
    {
        string stated = system is null ? "" : $$""" "crs":{"type":"name","properties":{"name":"{{system}}"} },""";
        return $$"""{"type":"FeatureCollection",{{stated}}"features":[{{string.Join(',', features)}}]}""";
    }
}
