using Fastenshtein;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>Tells a slip in a column's name from a spare column of the user's own.</summary>
/// <param name="isFilled">Whether another heading gives the column.</param>
internal sealed class NearHeadings(IEnumerable<Column> columns, Func<Column, bool> isFilled)
{
    private const int ShortestWithASlip = 4;
    private const int ShortestWithTwoSlips = 9;

    /// <summary>A shorter name without its unit, such as mass_x, is too near ordinary words.</summary>
    private const int ShortestStem = 6;

    private readonly (Column Column, Name Name)[] known = [.. columns.Select(column => (column, Name.Of(column.Name.Replace("_per_", "/", StringComparison.Ordinal))))];

    /// <summary>The same but for a letter, two that are swapped, or two letters of a long name.</summary>
    public static bool AreNear(string one, string other)
    {
        int longest = Math.Max(one.Length, other.Length);
        if (longest < ShortestWithASlip || Math.Abs(one.Length - other.Length) > 2)
        {
            return one == other;
        }

        int edits = Levenshtein.Distance(one, other);
        return edits <= 1 || (edits == 2 && (longest >= ShortestWithTwoSlips || one.Order().SequenceEqual(other.Order())));
    }

    /// <summary>
    /// The empty column that a heading is a misspelling of, or names with no unit or a wrong one. A heading that only adds words to the name, or
    /// leaves some out, needs that column's values under it too.
    /// </summary>
    public Column? Find(string heading, IEnumerable<string> cells)
    {
        var typed = Name.Of(heading);
        if (Array.Exists(known, each => each.Name.Stem == typed.Stem && isFilled(each.Column))
            && !Array.Exists(known, each => IsCutShort(each.Name, each.Column)))
        {
            return null;
        }

        return known.Where(each => ((IsSlip(each.Name) && MayHold(each.Column)) || SharesWords(each.Name, each.Column) || IsCutShort(each.Name, each.Column))
                && !isFilled(each.Column))
            .OrderBy(each => Levenshtein.Distance(typed.Key, each.Name.Key)).Select(each => each.Column).FirstOrDefault();

        bool IsSlip(Name name) => AreNear(typed.Key, name.Key) || typed.Stem == name.Stem || name.Parts.SetEquals(typed.Parts)
            || (name.Stem.Length >= ShortestStem && AreNear(typed.Stem, name.Stem));

        // Residence is two letters from evidence, but holds none of its choices.
        bool MayHold(Column column) => column.Type is TextType || column.Type.Choices.Count == 0
            || Levenshtein.Distance(typed.Key, Words.HeadingKey(column.Name)) < 2 || ValueTest.MostlyRead(column, cells);

        // "seating" over yes and no is seating_measured, even beside seating_mm.
        bool IsCutShort(Name name, Column column) => column.Type is not TextType and { Unit: "" } && !isFilled(column) && typed.Stem.Length > 2
            && name.Parts.IsProperSupersetOf(typed.Parts) && name.Stem.StartsWith(typed.Stem, StringComparison.Ordinal) && ValueTest.MostlyRead(column, cells);

        bool SharesWords(Name name, Column column) => column.Type is not TextType && typed.Stem.Length > 2 && name.Stem.Length > 2
            && (name.Parts.IsSubsetOf(typed.Parts) || (name.Parts.IsSupersetOf(typed.Parts) && column.Type is not NumberType))
            && !Array.Exists(known, other => other.Name.Parts.IsSupersetOf(typed.Parts) && isFilled(other.Column))
            && ValueTest.MostlyRead(column, cells);
    }

    /// <param name="Stem">Without its unit.</param>
    private sealed record Name(string Key, string Stem, HashSet<string> Parts)
    {
        public static Name Of(string heading)
        {
            string stem = TypedUnits.OfHeading(heading)?.Stem ?? heading;
            return new(Words.HeadingKey(heading.Replace("/", "per", StringComparison.Ordinal)), Words.HeadingKey(stem), [.. ListWords.Split(stem)]);
        }
    }
}
