using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>Reads GeoJSON. Only the shapes go through NetTopologySuite, so that attributes keep their order and digits, and a bad shape costs only itself.</summary>
internal static class GeoJsonLayer
{
    private const string Export = "Export the layer again as GeoJSON.";

    private static readonly JsonSerializerOptions Shapes = new() { Converters = { new GeoJsonConverterFactory() }, AllowTrailingCommas = true };

    public static Layer Read(Sheet sheet, ArraySegment<byte> content)
    {
        try
        {
            using var document = JsonDocument.Parse(AsUtf8(sheet, content), new() { AllowTrailingCommas = true });
            return Read(sheet, document.RootElement);
        }
        catch (JsonException bad)
        {
            throw PortfolioException.Of(sheet.Name, null, $"The file is damaged: it stops being JSON on line {bad.LineNumber + 1:N0}.", Export);
        }
        catch (InvalidOperationException)
        {
            throw PortfolioException.Of(sheet.Name, null, "The file is damaged: it holds text that is not Unicode.", Export);
        }
    }

    private static Layer Read(Sheet sheet, JsonElement root)
    {
        var list = Member(root, "features");
        IEnumerable<JsonElement> features = list.ValueKind == JsonValueKind.Array ? list.EnumerateArray()
            : Text(Member(root, "type")) == "Feature" ? [root]
            : throw PortfolioException.Of(sheet.Name, null, "The file is JSON, but not a GeoJSON collection of features.", "Export the layer as GeoJSON.");
        var stated = Member(Member(root, "crs"), "properties");
        var layer = new Layer(sheet)
        {
            ImpliesDegrees = true,
            System = new[] { Text(Member(stated, "name")), Text(Member(stated, "code")), Text(Member(stated, "href")) }
                .Where(name => name.Length > 0).Select(CoordinateSystem.Named).FirstOrDefault(),
        };
        bool takesIds = features.Any(feature => Text(Member(feature, "id")).Length > 0)
            && !features.SelectMany(Attributes).Select(attribute => attribute.Name).Distinct().Any(IsId);
        foreach (var (index, feature) in features.Index())
        {
            if (feature.ValueKind != JsonValueKind.Object || Member(feature, "attributes").ValueKind == JsonValueKind.Object)
            {
                throw PortfolioException.Of(sheet.Name, index + 2, "This is not a GeoJSON feature. The file may be in Esri's own JSON, which is not read.", Export);
            }

            var given = Attributes(feature).Select(attribute => (attribute.Name, attribute.Value));
            var cells = (takesIds ? given.Prepend(("id", Member(feature, "id"))) : given).Select(cell => (Place: layer.PlaceOf(cell.Item1), Text: Text(cell.Item2))).ToList();
            string[] row = [.. Enumerable.Repeat("", layer.Headings.Count)];
            if (cells.GroupBy(cell => cell.Place, cell => cell.Text).FirstOrDefault(same => same.Distinct().Count() > 1) is { } twice)
            {
                throw PortfolioException.Of(sheet.Name, index + 2, $"The feature has two values of {Words.Quote(layer.Headings[twice.Key])}.", "Keep one of them.");
            }

            cells.ForEach(cell => row[cell.Place] = cell.Text);
            layer.Add(index + 1, row, Shape(Member(feature, "geometry")));
        }

        if (new[] { root, Member(root, "properties") }.Any(owner => Member(owner, "exceededTransferLimit").ValueKind == JsonValueKind.True))
        {
            sheet.Warnings.Add(Problem.Doubt(null, null, "The map service cut this export short, so some of its buildings are missing.",
                "Export the whole layer, or the rest of it as another file.") with
            { Sheet = sheet.Name });
        }

        return layer;
    }

    /// <summary>GeoJSON should be UTF-8, but Windows programs also save it as UTF-16 or in their code page.</summary>
    private static ReadOnlyMemory<byte> AsUtf8(Sheet sheet, ArraySegment<byte> content)
    {
        if (Utf8.IsValid(content))
        {
            return content.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? content[Encoding.UTF8.Preamble.Length..] : content;
        }

        using var text = new StreamReader(new MemoryStream(content.Array!, content.Offset, content.Count), GuessedEncoding.Western);
        byte[] converted = Encoding.UTF8.GetBytes(text.ReadToEnd());
        sheet.Warnings.AddRange(text.CurrentEncoding.IsSingleByte ? [GuessedEncoding.Warning(sheet)] : []);
        return converted;
    }

    private static bool IsId(string heading) =>
        (BuildingColumns.Table.Find(heading) ?? OrdinaryHeadings.Of(heading)?.Columns[0]) == BuildingColumns.BuildingId;

    private static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var member) ? member : default;

    private static IEnumerable<JsonProperty> Attributes(JsonElement feature) =>
        Member(feature, "properties") is { ValueKind: JsonValueKind.Object } properties ? properties.EnumerateObject() : [];

    private static string Text(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined or JsonValueKind.Null => "",
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.True => "yes",
        JsonValueKind.False => "no",

        // A column of whole numbers is often exported as 1965.0.
        JsonValueKind.Number when value.TryGetDecimal(out decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture),
        _ => value.GetRawText(),
    };

    private static Geometry? Shape(JsonElement geometry)
    {
        try
        {
            return geometry.ValueKind == JsonValueKind.Object ? geometry.Deserialize<Geometry>(Shapes) : null;
        }
        catch (Exception bad) when (bad is not OutOfMemoryException)
        {
            // An open ring, an unknown type and a missing number each fail in their own way. The feature is reported as having no shape.
            return null;
        }
    }
}
