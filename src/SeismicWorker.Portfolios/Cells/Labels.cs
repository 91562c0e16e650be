using System.Text.RegularExpressions;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Takes off the words that people put round a value: IL2, Class C, c.1965.</summary>
internal static partial class Labels
{
    /// <exception cref="CellException">The text names several years.</exception>
    public static string Strip(string column, string text)
    {
        if (column == "year_designed" && Years().IsMatch(text))
        {
            throw new CellException($"{Words.Quote(text)} is a span of years, and the detailing may change within it.",
                "Give one year. If it is not known, give the earliest.");
        }

        var match = column switch
        {
            "importance_level" => ImportanceLevel().Match(text),
            "soil_class" => SoilClass().Match(text),
            "year_designed" => Year().Match(text),
            "storeys" => Storeys().Match(text),
            _ => Match.Empty,
        };
        return match.Success ? match.Groups[1].Value : text;
    }

    /// <summary>"3 storeys" is a count, so it is never read as the range that holds only storey 3.</summary>
    public static bool AppliesTo(CellType type) => type is not SelectionType;

    [GeneratedRegex(@"^(?:I\.?L\.?|(?:importance\s*)?level)[\s-]*([0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex ImportanceLevel();

    [GeneratedRegex(@"^(?:site\s*)?(?:(?:sub)?soil\s*)?(?:class|type)?[\s-]*([A-Z])$", RegexOptions.IgnoreCase)]
    private static partial Regex SoilClass();

    [GeneratedRegex(@"^(?:c|ca|circa|about|approx|~)?\.?\s*([0-9]{4})$", RegexOptions.IgnoreCase)]
    private static partial Regex Year();

    [GeneratedRegex(@"^[a-z.\s]*[0-9]{4}(?:['’]?s|\s*(?:-|–|/|to)\s*[0-9]{1,4})$|^(?:pre|post|before|after)[\s-]*[0-9]{4}$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Years();

    [GeneratedRegex(@"^([0-9]+)[\s-]*stor(?:eys?|y|ies)$", RegexOptions.IgnoreCase)]
    private static partial Regex Storeys();
}
