using System.Globalization;
using NetTopologySuite.Geometries;
using SeismicWorker.Assessment.Loading.Locating;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Lists;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>Lays a layer out as a list: its attributes, and then two columns of coordinates.</summary>
internal static class LayerSheet
{
    private const string Reproject = "To have them used, export the layer in NZTM (EPSG:2193) or WGS84 (EPSG:4326).";

    /// <summary>A large site's address point may be some hundreds of metres from its building.</summary>
    private const double SameSiteKm = 1;

    private const double WidestShapeKm = 3, KmInADegree = 100;

    public static Sheet Of(Layer layer)
    {
        var (sheet, headings) = (layer.Sheet, layer.Headings.ToList());
        var kind = KindOf(layer);
        Column[] pair = kind switch
        {
            CoordinateKind.Other => [],
            CoordinateKind.Nztm => [BuildingColumns.Easting, BuildingColumns.Northing],
            _ => [BuildingColumns.Longitude, BuildingColumns.Latitude],
        };

        // The shape is where the building is drawn today. Attributes that say the same are kept as the user's own, and stand in for a missing shape.
        int[] own = Array.ConvertAll(pair, column => headings.FindIndex(heading => Gives(heading, column)));
        string[] top =
        [
            .. headings.Select(heading => pair.Any(column => column == Named(heading)) ? $"{heading} attribute" : heading),
            .. pair.Select(column => column.Name),
        ];
        sheet.Add(1, top);
        foreach (var feature in layer.Features)
        {
            var (row, attributes, centre) = feature;
            string[] cells = [.. attributes, .. Enumerable.Repeat("", top.Length - attributes.Length)];
            string[] given = Array.ConvertAll(own, place => place < 0 ? "" : cells[place]);
            var point = centre is not null && kind == CoordinateKind.WebMercator ? CoordinateSystem.FromWebMercator(centre) : centre;
            (point is null || pair.Length == 0 ? given : [Text(point.X, kind), Text(point.Y, kind)]).CopyTo(cells, headings.Count);
            sheet.Add(row, cells);
            if (point is not null && KmBetween(point, given, kind) is > SameSiteKm and var km)
            {
                sheet.Marks.Doubt(row, headings.Count, new(
                    $"The feature's shape is {km:N0} km from where its attributes {Words.Quote(headings[own[0]])} and {Words.Quote(headings[own[1]])} put it. "
                    + "The shape is used.", "Correct the one that is wrong."));
            }
            else if (point is not null && pair.Length > 0 && feature.Across * (kind == CoordinateKind.Degrees ? KmInADegree : 1e-3) is > WidestShapeKm and var across)
            {
                sheet.Marks.Doubt(row, headings.Count, new(
                    $"The feature's shape is about {across:N0} km across, so its centre may be far from the building.", "Draw only the building."));
            }
        }

        WarnOfMissingShapes(layer);
        return sheet;
    }

    private static Column? Named(string heading) => BuildingColumns.Table.Find(heading) ?? BuildingColumns.Table.FindInOtherUnit(heading);

    private static bool Gives(string heading, Column column) =>
        Named(heading) == column || (OrdinaryHeadings.Of(heading) is { Strength: HeadingStrength.Name, Columns: [var only] } && only == column);

    private static string Text(double value, CoordinateKind kind) =>
        value.ToString(kind == CoordinateKind.Nztm ? "0.##" : "0.#######", CultureInfo.InvariantCulture);

    /// <summary>Zero if the attributes give no point.</summary>
    private static double KmBetween(Coordinate point, string[] given, CoordinateKind kind) =>
        given is not [var first, var second] || !NumberType.TryRead(first, out double x) || !NumberType.TryRead(second, out double y) || x * y == 0 ? 0
        : kind == CoordinateKind.Nztm ? point.Distance(new(x, y)) / 1000
        : new GeoPoint(point.Y, point.X).KmTo(new(y, x));

    private static CoordinateKind KindOf(Layer layer)
    {
        var judged = layer.Features.Where(feature => feature.Centre is not null).CountBy(feature => CoordinateSystem.Judged(feature.Centre!)).ToList();
        if (judged.Count == 0)
        {
            return CoordinateKind.Other;
        }

        var kind = layer.System?.Kind ?? judged.MaxBy(count => count.Value).Key;
        if (kind == CoordinateKind.Other)
        {
            string system = layer.System is { } stated ? $"are in {Words.Quote(stated.Name)}, which is not read" : "are in no stated or known coordinate system";
            Warn(layer, null, $"The shapes {system}, so each building's place is taken from its attributes alone.", Reproject);
        }
        else if (layer.System is null && !(layer.ImpliesDegrees && kind == CoordinateKind.Degrees))
        {
            string name = kind switch { CoordinateKind.Nztm => "NZTM", CoordinateKind.Degrees => "degrees", _ => "Web Mercator" };
            Warn(layer, null, $"The file does not state its coordinate system. From its numbers, it is taken to be in {name}.",
                "Check that this is so, or export the layer with its coordinate system.");
        }

        return kind;
    }

    private static void WarnOfMissingShapes(Layer layer)
    {
        if (layer.Features.Where(feature => feature.Centre is null).ToList() is [var first, ..] missing)
        {
            string which = missing.Count == 1 ? "This feature has" : $"This feature and {missing.Count - 1:N0} more have";
            Warn(layer, first.Row, $"{which} no shape that can be read, so only the attributes can say where the building is.",
                "Draw the shape, or give a location or address.");
        }
    }

    private static void Warn(Layer layer, int? row, string message, string mend) =>
        layer.Sheet.Warnings.Add(Problem.Warning(null, null, message, mend) with { Sheet = layer.Sheet.Name, Row = row });
}
