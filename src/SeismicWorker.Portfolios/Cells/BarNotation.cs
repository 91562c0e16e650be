using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Reads bars as New Zealand drawings write them, in millimetres or inches.</summary>
internal static partial class BarNotation
{
    private const string Prefix = "(?<type>[HXY]?[RD]|H|DH|RH|RB|(?=[#0-9]))";

    /// <summary>"3-HD20+2-HD16", or "none".</summary>
    public static BarGroup[] Groups(string text)
    {
        if (text == "0" || text.ToUpperInvariant() is "NONE" or "NIL")
        {
            return [];
        }

        List<BarGroup> groups = [];
        foreach (var match in GroupsIn(text))
        {
            int count = match.Success ? int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) : -1;
            if (count == 0)
            {
                continue;
            }

            if (Bar(match) is not var (type, diameter))
            {
                throw TwoSizes(text, match) ?? new CellException($"{Words.Quote(text)} cannot be read as bars.",
                    (text.Contains(',') ? "Use + between groups, and a point for decimals. " : "")
                    + "Write the count, the type (R, D, HR or HD) and the diameter: 4-D24, 3-HD20+2-HD16 or 4-R3/4\".");
            }

            groups.Add(new(count, type, diameter.Mm));
        }

        return [.. groups];
    }

    /// <summary>"R10@250" or, in millimetres only, "R10-250".</summary>
    public static SpacedBars Spaced(string text)
    {
        var match = Spacing().Match(Tidy(text));
        if (Bar(match) is not var (type, diameter) || Size(match.Groups["spacing"].Value) is not { } spacing)
        {
            throw TwoSizes(text, match) ?? new CellException($"{Words.Quote(text)} cannot be read as bars at a spacing.",
                "Write the type (R, D, HR or HD), the diameter and one spacing, with no count: R10@250 or R3/8\"@12\"."
                + (Group().Match(Tidy(text)).Groups["type"].Length > 0 ? " Legs and curtains are counted in their own columns." : ""));
        }

        return diameter.InInches && !spacing.HasUnit
            ? throw new CellException($"{Words.Quote(text)} has a size in inches and a spacing with no unit.", "Write R3/8\"@12\" or R3/8\"@300mm.")
            : new(type, diameter.Mm, spacing.Mm);
    }

    /// <summary>Of text that <see cref="Groups"/> reads.</summary>
    public static Complaint? OtherMeaningOfGroups(string text) => TimesOrPrefix().IsMatch(text)
        ? new($"The X in {Words.Quote(text)} is read as times, so the bars are mild steel. It could instead mark high yield bars.",
            "Put a hyphen after the count: 4-D24 for mild steel, or 4-XD24 for high yield.")
        : GroupsIn(text).Select(match => Untyped(text, match)).FirstOrDefault(doubt => doubt is not null);

    /// <summary>Of text that <see cref="Spaced"/> reads.</summary>
    public static Complaint? OtherMeaningOfSpaced(string text) => Untyped(text, Spacing().Match(Tidy(text)));

    private static IEnumerable<Match> GroupsIn(string text) =>
        Tidy(text).Split(['+', '&'], StringSplitOptions.TrimEntries).Select(part => Group().Match(part));

    private static string Tidy(string text) => Filler().Replace(Inches.Plain(text).ToUpperInvariant(), "").Replace(" AT ", "@", StringComparison.Ordinal).Trim();

    /// <summary>Drawings in inches seldom give a prefix. A metric size with none is refused, since those drawings always do.</summary>
    private static (BarType Type, Length Diameter)? Bar(Match match)
    {
        var (prefix, size) = (match.Groups["type"].Value, match.Groups["size"].Value.Trim());
        if (!match.Success || (Numbered(size) ?? Size(size)) is not { } diameter || (prefix == "" && !diameter.InInches))
        {
            return null;
        }

        return (prefix switch
        {
            "" => size is ['#', ..] and not "#2" ? BarType.D : BarType.R,
            "R" => BarType.R,
            "D" => BarType.D,
            "HR" or "XR" or "YR" or "RH" => BarType.HR,
            _ => BarType.HD,
        }, diameter);
    }

    private static Complaint? Untyped(string text, Match match) => match.Success && match.Groups["type"].Length == 0 && !match.Value.Contains('#')
        ? new($"{Words.Quote(text)} does not say whether the bars are plain or deformed, so they are read as plain mild steel.",
            "Put R before the size if they are plain, or D if they are deformed.")
        : null;

    private static CellException? TwoSizes(string text, Match match) => Slashed().IsMatch(match.Groups["size"].Value)
        ? new($"{Words.Quote(text)} gives two sizes, or a fraction that is not one of an inch.",
            "Give one size to each group, as in 3-D24+2-D28. An inch fraction has a denominator of 2, 4, 8 or 16, as in 4-R3/4\" or 4-D1 1/8\".")
        : null;

    /// <summary>American sizes count eighths of an inch up to #8. The larger ones have the areas of the old square bars.</summary>
    private static Length? Numbered(string size) => size switch
    {
        ['#', >= '2' and <= '8' and var eighths] => (eighths - '0') / 8.0,
        "#9" => 1.128,
        "#10" => 1.27,
        "#11" => 1.41,
        _ => (double?)null,
    } is { } inches ? new(Math.Round(inches * Inches.Mm, 6), InInches: true, HasUnit: true) : null;

    /// <summary>A length above zero.</summary>
    private static Length? Size(string text)
    {
        var metric = Metric().Match(text.Trim());
        double? mm = metric.Success ? double.Parse(metric.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : Inches.ToMm(text, needsMark: false);
        return mm > 0 ? new(mm.Value, !metric.Success, !metric.Success || metric.Groups[2].Success) : null;
    }

    // With no prefix, only a hyphen or a word can part the count from the size: 1 1/8" has no count.
    [GeneratedRegex(@"^(?<count>[0-9]{1,3})(?:\s*(?:-|NO\.?|OFF)\s*|\s*[/X×]?\s*(?![0-9\s]))" + Prefix + "(?<size>[#0-9 ].*)$")]
    private static partial Regex Group();

    [GeneratedRegex("^" + Prefix + @"(?:(?<size>[#0-9 ][^@]*)@(?<spacing>.+?)|(?<size>[0-9. ]+)(?:-(?<spacing>[0-9 ]+)|/(?<spacing>[0-9]{3} *)))"
        + @"(?:(?:CRS|CTS|CTRS|CNTRS|CENTRES|CENTERS|C[/.]?C|O[/.]?C)\.?)?$")]
    private static partial Regex Spacing();

    /// <summary>Words and signs that add nothing to the column's meaning.</summary>
    [GeneratedRegex(@"[ØΦ⌀∅]|(?<![A-Z])(?:DIAM?|BARS?|RODS?|TIES|STIRRUPS|STPS)(?![A-Z])\.?")]
    private static partial Regex Filler();

    [GeneratedRegex(@"^([0-9]{1,5}(?:\.[0-9]+)?)\s*(MM)?$")]
    private static partial Regex Metric();

    [GeneratedRegex(@"^\s*[0-9]{1,2}\s*/\s*[A-Z]{0,2}[0-9]{1,2}\s*(?:MM|"")?\s*$")]
    private static partial Regex Slashed();

    /// <summary>4XD24 or 4 xd24, but not 4xD24 or 4 X D24.</summary>
    [GeneratedRegex(@"[0-9]\s*(?:X[DRdr]|x[dr])(?![HhBb])")]
    private static partial Regex TimesOrPrefix();

    private sealed record Length(double Mm, bool InInches, bool HasUnit);
}
