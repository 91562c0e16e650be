using System.Text;
using System.Text.RegularExpressions;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>The units that people type after a number or in a heading.</summary>
internal static partial class TypedUnits
{
    private const double Inch = 0.0254;
    private const double Foot = 12 * Inch;
    private const double Pound = 4.4482216152605;

    /// <summary>Each in its SI unit. Masses are listed so that they are refused by name, and never taken for weights.</summary>
    private static readonly Dictionary<string, (string Si, double Size)> Known = new (string Si, double Size, string Spellings)[]
    {
        ("m", 1e-3, "mm millimetres"), ("m", 1e-2, "cm"), ("m", 1, "m metre metres meters"), ("m", 1e3, "km"),
        ("m", Inch, "in inch inches \" ”"), ("m", Foot, "ft feet foot ' ’"),
        ("m2", 1e-6, "mm2 sqmm"), ("m2", 1e-4, "cm2"), ("m2", 1, "m2 sqm"), ("m2", 1e4, "ha"),
        ("m2", Inch * Inch, "in2 sqin"), ("m2", Foot * Foot, "ft2 sqft"),
        ("N", 1, "n"), ("N", 1e3, "kn"), ("N", 1e6, "mn"), ("N", Pound, "lbf"), ("N", 1e3 * Pound, "kip kips"),
        ("Nm", 1e-3, "nmm"), ("Nm", 1, "nm"), ("Nm", 1e3, "knm kn-m"), ("Nm", 1e6, "mnm"), ("Nm2", 1e3, "knm2"), ("Nm2", 1e6, "mnm2"),
        ("N/m", 1e3, "kn/m n/mm"),
        ("Pa", 1, "pa"), ("Pa", 1e3, "kpa kn/m2"), ("Pa", 1e6, "mpa n/mm2"), ("Pa", 1e9, "gpa"),
        ("Pa", Pound / Inch / Inch, "psi"), ("Pa", 1e3 * Pound / Inch / Inch, "ksi"), ("Pa", Pound / Foot / Foot, "psf"),
        ("s", 1, "s sec seconds"), ("%", 1, "% pct percent"), ("kg", 1, "kg"), ("kg", 1e3, "t tonne tonnes"),
    }.SelectMany(unit => unit.Spellings.Split(' ').Select(name => KeyValuePair.Create(name, (unit.Si, unit.Size)))).ToDictionary();

    public static bool IsUnit(string text) => Known.ContainsKey(Key(text));

    /// <summary>What to multiply by; null if either is unknown, or they measure different things.</summary>
    public static double? Factor(string from, string to) =>
        Known.TryGetValue(Key(from), out var given) && Known.TryGetValue(Key(to), out var wanted) && given.Si == wanted.Si
            ? given.Size / wanted.Size
            : null;

    /// <summary>"Height (mm)", "Height [mm]" and "height_mm" are each a height in mm. Null if the heading ends in no unit.</summary>
    public static (string Stem, string Unit)? OfHeading(string heading)
    {
        string text = heading.TrimEnd(' ', '*', ':');
        foreach (var gap in Gap().EnumerateMatches(text))
        {
            string unit = text[(gap.Index + gap.Length)..].TrimEnd(')', ']').Trim();
            if (gap.Index > 0 && IsUnit(unit))
            {
                return (text[..gap.Index], unit);
            }
        }

        return null;
    }

    private static string Key(string unit) => new StringBuilder(unit.ToLowerInvariant())
        .Replace('²', '2').Replace("^", "").Replace(" ", "").Replace("_", "").Replace(".", "").Replace("·", "").ToString();

    [GeneratedRegex(@"[\s_(\[]+")]
    private static partial Regex Gap();
}
