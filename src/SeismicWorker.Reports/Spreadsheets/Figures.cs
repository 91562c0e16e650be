using System.Globalization;

namespace SeismicWorker.Reports.Spreadsheets;

/// <summary>Four significant figures: enough to redo a step by hand.</summary>
internal static class Figures
{
    /// <summary>A format that both Excel and .NET understand.</summary>
    public static string Format(double value) => Math.Abs(value) switch
    {
        0 or double.NaN => "0",
        < 1e-6 or >= 1e9 => "0.000E+00",
        >= 1000 => "0",
        var size => "0." + new string('0', 3 - (int)Math.Floor(Math.Log10(size))),
    };

    public static string ToText(double value)
    {
        string text = value.ToString(Format(value), CultureInfo.InvariantCulture);
        return text.Contains('.') && !text.Contains('E') ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}
