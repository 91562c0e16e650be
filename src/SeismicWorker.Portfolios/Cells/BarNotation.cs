using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Reads bars as New Zealand drawings write them, in millimetres or inches.</summary>
internal static partial class BarNotation
{
    private const double MmPerInch = 25.4;

    /// <summary>"3-HD20+2-HD16", or "none".</summary>
    public static BarGroup[] Groups(string text)
    {
        if (text == "0" || text.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        List<BarGroup> groups = [];
        foreach (string part in Tidy(text).Split('+', StringSplitOptions.TrimEntries))
        {
            var match = Group().Match(part);
            int count = match.Success ? int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) : -1;
            if (count == 0)
            {
                continue;
            }

            if (!match.Success || Size(match.Groups["size"].Value) is not { } diameter)
            {
                throw new CellException($"{Words.Quote(text)} cannot be read as bars.",
                    (text.Contains(',') ? "Use + between groups, and a point for decimals. " : "")
                    + "Write the count, the type (R, D, HR or HD) and the diameter: 4-D24, 3-HD20+2-HD16 or 4-R3/4\".");
            }

            groups.Add(new(count, TypeOf(match), diameter.Mm));
        }

        return [.. groups];
    }

    /// <summary>"R10@250" or, in millimetres only, "R10-250".</summary>
    public static SpacedBars Spaced(string text)
    {
        var match = Spacing().Match(Tidy(text));
        if (!match.Success || Size(match.Groups["size"].Value) is not { } diameter || Size(match.Groups["spacing"].Value) is not { } spacing)
        {
            throw new CellException($"{Words.Quote(text)} cannot be read as bars at a spacing.",
                "Write the type (R, D, HR or HD), the diameter and one spacing, with no count: R10@250 or R3/8\"@12\".");
        }

        return diameter.InInches && !spacing.HasUnit
            ? throw new CellException($"{Words.Quote(text)} has a size in inches and a spacing with no unit.", "Write R3/8\"@12\" or R3/8\"@300mm.")
            : new(TypeOf(match), diameter.Mm, spacing.Mm);
    }

    private static string Tidy(string text) => string.Concat(text.ToUpperInvariant().Select(letter => letter switch
    {
        '–' or '—' => "-",
        '”' or '“' or '″' => "\"",
        '¼' => " 1/4",
        '½' => " 1/2",
        '¾' => " 3/4",
        '⅛' => " 1/8",
        '⅜' => " 3/8",
        '⅝' => " 5/8",
        '⅞' => " 7/8",
        _ => letter.ToString(),
    }));

    private static BarType TypeOf(Match match) => match.Groups["type"].Value is var type and not "H" ? Enum.Parse<BarType>(type) : BarType.HD;

    /// <summary>A length above zero. A fraction is in inches and must be proper, since 11/8 is more often 1 1/8 without its space.</summary>
    private static (double Mm, bool InInches, bool HasUnit)? Size(string text)
    {
        var match = Length().Match(text.Trim());
        double Part(string name) => match.Groups[name].Success ? double.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        bool fraction = match.Groups["over"].Success;
        if (!match.Success || (fraction && (Part("over") >= Part("under") || match.Groups["mm"].Success)))
        {
            return null;
        }

        bool inches = fraction || match.Groups["inch"].Success;
        double value = Part("whole") + (fraction ? Part("over") / Part("under") : 0);
        return value > 0 ? (inches ? Math.Round(value * MmPerInch, 6) : value, inches, inches || match.Groups["mm"].Success) : null;
    }

    [GeneratedRegex(@"^(?<count>[0-9]{1,3})\s*[-/X×]?\s*(?<type>H?[RD]|H)(?<size>.+)$")]
    private static partial Regex Group();

    [GeneratedRegex(@"^(?<type>H?[RD]|H)(?:(?<size>[^@]+)@(?<spacing>.+?)|(?<size>[0-9. ]+)-(?<spacing>[0-9 ]+))(?:CRS|C/C)?$")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"^(?:(?:(?<whole>[0-9]{1,2})[\s-]+)?(?<over>[0-9]{1,2})/(?<under>[0-9]{1,2})|(?<whole>[0-9]{1,5}(?:\.[0-9]+)?))"
        + @"\s*(?:(?<inch>""|IN)|(?<mm>MM))?$")]
    private static partial Regex Length();
}
