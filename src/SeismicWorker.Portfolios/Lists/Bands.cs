using System.Globalization;
using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Lists;

/// <summary>Years and numbers of storeys as lists give them: one value, a band, or nothing.</summary>
internal static partial class Bands
{
    public const int FirstYear = 1880;
    public const int LastYear = 2100;

    /// <summary>A year that a spreadsheet shows as a date falls in 1905.</summary>
    private const int FirstYearOfDates = 1906;

    private const int LongestShortSpan = 15;

    private static readonly string[] Counts = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    public static Band Unknown { get; } = new(null, null);

    /// <summary>As RiskScape and Hazus class them.</summary>
    public static Band Rise(char initial) => char.ToLowerInvariant(initial) switch
    {
        'l' => new(1, 3),
        'm' => new(4, 7),
        _ => new(8, null),
    };

    /// <summary>The year of a whole date. Null for any other text.</summary>
    public static int? YearOfDate(string text) =>
        Date().Match(text) is { Success: true } date && Number(date.Groups["year"]) is >= FirstYearOfDates and var year ? year : null;

    /// <exception cref="CellException">It is neither a year nor a band of them.</exception>
    public static Band Years(string text)
    {
        string plain = Roughly().Replace(text.ToLowerInvariant(), "").Trim();
        var band = YearOfDate(text) is { } dated ? new(dated, dated)

            // The codes of a valuation roll: a decade without its last digit, before 1920, and unknown.
            : plain is "0" or "xxx" or "mix" ? Unknown
            : plain is "pre" ? new(null, 1919)
            : DecadeCode().IsMatch(plain) ? Decade(10 * int.Parse(plain, CultureInfo.InvariantCulture))
            : plain is "1800s" ? new(null, 1899)
            : Decades().Match(plain) is { Success: true } decades
                ? new(Number(decades.Groups[1]), Completed(new(Number(decades.Groups[1]), Number(decades.Groups[2]) ?? Number(decades.Groups[1]))) + 9)
            : Span(plain) is { } span ? span with { Last = Completed(span) }
            : null;
        return Within(band, FirstYear, LastYear) ?? throw new CellException(
            $"{Words.Quote(text)} is not a year from {FirstYear} on, or a band of years.", "Give one such as 1965, 1960s, 1935-1975 or pre-1935, or leave it blank.");

        static Band Decade(int first) => new(first, first + 9);

        // 1965-67 ends in 1967 and 1995-05 in 2005, but 1965-03 is a month.
        static int? Completed(Band span) => span is { First: >= FirstYear and int first, Last: < 100 and int last }
            ? (last - (first % 100) + 100) % 100 is var years && last <= 12 && years > LongestShortSpan ? first : first + years
            : span.Last;
    }

    /// <exception cref="CellException">It is neither a number of storeys nor a band of them.</exception>
    public static Band Storeys(string text)
    {
        string plain = StoreyWords().Replace(Roughly().Replace(text.ToLowerInvariant(), ""), "").Trim();
        plain = Word().Replace(plain, word => Array.IndexOf(Counts, word.Value) is >= 0 and int index ? Words.Number(index + 1) : word.Value);
        var band = RiseName().IsMatch(plain) ? Rise(plain[0])
            : plain is "single" ? new(1, 1)
            : plain is "double" ? new(2, 2)
            : OverGround().Match(plain) is { Success: true } over ? new(Number(over.Groups[1]) + 1, Number(over.Groups[1]) + 1)
            : NumberType.TryRead(plain, out double number) && number is >= 1 and <= Limits.Storeys ? new((int)number, (int)Math.Ceiling(number))
            : plain.Contains('/') ? null
            : Span(plain);
        return Within(band, 1, Limits.Storeys) ?? throw new CellException(
            $"{Words.Quote(text)} is not a number of storeys from 1 to {Limits.Storeys}, or a band of them.", "Give one such as 4, 3-5 or 10+, or leave it blank.");
    }

    /// <summary>"Post-1976" is taken to include 1976, as the earlier year is the cautious one.</summary>
    private static Band? Span(string plain) => Spans().Match(plain) is { Success: true } match && Number(match.Groups["n"]) is var number
        ? match.Groups["under"].Success ? new(null, number - 1)
        : match.Groups["upTo"].Success ? new(null, number)
        : match.Groups["over"].Success ? new(number + (number < FirstYear ? 1 : 0), null)
        : match.Groups["from"].Success ? new(number, null)
        : new(number, Number(match.Groups["last"]) ?? number)
        : null;

    private static Band? Within(Band? band, int least, int greatest) =>
        band is not null && !(band.First > band.Last) && !(band.First < least || band.First > greatest) && !(band.Last < least || band.Last > greatest)
            ? band
            : null;

    private static int? Number(Group digits) => digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"^(?:between|circa|about|approx|ca|c|est|~|early|mid(?=[\s-]*[0-9])|late)\.?[\s-]*(?=[0-9])|\s*\?$|\s*\(?(?:approx|est)\.?\)?$|(?<=[0-9])\.0+$")]
    private static partial Regex Roughly();

    [GeneratedRegex(@"^(?:(?<year>[0-9]{4})[-/][0-9]{1,2}[-/][0-9]{1,2}|(?:[0-9]{1,2}[-/. ][0-9]{1,2}"
        + @"|(?:[0-9]{1,2}[- ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*)[-/. ](?<year>[0-9]{4}))(?:[ T][0-9:.]+Z?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Date();

    [GeneratedRegex("[a-z]+")]
    private static partial Regex Word();

    [GeneratedRegex("^(?:18[89]|19[0-9]|20[0-9])$")]
    private static partial Regex DecadeCode();

    [GeneratedRegex(@"^([0-9]{3}0)\s*['’]?s(?:\s*(?:-|–|—|/|to)\s*((?:[0-9]{2})?[0-9]0)['’]?s)?$")]
    private static partial Regex Decades();

    [GeneratedRegex(@"^(?:(?<upTo>up\s*to|to|<=|≤)|(?<under>pre|before|prior\s+to|under|less\s+than|<)|(?<from>from|since|>=|≥)|(?<over>post|after|over|more\s+than|>))"
        + @"[\s-]*(?<n>[0-9]{1,4})(?:['’]?s)?$"
        + @"|^(?<n>[0-9]{1,4})\s*(?:(?<from>\+|plus|(?:or|and)\s+(?:more|later|over|after)|on|onwards?|(?:-|–|to)\s*(?:present|now|date))"
        + @"|(?<upTo>(?:or|and)\s+(?:less|fewer|earlier|before|under))|(?:-|–|—|/|to|or|and)\s*(?<last>[0-9]{1,4}))?$")]
    private static partial Regex Spans();

    [GeneratedRegex(@"[\s-]*\b(?:stor(?:eys?|y|ies)|levels?|floors?)\b|(?<=[0-9])(?:stor(?:eys?|y|ies))|\s*\(?(?:\+|plus|and|&|with)\s*(?:basements?|b)\)?$")]
    private static partial Regex StoreyWords();

    [GeneratedRegex(@"^(?:low|mid|medium|high)[\s-]*rise$")]
    private static partial Regex RiseName();

    [GeneratedRegex(@"^(?:g|ground)\s*\+\s*([0-9]{1,2})$")]
    private static partial Regex OverGround();
}
