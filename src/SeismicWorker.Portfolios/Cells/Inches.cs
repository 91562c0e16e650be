using System.Globalization;
using System.Text.RegularExpressions;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Feet, inches and their fractions, as drawings before 1975 give them.</summary>
internal static partial class Inches
{
    public const double Mm = 25.4;

    /// <summary>With the keyboard's own dashes, quotes and fractions for those that word processors put in.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => letter switch
    {
        '–' or '—' => "-",
        '”' or '“' or '″' => "\"",
        '’' or '‘' or '′' => "'",
        '¼' => " 1/4",
        '½' => " 1/2",
        '¾' => " 3/4",
        '⅛' => " 1/8",
        '⅜' => " 3/8",
        '⅝' => " 5/8",
        '⅞' => " 7/8",
        _ => letter.ToString(),
    })).Replace("''", "\"", StringComparison.Ordinal).Trim();

    /// <summary>13'-9", 13 ft 9 in, 1 1/8" or 3/4, in millimetres. Null if the text is not such a length.</summary>
    /// <param name="needsMark">A bare fraction is not taken for inches.</param>
    public static double? ToMm(string text, bool needsMark)
    {
        var match = Length().Match(Plain(text));
        bool Has(string name) => match.Groups[name].Success;
        double Part(string name) => Has(name) ? double.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        bool marked = Has("mark") || (Has("feet") && !Has("whole") && !Has("over"));
        if (!match.Success || !(marked || (Has("over") && !needsMark)) || (Has("over") && !IsFraction(Part("over"), Part("under"), marked)))
        {
            return null;
        }

        double inches = Part("whole") + (Has("over") ? Part("over") / Part("under") : 0);
        return Has("feet") && inches >= 12 ? null : Math.Round(((12 * Part("feet")) + inches) * Mm, 6);
    }

    /// <summary>11/8 is more often 1 1/8 without its space, and 24/28 or 12/16 is a choice of two metric sizes.</summary>
    private static bool IsFraction(double over, double under, bool marked) =>
        over < under && under is 2 or 4 or 8 or 16 && (marked || over % 2 == 1);

    [GeneratedRegex(@"^(?=[0-9])(?:(?<feet>[0-9]{1,3})\s*(?:'|ft\.?|feet|foot)(?:\s*-?\s*(?=[0-9])|$))?"
        + @"(?:(?:(?:(?<whole>[0-9]{1,3})[\s-]+)?(?<over>[0-9]{1,2})/(?<under>[0-9]{1,2})|(?<whole>[0-9]{1,5}(?:\.[0-9]+)?))"
        + @"\s*(?<mark>""|in(?:s|ch|ches)?\.?)?)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Length();
}
