using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;

namespace SeismicWorker.Portfolios.Files.Gis;

/// <summary>Reads a shapefile. Its shapes and its attributes are in two files, and are paired only by their order.</summary>
internal static class ShapefileLayer
{
    private const string Export = "Export the layer again, and give its .shp, .dbf and .prj files together.";
    private const int ShapesHeaderBytes = 100, FileCode = 9994, ShapeTypeAt = 32, NoShapes = 0, Multipatches = 31;

    /// <param name="part">The file of this extension, or null if there is none.</param>
    public static Layer Read(Sheet sheet, Func<string, ArraySegment<byte>?> part)
    {
        var shapes = part(".shp")!.Value;
        var table = part(".dbf") ?? throw PortfolioException.Of(sheet.Name, null, "The shapefile has no .dbf file, which holds its attributes.", Export);
        var layer = new Layer(sheet) { System = Text(part(".prj")) is { Length: > 0 } described ? CoordinateSystem.Described(described) : null };
        string? codePage = Text(part(".cpg") ?? part(".cst"));
        try
        {
            CheckWhole(shapes);
            Fill(layer, shapes, table, EncodingOf(sheet, codePage, table));
            return layer;
        }
        catch (Exception damaged) when (damaged is not (PortfolioException or OutOfMemoryException))
        {
            // The readers fail in many ways of their own on a damaged file.
            throw PortfolioException.Of(sheet.Name, null, $"The shapefile is damaged, or of a kind that is not read: {damaged.Message}", Export);
        }
    }

    private static void Fill(Layer layer, ArraySegment<byte> shapeBytes, ArraySegment<byte> tableBytes, Encoding encoding)
    {
        using var table = new DbfReader(Open(tableBytes), encoding);
        if (HeaderLength(tableBytes) + ((long)table.RecordCount * table.RecordSize) > tableBytes.Count)
        {
            throw new InvalidDataException("its .dbf file is cut short.");
        }

        // A building's 3D model is a multipatch, which NetTopologySuite does not read.
        using var shapes = BinaryPrimitives.ReadInt32LittleEndian(shapeBytes[ShapeTypeAt..]) is NoShapes or Multipatches ? null
            : Shp.OpenRead(Open(shapeBytes), new ShapefileReaderOptions { GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes });
        int[] places = [.. table.Fields.Select(field => layer.PlaceOf(field.Name))];
        for (int number = 1; table.Read(out bool deleted); number++)
        {
            if (shapes?.Read() == false)
            {
                throw new InvalidDataException("it has more rows of attributes than shapes.");
            }

            if (!deleted)
            {
                layer.Add(number, [.. places.Select(place => Text(table.Fields[place].Value))], shapes?.Geometry);
            }
        }

        if (shapes?.Read() == true)
        {
            throw new InvalidDataException("it has more shapes than rows of attributes.");
        }
    }

    /// <summary>The reader trusts each record's stated length, so a file whose records do not add up to it is refused first.</summary>
    private static void CheckWhole(ReadOnlySpan<byte> shapes)
    {
        if (shapes.Length < ShapesHeaderBytes || BinaryPrimitives.ReadInt32BigEndian(shapes) != FileCode)
        {
            throw new InvalidDataException("its .shp file does not hold shapes.");
        }

        long stated = 2L * BinaryPrimitives.ReadUInt32BigEndian(shapes[24..]), end = ShapesHeaderBytes;
        while (end < stated && end + 8 <= shapes.Length)
        {
            long start = end + 8;
            end = start + (2L * BinaryPrimitives.ReadUInt32BigEndian(shapes[((int)end + 4)..]));
            if (end <= shapes.Length && !HoldsItsPoints(shapes[(int)start..(int)end]))
            {
                throw new InvalidDataException("a shape counts more points than it holds.");
            }
        }

        if (end != stated || end > shapes.Length)
        {
            throw new InvalidDataException("its .shp file is cut short.");
        }
    }

    /// <summary>The reader makes room for as many parts and points as a record counts. The counts follow its type and its box.</summary>
    private static bool HoldsItsPoints(ReadOnlySpan<byte> record)
    {
        const int CountsAt = 36, Lines = 3, Polygons = 5, Multipoints = 8, PointBytes = 16;
        int kind = record.Length < CountsAt + 8 ? NoShapes : BinaryPrimitives.ReadInt32LittleEndian(record) % 10;
        if (kind is not (Lines or Polygons or Multipoints))
        {
            return true;
        }

        long first = BinaryPrimitives.ReadUInt32LittleEndian(record[CountsAt..]), second = BinaryPrimitives.ReadUInt32LittleEndian(record[(CountsAt + 4)..]);
        return CountsAt + (kind == Multipoints ? PointBytes * first : (4 * first) + (PointBytes * second)) <= record.Length;
    }

    /// <summary>The code page in a .dbf file's own header is often a default, so it is not believed over text that is valid UTF-8.</summary>
    private static Encoding EncodingOf(Sheet sheet, string? codePage, ArraySegment<byte> table)
    {
        var stated = codePage?.Split(' ')[^1].ToUpperInvariant() switch
        {
            null => null,
            "UTF-8" or "UTF8" or "65001" => Encoding.UTF8,
            "88591" or "8859-1" or "ISO-8859-1" or "ISO88591" or "LATIN1" => GuessedEncoding.Western,
            ['8', '8', '5', '9', .. var part] => CodePagesEncodingProvider.Instance.GetEncoding($"ISO-8859-{part.TrimStart('-')}"),
            var name => ushort.TryParse(name.Replace("CP", "", StringComparison.Ordinal), out ushort number) && number > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(number)
                : CodePagesEncodingProvider.Instance.GetEncoding(name),
        };
        if (stated is not null || Utf8.IsValid(table[HeaderLength(table)..]))
        {
            return stated ?? Encoding.UTF8;
        }

        sheet.Warnings.Add(GuessedEncoding.Warning(sheet));
        return GuessedEncoding.Western;
    }

    private static int HeaderLength(ReadOnlySpan<byte> table) =>
        table.Length > 10 && BinaryPrimitives.ReadUInt16LittleEndian(table[8..]) is var length && length <= table.Length
            ? length
            : throw new InvalidDataException("its .dbf file is cut short.");

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static string? Text(ArraySegment<byte>? bytes) => bytes is { } text ? Encoding.UTF8.GetString(text).Trim('\uFEFF').Trim() : null;

    private static string Text(object? value) => value switch
    {
        bool flag => flag ? "yes" : "no",
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        double or decimal => ((IFormattable)value).ToString("0.###############", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
