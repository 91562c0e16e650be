using NetTopologySuite.Geometries;

namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>The features of a GIS file, as their attributes' text and one point each.</summary>
/// <param name="sheet">That which it will fill. Its headings are row 1, and its first feature row 2.</param>
internal sealed class Layer(Sheet sheet)
{
    private readonly OrderedDictionary<string, int> places = [];
    private readonly List<Feature> features = [];

    public Sheet Sheet => sheet;

    /// <summary>Null if the file does not say.</summary>
    public CoordinateSystem? System { get; set; }

    /// <summary>The file's format has degrees as its default, so that they need not be stated.</summary>
    public bool ImpliesDegrees { get; init; }

    public IReadOnlyList<string> Headings => places.Keys;

    public IReadOnlyList<Feature> Features => features;

    /// <summary>The place of an attribute among the headings, to which it is added if it is new.</summary>
    public int PlaceOf(string attribute)
    {
        if (places.TryAdd(attribute, places.Count) && places.Count > Limits.CellsInRow)
        {
            throw PortfolioException.Of(sheet.Name, null, $"The features have more than {Limits.CellsInRow:N0} attributes.", "Export only those that you need.");
        }

        return places[attribute];
    }

    /// <param name="number">Of the feature in its file, from 1.</param>
    /// <param name="cells">By place. Those of later attributes may be left off.</param>
    public void Add(int number, string[] cells, Geometry? shape)
    {
        sheet.CheckSize(number + 1, features.Count + 2, (features.Count + 2L) * places.Count);
        var box = shape is { IsEmpty: false } ? shape.EnvelopeInternal : null;

        // The centroid of an outline that crosses itself can be anywhere.
        var centre = box is null ? null : shape!.Centroid.Coordinate is { } centroid && box.Contains(centroid) ? centroid : box.Centre;

        // A program that has no position often writes 0, 0.
        features.Add(new(number + 1, cells, centre is { IsValid: true } and not { X: 0, Y: 0 } ? new(centre.X, centre.Y) : null)
        {
            Across = box?.Diameter ?? 0,
        });
    }

    /// <param name="Centre">Null if it has no shape, or one that cannot be read.</param>
    public sealed record Feature(int Row, string[] Cells, Coordinate? Centre)
    {
        /// <summary>From corner to corner of the box round its shape, in the layer's units.</summary>
        public double Across { get; init; }
    }
}
