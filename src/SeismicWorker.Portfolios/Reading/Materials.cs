using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>Tells, from the words of a list, which of its rows are not concrete buildings.</summary>
internal static class Materials
{
    private static readonly string[] Concrete = ["concrete", "conc", "rc", "precast"];
    private static readonly string[] Masonry = ["masonry", "block", "blocks", "blockwork"];
    private static readonly string[] Others =
        [.. Masonry, "timber", "wood", "wooden", "clt", "steel", "iron", "aluminium", "urm", "brick", "brickwork", "stone", "earth", "adobe", "cob"];

    /// <summary>The cell that shows a building not to be concrete, or null. A material that cannot be told is an error of the row.</summary>
    public static Column? NotConcrete(Row row)
    {
        var material = BuildingColumns.Material;
        if (ListedReader.IsKnown(row, material))
        {
            var (concrete, other) = Named(row.Text(material));
            if (concrete == other)
            {
                row.Error(material,
                    $"{Words.Quote(row.Text(material))} {(other ? "names both concrete and another material" : "is not a material that is known here")}.",
                    "Give the material that resists sway: concrete, timber, steel or masonry.");
            }
            else if (other)
            {
                return material;
            }
        }

        return Named(row.Text(BuildingColumns.System)) is (false, true) ? BuildingColumns.System : null;
    }

    private static (bool Concrete, bool Other) Named(string text)
    {
        string[] words = string.Concat(text.Select(letter => char.IsLetter(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // Concrete masonry is masonry.
        bool concrete = words.Index().Any(word => Concrete.Contains(word.Item) && !Masonry.Contains(words.ElementAtOrDefault(word.Index + 1)));
        return (concrete, words.Any(Others.Contains));
    }
}
