using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Decides which of a list's own headings fill the columns that are still open.</summary>
/// <param name="cellsAt">What stands under a place, as the mapping translates it for a column.</param>
/// <param name="isFilled">Whether a heading that is named or mapped already fills a column.</param>
internal sealed class ListHeadings(Func<int, Column, IEnumerable<string>> cellsAt, Func<Column, bool> isFilled)
{
    /// <summary>No hazard factor of NZS 1170.5 is far outside these.</summary>
    private const double LeastZ = 0.08, GreatestZ = 0.8;

    /// <summary>Values that cannot be read are errors here, since a range that went without them could be far out.</summary>
    private static readonly Column[] ReadRegardless = [BuildingColumns.YearDesigned, BuildingColumns.Storeys, BuildingColumns.System, BuildingColumns.Material];

    /// <summary>A second heading for one of these fills the first one's blanks, and is compared with it.</summary>
    private static readonly Column[] Repeatable = [.. ReadRegardless, BuildingColumns.SoilClass, BuildingColumns.ImportanceLevel, BuildingColumns.FloorType];

    private readonly HashSet<Column> taken = [];

    /// <summary>Several headings may share it, as a suburb and a town do.</summary>
    public static bool IsJoined(Column column) => column == BuildingColumns.Location || column == BuildingColumns.Address;

    public static bool MayRepeat(Column column) => IsJoined(column) || Repeatable.Contains(column);

    /// <summary>A GIS export has the height of the ground as Z, beside X and Y.</summary>
    public static bool IsHeight(string heading, string[] headings, IEnumerable<string> cells)
    {
        var meanings = headings.Where(other => other.Length > 0).Select(OrdinaryHeadings.Of).OfType<HeadingMeaning>()
            .Where(meaning => meaning.Columns.Any(BuildingColumns.Coordinates.Contains)).ToList();
        if (meanings.Count < 2 || (heading != "Z" && meanings.TrueForAll(meaning => meaning.Strength == HeadingStrength.Name)))
        {
            return false;
        }

        List<double> values = [.. cells.Select(text => NumberType.TryRead(text.Replace(',', '.'), out double z) ? z : double.NaN).Where(double.IsFinite)];
        return 2 * values.Count(z => z is < LeastZ or > GreatestZ) > values.Count;
    }

    /// <summary>For each heading that suggests a column: the column, and whether it is read as that.</summary>
    public IEnumerable<(int Place, Column Column, HeadingBasis Basis, string? Note)> Guess(IEnumerable<(int Place, string Heading)> own)
    {
        List<(int Place, HeadingMeaning Meaning)> left = [];
        var meanings = own.Select(each => (each.Place, Meaning: OrdinaryHeadings.Of(each.Heading)!)).Where(each => each.Meaning is not null);
        foreach (var (place, meaning) in meanings.Where(each => IsFilled(each.Place, each.Meaning.Columns[0])).OrderBy(each => each.Meaning.Rank))
        {
            if (meaning.Columns[0] == BuildingColumns.BuildingId && IsOpen(BuildingColumns.BuildingId) && Repeats(place))
            {
                yield return (place, BuildingColumns.BuildingId, HeadingBasis.Spare, "Some rows share a value, so it is not used as the id.");
            }
            else if (Choose(place, meaning) is { } column)
            {
                taken.Add(column);
                yield return (place, column, HeadingBasis.Recognised, null);
            }
            else
            {
                left.Add((place, meaning));
            }
        }

        foreach (var (place, meaning) in left)
        {
            if (meaning is { Strength: HeadingStrength.Name, Columns: [var only] } && IsJoined(only))
            {
                // Beside a column that is named location or address, a town or postcode completes the address.
                yield return (place, BuildingColumns.Address, HeadingBasis.Recognised, null);
            }
            else if (IsSecond(meaning) && Array.Find(meaning.Columns, column => Repeatable.Contains(column) && Fits(place, column)) is { } repeated)
            {
                yield return (place, repeated, HeadingBasis.Recognised, $"Another heading gives {repeated.Name} too, so this one fills that one's blank cells.");
            }
            else if (Array.Find(meaning.Columns, column => IsWanted(column) && (meaning.Strength == HeadingStrength.Name || Fits(place, column))) is { } likely)
            {
                yield return (place, likely, HeadingBasis.Unsure, null);
            }
        }
    }

    /// <summary>A bare "Type" is more likely the building's use, once its system is known.</summary>
    private static bool IsSecond(HeadingMeaning meaning) =>
        meaning.Strength == HeadingStrength.Name || (meaning.Strength == HeadingStrength.ByValues && meaning.Columns.Contains(BuildingColumns.Material));

    private Column? Choose(int place, HeadingMeaning meaning)
    {
        // A hazard factor overrides the place's, and a list's own may be that of an older code.
        if (meaning.Columns[0] == BuildingColumns.Z && !IsWanted(BuildingColumns.Location))
        {
            return null;
        }

        Column[] open = meaning.Strength == HeadingStrength.Hint ? [] : Array.FindAll(meaning.Columns, IsOpen);
        return Array.Find(open, column => Fits(place, column))
            ?? (meaning.Strength == HeadingStrength.Name && open.Contains(meaning.Columns[0]) && ReadRegardless.Contains(meaning.Columns[0]) ? open[0] : null);
    }

    private bool IsOpen(Column column) => !isFilled(column) && (IsJoined(column) || !taken.Contains(column));

    /// <summary>Any one way of placing a building is enough.</summary>
    private bool IsWanted(Column column) => column != BuildingColumns.Z && BuildingColumns.Placing.Contains(column)
        ? !Array.Exists(BuildingColumns.Placing, other => isFilled(other) || taken.Contains(other))
        : IsOpen(column);

    private bool IsFilled(int place, Column column) => cellsAt(place, column).Any(text => text.Length > 0);

    private bool Fits(int place, Column column) => column.Type is TextType && column != BuildingColumns.Material
        || ValueTest.MostlyRead(column, cellsAt(place, column));

    private bool Repeats(int place) => cellsAt(place, BuildingColumns.BuildingId).Where(text => text.Length > 0).CountBy(text => text).Any(id => id.Value > 1);
}
