using System.Text.RegularExpressions;
using Fastenshtein;
using SeismicWorker.Portfolios.Columns;
using SeismicWorker.Portfolios.Tables;

namespace SeismicWorker.Portfolios.Reading;

/// <summary>What a sheet's title suggests, when it is not a table's name.</summary>
internal static partial class SheetNames
{
    /// <summary>The table whose name the title is, but for a plural, a number or one slip: "Floor", "3. Stories", "floors.csv".</summary>
    public static Table? Misspelt(string title) => Nearest(string.Concat(WordsOf(title).Where(word => word != "csv")));

    /// <summary>The same, or the table that one of its words names: "Floor data", "Job 412 - floors".</summary>
    public static Table? Mentioned(string title) => Misspelt(title) ?? WordsOf(title).Select(Nearest).LastOrDefault(table => table is not null);

    /// <summary>Whether the title says that the sheet is not to be used.</summary>
    public static bool IsParked(string title) => WordsOf(title).Any(word =>
        word is "old" or "superseded" or "backup" or "bak" or "unused" or "archive" or "archived" or "previous" or "ignore" or "not" or "example");

    private static IEnumerable<string> WordsOf(string title) => Word().Matches(title).Select(word => word.Value.ToLowerInvariant());

    private static Table? Nearest(string word)
    {
        word = word switch { "story" or "stories" => "storeys", "analysis" => "analyses", _ => word };
        return PortfolioTables.All.FirstOrDefault(table => Words.Key(table.Name) is var name && word.Length >= 4
            && Levenshtein.Distance(word, name) is var edits && (edits <= 1 || (edits == 2 && word.Order().SequenceEqual(name.Order()))));
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+")]
    private static partial Regex Word();
}
