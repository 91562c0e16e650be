using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;
using static SeismicWorker.Portfolios.Columns.BuildingColumns;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>What a heading of the user's own may stand for.</summary>
/// <param name="Columns">The likeliest first.</param>
/// <param name="Rank">Of two headings for one column, the lower is taken.</param>
internal sealed record HeadingMeaning(Column[] Columns, HeadingStrength Strength, int Rank);

internal enum HeadingStrength
{
    /// <summary>An ordinary name for the column.</summary>
    Name,

    /// <summary>It is read if its values are those of the column.</summary>
    ByValues,

    /// <summary>Even the right values would not settle it, as with "Year strengthened". It is never read unasked.</summary>
    Hint,
}

/// <summary>The headings that lists of buildings ordinarily have.</summary>
internal static class OrdinaryHeadings
{
    private static readonly Column Structure = BuildingColumns.System, Fabric = BuildingColumns.Material;

    private static readonly HashSet<string> Fillers =
        ListWords.Set("of the building buildings bldg bld approx approximate estimated est primary main original nzs as");

    private static readonly Dictionary<string, string> Spellings = new (string Word, string Others)[]
    {
        ("no", "number num nbr nr count n"), ("ref", "reference"), ("id", "identifier"), ("year", "yr years"), ("built", "blt build constructed erected"),
        ("storeys", "storey stories story storys"), ("construction", "const constr cons"), ("structure", "structural struct"), ("type", "typ"),
        ("class", "classification category cat"), ("soil", "subsoil"), ("level", "lvl"), ("address", "addr"), ("property", "prop"),
        ("valuation", "val"), ("design", "designed"), ("material", "materials"), ("system", "sys"),
    }.SelectMany(row => row.Others.Split(' '), (row, other) => (other, row.Word)).ToDictionary();

    /// <summary>In order of rank. Where a list has several of the place's or address's headings, they are read together in this order.</summary>
    private static readonly (Column[] Columns, HeadingStrength Strength, string Phrases)[] Ordinary =
    [
        ([BuildingId], HeadingStrength.Name, "id|ref|code|asset id|asset no|asset ref|asset code|property id|property no|property ref|property code|register no"
            + "|register id|record id|record no|site id|site no|site ref|ref no|id no|unique id|uid|valuation no|valuation ref|valuation id|no|object id|fid"),
        ([Name], HeadingStrength.Name, "name|asset name|property name|site name|common name|facility name|facility|premises"),
        ([Location], HeadingStrength.Name, "suburb|suburb name|suburb locality|locality|suburb town|suburb or town|place|township|town|town name|town city"
            + "|town or city|city|district|council|territorial authority|local authority|ta name|ta|tla"),
        ([Address], HeadingStrength.Name, "street address|full address|property address|site address|physical address|situation address|address 1|address line 1"
            + "|street|street name|address 2|address line 2|postcode|postal code"),
        ([YearDesigned], HeadingStrength.Name, "design year|design date|design era|year built|date built|built|construction year|construction date|year band"
            + "|year completed|date completed|completion year|completion date|year range"
            + "|year built band|construction era|construction period|construction decade|decade built|era built|period built|age band|decade|era|year"),
        ([Storeys], HeadingStrength.Name, "storeys|no storeys|total storeys|storeys above ground|no storeys above ground|height storeys|height in storeys"
            + "|storeys band|no floors|no levels|levels|floors above ground|levels above ground|no floors above ground|no levels above ground"
            + "|above ground storeys|total floors|total levels|storeys levels|storeys floors"),
        ([Storeys, FloorType], HeadingStrength.Name, "floors"),
        ([Structure, Fabric], HeadingStrength.Name, "structure system|lateral system|lateral load resisting system|lateral resisting system"
            + "|seismic system|llrs|system type|structure type|structure form|gem taxonomy|taxonomy|construction type|construction system|construction class"
            + "|construction method|construction description|lateral load system|construction"),
        ([Fabric, Structure], HeadingStrength.Name, "material|construction material|structure material|material type|frame material"),
        ([SoilClass], HeadingStrength.Name, "soil|soil class|site soil class|site soil|site class|soil type|ground class|ground type"),
        ([ImportanceLevel], HeadingStrength.Name, "importance level|importance|il|importance class|imp level|importance level il"),
        ([FloorType], HeadingStrength.Name, "floor type|floor system|flooring|flooring type|flooring system|floor construction|floor structure"),
        ([FloorArea], HeadingStrength.Name, "footprint|footprint area|plan area|floor plate|floor plate area|typical floor area|floor area"),
        ([Z], HeadingStrength.Name, "hazard factor|seismic hazard factor|z factor|hazard factor z"),
        ([FaultDistance], HeadingStrength.Hint, "fault distance|distance to fault"),
        ([Latitude], HeadingStrength.Name, "lat|latitude|wgs 84 lat|gps lat"),
        ([Longitude], HeadingStrength.Name, "long|lon|lng|longitude|wgs 84 long|gps long"),
        ([Easting], HeadingStrength.Name, "easting|nztm easting|nztm e|nztm x"),
        ([Northing], HeadingStrength.Name, "northing|nztm northing|nztm no|nztm y"),
        ([Easting, Longitude], HeadingStrength.ByValues, "x|point x|x coord|x coordinate|centroid x|shape x"),
        ([Northing, Latitude], HeadingStrength.ByValues, "y|point y|y coord|y coordinate|centroid y|shape y"),
        ([Structure, Fabric], HeadingStrength.ByValues,
            "structure|superstructure|typology|form|frame type|frame|framing|profile class|epb class"),
        ([Structure], HeadingStrength.ByValues, "type"),
        ([Structure, Fabric], HeadingStrength.Hint, "walls|wall construction|wall material"),
        ([FloorType], HeadingStrength.ByValues, "floor"),
        ([SoilClass], HeadingStrength.ByValues, "ground|ground conditions"),
        ([SoilClass], HeadingStrength.Hint, "class|site|geotech"),
        ([YearDesigned], HeadingStrength.ByValues, "age|age code|age indicator"),
    ];

    /// <summary>Words that suggest a column, whatever else the heading says.</summary>
    private static readonly (Column[] Columns, HeadingStrength Strength, string Words)[] Telling =
    [
        ([SoilClass], HeadingStrength.ByValues, "soil"), ([ImportanceLevel], HeadingStrength.ByValues, "importance il"),
        ([FloorType], HeadingStrength.ByValues, "floor flooring"), ([Storeys], HeadingStrength.Hint, "storeys floors levels"),
        ([YearDesigned], HeadingStrength.Hint, "year built date age era"),
        ([Structure, Fabric], HeadingStrength.Hint, "construction structure material system"),
        ([Location], HeadingStrength.Hint, "town city suburb locality location"), ([Z], HeadingStrength.Hint, "hazard"),
    ];

    /// <summary>A heading with one of these is about something else, though its values may look right.</summary>
    private static readonly HashSet<string> Elsewhere = ListWords.Set("roof cladding owner owners postal mailing contact below basement ground strengthened strengthening retrofit retrofitted");

    private static readonly HashSet<string> Asides =
        ListWords.Set("if where known any optional required or band range code class decade yyyy year circa total no actual a b c d e to 1 4 il gem");

    private static readonly OrderedDictionary<string, HeadingMeaning> ByKey = Index();

    /// <summary>Null if it suggests no column.</summary>
    public static HeadingMeaning? Of(string heading)
    {
        var words = Normal(TypedUnits.OfHeading(heading)?.Stem ?? heading);
        if (ByKey.TryGetValue(string.Concat(Normal(heading)), out var meaning) || ByKey.TryGetValue(string.Concat(words), out meaning))
        {
            return meaning;
        }

        // "Year Built (if known)" is still that, but "Year Built (extension)" is not.
        if (heading.IndexOf('(', StringComparison.Ordinal) is > 0 and int bracket && Normal(heading[bracket..]).TrueForAll(Asides.Contains)
            && ByKey.TryGetValue(string.Concat(Normal(heading[..bracket])), out meaning))
        {
            return meaning;
        }

        return Words.Key(heading) == "building" ? new([Name], HeadingStrength.Name, ByKey.Count)
            : words.Exists(Elsewhere.Contains) ? null
            : CutShort(heading) is [_, ..] whole ? new(whole, HeadingStrength.ByValues, ByKey.Count)
            : Array.Find(Telling, row => row.Words.Split(' ').Any(words.Contains)) is { Columns: not null } told ? new(told.Columns, told.Strength, ByKey.Count)
            : null;
    }

    /// <summary>The columns whose ordinary name the heading nearly is, as "Year Biult" is.</summary>
    public static IEnumerable<Column> Misspelt(string heading) => string.Concat(Normal(heading)) is { Length: >= 6 } key
        ? ByKey.Where(entry => entry.Value.Strength == HeadingStrength.Name && NearHeadings.AreNear(key, entry.Key)).Select(entry => entry.Value.Columns[0])
        : [];

    /// <summary>
    /// The columns that a heading may name if it was cut to ten characters, as a shapefile cuts it. An ordinary name must be nearly all there,
    /// since "Distance_t" need not be to a fault. Values cannot choose between columns of text.
    /// </summary>
    private static Column[] CutShort(string heading)
    {
        const int Kept = 10, LeastLeft = 5, MostLost = 5;
        if (heading.Length != Kept)
        {
            return [];
        }

        string key = string.Concat(Normal(heading));
        Column[] own = [.. BuildingColumns.Table.Columns.Where(column => column.Name.StartsWith(heading, StringComparison.OrdinalIgnoreCase))];
        Column[] found = own.Length > 0 || key.Length < LeastLeft ? own :
        [
            .. ByKey.Where(entry => entry.Key.StartsWith(key, StringComparison.Ordinal) && entry.Key.Length <= key.Length + MostLost)
                .OrderBy(entry => entry.Key.Length).SelectMany(entry => entry.Value.Columns).Distinct(),
        ];
        return found.Length > 1 && found.Any(column => column.Type is TextType && column != Fabric) ? [] : found;
    }

    /// <summary>The number of a standard, as in "Soil class (NZS 1170.5)", says nothing.</summary>
    private static List<string> Normal(string heading) =>
    [
        .. ListWords.Split(heading.Replace("#", " no ", StringComparison.Ordinal)).TakeWhile(word => word != "1170")
            .Where(word => !Fillers.Contains(word)).Select(word => Spellings.GetValueOrDefault(word, word)),
    ];

    /// <summary>A phrase is known in either order, as "year of construction" is "construction year".</summary>
    private static OrderedDictionary<string, HeadingMeaning> Index()
    {
        OrderedDictionary<string, HeadingMeaning> index = [];
        foreach (var (columns, strength, phrases) in Ordinary)
        {
            foreach (string[] words in phrases.Split('|').Select(phrase => phrase.Split(' ')))
            {
                var meaning = new HeadingMeaning(columns, strength, index.Count);
                index.TryAdd(string.Concat(words), meaning);
                index.TryAdd(string.Concat(words[^1], string.Concat(words[..^1])), meaning);
            }
        }

        return index;
    }
}
