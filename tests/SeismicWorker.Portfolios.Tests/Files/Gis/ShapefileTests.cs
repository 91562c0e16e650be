using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Files.Gis;

namespace SeismicWorker.Portfolios.Tests.Files.Gis;

public sealed class ShapefileTests
{
    private const string Nzgd2000 = """GEOGCS["GCS_NZGD_2000",DATUM["D_NZGD_2000",SPHEROID["GRS_1980",6378137.0,298.257222101]],UNIT["Degree",0.0174532925199433]]""";

    private const string Nztm = $"""
        PROJCS["NZGD_2000_New_Zealand_Transverse_Mercator",{Nzgd2000},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",1600000.0],
        PARAMETER["False_Northing",10000000.0],PARAMETER["Central_Meridian",173.0],PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]
        """;

    private const string Circuit = $"""
        PROJCS["NZGD_2000_Wellington_Circuit",{Nzgd2000},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],
        PARAMETER["False_Northing",800000.0],PARAMETER["Central_Meridian",174.776],PARAMETER["Scale_Factor",1.0],UNIT["Meter",1.0]]
        """;

    [Fact]
    public void A_zip_a_folder_and_a_shp_beside_its_files_give_the_same_list()
    {
        using var folder = new TempFolder();
        var files = Files();
        foreach (var (name, bytes) in files)
        {
            File.WriteAllBytes(folder.File(name), bytes);
        }

        var nested = files.ToDictionary(file => $"export/{file.Key.ToUpperInvariant()}", file => file.Value);
        (nested["__MACOSX/export/._LIST.SHP"], nested["export/readme.txt"]) = ([1], [65]);

        Assert.All([Read(files), Read(nested), PortfolioReader.Read(folder.Path), PortfolioReader.Read(folder.File("list.shp"))], portfolio =>
        {
            var first = portfolio.Entries[0].Listed!;
            Assert.Equal(("A", "Tōtara", 1965, 3, 1936510, 5621505), (first.Id, first.Name, first.YearDesigned, first.Storeys, first.Easting, first.Northing));
            Assert.Equal((3, null), (first.ImportanceLevel, portfolio.Entries[1].Listed!.ImportanceLevel));
            Assert.Equal(["Napier", "Gore", "Auckland"], portfolio.Entries.Select(Layers.PlaceOf));
            Assert.Equal(3, Assert.Single(portfolio.Problems).Row);
        });
        Assert.Equal(["list.cpg", "list.dbf", "list.prj", "list.shp"], PortfolioReader.LayerFilesOf(folder.Path).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData(Nztm, "Nztm")]
    [InlineData(Nzgd2000, "Degrees")]
    [InlineData("""GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984"]]""", "Degrees")]
    [InlineData("""PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984"],PROJECTION["Mercator_Auxiliary_Sphere"]]""", "WebMercator")]
    [InlineData("""PROJCS["GD_1949_New_Zealand_Map_Grid",GEOGCS["GCS_New_Zealand_1949"],PROJECTION["New_Zealand_Map_Grid"]]""", "Other")]
    [InlineData("""PROJCS["WGS_1984_UTM_Zone_60S",GEOGCS["GCS_WGS_1984"],PROJECTION["Transverse_Mercator"],PARAMETER["Scale_Factor",0.9996]]""", "Other")]
    [InlineData(Circuit, "Other")]
    [InlineData("nonsense", "Other")]
    public void The_prj_file_says_what_the_coordinates_are_in(string text, string kind) => Assert.Equal(kind, CoordinateSystem.Described(text).Kind.ToString());

    [Fact]
    public void With_no_prj_the_numbers_decide_and_with_another_system_the_attributes_do()
    {
        var files = Files();
        files["list.prj"] = Encoding.UTF8.GetBytes(Circuit);
        var other = Read(files);
        files.Remove("list.prj");

        Assert.Equal([null, "Gore", null], other.Entries.Select(Layers.PlaceOf));
        Assert.Contains(other.Problems, problem => problem.Message.Contains("Wellington_Circuit", StringComparison.Ordinal));
        Assert.Equal(["Napier", "Gore", "Auckland"], Read(files).Entries.Select(Layers.PlaceOf));
    }

    [Theory]
    [InlineData(65001, null, "Tōtara", false)]
    [InlineData(1257, "1257", "Tōtara", false)]
    [InlineData(1252, "ANSI 1252", "Café", false)]
    [InlineData(1252, "88591", "Café", false)]
    [InlineData(1252, null, "Café", true)]
    [InlineData(1252, "OEM", "Café", true)]
    public void Text_is_read_in_the_code_page_of_the_cpg_or_else_guessed(int codePage, string? stated, string name, bool warned)
    {
        var files = Files(CodePagesEncodingProvider.Instance.GetEncoding(codePage), name);
        files.Remove("list.cpg");
        _ = stated is not null && files.TryAdd("list.cpg", Encoding.ASCII.GetBytes(stated));
        var portfolio = Read(files);

        Assert.Equal((name, warned), (portfolio.Entries[0].Name, portfolio.Problems.Any(problem => problem.Message.Contains("1252", StringComparison.Ordinal))));
    }

    [Fact]
    public void A_deleted_record_is_left_out_with_its_shape()
    {
        var files = Files();
        files["list.dbf"][BitConverter.ToUInt16(files["list.dbf"], 8)] = (byte)'*';

        Assert.Equal([("B", "Gore"), ("C", "Auckland")], Read(files).Entries.Select(entry => (entry.Id, Layers.PlaceOf(entry))));
    }

    [Theory]
    [InlineData("list.shp")]
    [InlineData("list.dbf")]
    public void A_file_cut_short_anywhere_is_refused(string name)
    {
        var files = Files();
        byte[] whole = files[name];
        for (int length = 0; length < whole.Length - 1; length += 7)
        {
            files[name] = whole[..length];
            Assert.Contains("damaged", Assert.Throws<PortfolioException>(() => Read(files)).Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_shape_that_counts_more_points_than_it_holds_is_refused_before_room_is_made_for_them()
    {
        var files = Files();
        byte[] record = [0, 0, 0, 1, 0, 0, 0, 24, 5, 0, 0, 0, .. new byte[32], 1, 0, 0, 0, 255, 255, 255, 15, 0, 0, 0, 0];
        files["list.shp"] = [.. files["list.shp"][..24], 0, 0, 0, 78, .. files["list.shp"][28..100], .. record];

        Assert.Contains("counts more points", Assert.Throws<PortfolioException>(() => Read(files)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("list.shp")]
    [InlineData("list.dbf")]
    public void Shapes_and_attributes_from_different_exports_are_refused(string name)
    {
        var files = Files();
        files[name] = Files(count: 2)[name];

        Assert.Contains("it has more", Assert.Throws<PortfolioException>(() => Read(files)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_not_one_whole_layer_is_refused_with_the_mend()
    {
        var files = Files();
        var twice = files.Concat(files.Select(file => KeyValuePair.Create($"roads{Path.GetExtension(file.Key)}", file.Value)));

        Assert.Contains("zip", Assert.Throws<PortfolioException>(() => Layers.Read(files["list.shp"], "list.shp")).Message, StringComparison.Ordinal);
        Assert.Contains("several", Assert.Throws<PortfolioException>(() => Read(twice)).Message, StringComparison.Ordinal);
        Assert.Contains("no .dbf", Assert.Throws<PortfolioException>(() => Read(files.Where(file => file.Key != "list.dbf"))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mapping_beside_the_layer_is_used_and_a_list_beside_it_is_read_in_its_place()
    {
        var files = Files();
        files["columns.csv"] = "heading,column,value,means\n,system,frame,wall\n"u8.ToArray();
        Assert.Equal(StructuralSystem.Wall, Read(files).Entries[0].Listed!.System);

        files["buildings.csv"] = "building_id,location,year_designed,storeys,system\nZ,Gore,1970,2,frame\n"u8.ToArray();
        var portfolio = Read(files);
        Assert.Equal("Z", Assert.Single(portfolio.Entries).Id);
        Assert.Contains(portfolio.Problems, problem => problem.Message.Contains("list.shp", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("NO_OF_STOR", "3", "storeys")]
    [InlineData("CONSTRUCTI", "RC frame", "system")]
    [InlineData("CONSTRUCTI", "1965", "year_designed")]
    [InlineData("fault_dist", "5", "fault_distance_km")]
    [InlineData("Street_Add", "1 High St", "address")]
    [InlineData("Distance_t", "25", null)]
    [InlineData("Height_in_", "12", null)]
    public void A_name_cut_to_ten_letters_is_read_when_its_values_fit(string heading, string value, string? column)
    {
        var reading = Layers.Read($"building_id,location,{heading}\nA,Gore,{value}\n", "list.csv").Guess.Headings.Single(each => each.Heading == heading);

        Assert.Equal(column, reading.Basis == HeadingBasis.Recognised ? reading.Column : null);
    }

    private static Portfolio Read(IEnumerable<KeyValuePair<string, byte[]>> files) => Layers.Read(Layers.Zip(files), "export.zip");

    /// <summary>Footprints in Napier and Auckland, and between them a building with no shape. The names are cut to ten letters, as dBASE cuts them.</summary>
    private static Dictionary<string, byte[]> Files(Encoding? encoding = null, string name = "Tōtara", int count = 3)
    {
        var options = new ShapefileWriterOptions(ShapeType.Polygon) { Encoding = encoding ?? Encoding.UTF8 };
        Array.ForEach(["building_i", "name", "location", "system"], field => options.AddCharacterField(field, 20));
        Array.ForEach(["year_desig", "storeys", "importance"], field => options.AddNumericDoubleField(field));
        Feature[] features =
        [
            new(Footprint(1936500, 5621500), Row("A", null, 3)), new(Polygon.Empty, Row("B", "Gore", null)), new(Footprint(1757000, 5920000), Row("C", null, 2)),
        ];
        using MemoryStream shapes = new(), index = new(), table = new();
        using (var writer = Shapefile.OpenWrite(shapes, index, table, null, options))
        {
            writer.Write(features.Take(count));
        }

        return new()
        {
            ["list.shp"] = shapes.ToArray(),
            ["list.shx"] = index.ToArray(),
            ["list.dbf"] = table.ToArray(),
            ["list.prj"] = Encoding.UTF8.GetBytes(Nztm),
            ["list.cpg"] = "UTF-8\r\n"u8.ToArray(),
        };

        AttributesTable Row(string id, string? location, double? importance) => new()
        {
            { "building_i", id }, { "name", name }, { "location", location }, { "system", "frame" }, { "year_desig", 1965.0 }, { "storeys", 3.0 },
            { "importance", importance },
        };
    }

    private static Geometry Footprint(double east, double north) => GeometryFactory.Default.ToGeometry(new Envelope(east, east + 20, north, north + 10));
}
