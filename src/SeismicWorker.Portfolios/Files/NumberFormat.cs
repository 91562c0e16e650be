using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Files;

/// <summary>What a cell's format adds to the meaning of its number: a percent sign, leading zeros or a unit.</summary>
internal sealed partial class NumberFormat
{
    private readonly List<Section> sections = [new()];

    public NumberFormat(string code)
    {
        foreach (Match token in Token().Matches(code))
        {
            if (token.Value == ";")
            {
                sections.Add(new());
            }
            else
            {
                sections[^1].Take(token);
            }
        }
    }

    /// <returns>The number with every digit, and any words that the format shows beside it and that are no known unit.</returns>
    public (string Text, string? Unread) Show(double number)
    {
        var section = SectionFor(number);
        if (section.IsPercent)
        {
            // A typed 0.6% is stored as 0.006.
            return (Words.Number(number * 100) + "%", null);
        }

        string words = section.Words.Trim(' ', '(', ')', '[', ']', '-', '+', '~');
        if (words.Length > 0 && !section.IsSplit && UnitIn(words) is { } unit)
        {
            // Each comma after the last digit shows the number in thousands, and the unit is that of what is shown.
            int commas = section.Digits.Length - section.Digits.TrimEnd(',').Length;
            return ($"{Digits(number / Math.Pow(1000, commas))} {unit}", null);
        }

        bool padded = !section.Digits.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) && number >= 0;
        return (padded && words.Length == 0 ? Digits(number).PadLeft(section.Digits.Length, '0') : Digits(number),
            section.Digits.Length > 0 && words.Any(letter => char.IsLetter(letter) || letter is '\'' or '"') ? words : null);
    }

    private static string Digits(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>The whole of the words, or else the first, as in "mm c/c". The shortest units are also ordinary words.</summary>
    private static string? UnitIn(string words) => TypedUnits.IsUnit(words) ? words
        : words.Split(' ')[0] is not ("in" or "t" or "s" or "n") and var first && TypedUnits.IsUnit(first) ? first
        : null;

    /// <summary>Sections are for positive numbers, negative ones and zero, unless they state their own conditions.</summary>
    private Section SectionFor(double number) => sections.Exists(section => section.Applies is not null)
        ? sections.Find(section => section.Applies?.Invoke(number) ?? true) ?? sections[0]
        : sections.ElementAtOrDefault(number < 0 ? 1 : number == 0 ? 2 : 0) is { Digits.Length: > 0, Words.Length: > 0 } own ? own : sections[0];

    /// <summary>Padding and brackets, such as a colour's, show nothing.</summary>
    [GeneratedRegex("""
        "(?<words>[^"]*)"|\\(?<words>.)|[_*].|\[\$(?<words>[^\]-]*)[^\]]*\]|\[(?<test>[<>=]{1,2})(?<limit>-?[0-9]+(?:\.[0-9]+)?)\]|\[[^\]]*\]|[;%@]|(?<digits>General|[#0?.,]*[#0?][#0?.,]*(?:E[+-]0+)?)|(?<words>.)
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Token();

    private sealed class Section
    {
        private bool wordsFollowDigits;

        public string Digits { get; private set; } = "";

        public string Words { get; private set; } = "";

        public bool IsPercent { get; private set; }

        /// <summary>A unit stands among the digits, as in 0' 00", so the number is not in any one unit.</summary>
        public bool IsSplit { get; private set; }

        public Func<double, bool>? Applies { get; private set; }

        public void Take(Match token)
        {
            IsPercent |= token.Value == "%";
            if (token.Groups["digits"].Success)
            {
                IsSplit |= wordsFollowDigits;
                Digits += token.Value;
            }
            else if (token.Groups["words"] is { Success: true, Value: not "/" } words)
            {
                wordsFollowDigits |= Digits.Length > 0 && !string.IsNullOrWhiteSpace(words.Value);
                Words += words.Value;
            }
            else if (token.Groups["words"].Value == "/" && Words.Trim().Length > 0)
            {
                // Part of a unit such as kN/m. Among digits alone it marks a fraction.
                Words += "/";
            }
            else if (token.Groups["test"] is { Success: true, Value: var test })
            {
                double limit = double.Parse(token.Groups["limit"].Value, CultureInfo.InvariantCulture);
                Applies = number => test.Contains(number < limit ? '<' : number > limit ? '>' : '=');
            }
        }
    }
}
