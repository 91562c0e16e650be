using System.Globalization;
using System.Text.RegularExpressions;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Numbers parted by semicolons, where 3x6 or 3@6 is three sixes.</summary>
internal sealed partial class NumberListType(NumberType item, int longest) : CellType<double[]?>
{
    /// <summary>Below this, the second number of 8x2 is more likely the count. Zero where any size is usual.</summary>
    public double UsualLeast { get; init; }

    public override string Description => $"list of up to {longest}, each {item.Description}";

    public override string Unit => item.Unit;

    /// <summary>The list with each 8x2 turned round to 2x8. Null if no part of it could be meant that way.</summary>
    public static string? Turned(string text)
    {
        string turned = string.Join(';', Parts(text).Select(part => Reversible().Replace(part, "${size}x${count}")));
        return Parts(text).Any(part => Reversible().IsMatch(part)) ? turned : null;
    }

    public override double[] Parse(string text)
    {
        // A comma could be a decimal mark, so it is never taken to part two numbers.
        if (text.Contains(','))
        {
            throw new CellException($"{Words.Quote(text)} has a comma.", "Part the numbers with semicolons and use a point for decimals: 6;7.5;6.");
        }

        List<double> values = [];
        foreach (string part in Parts(text))
        {
            var repeat = Repeat().Match(part);
            var (first, size) = repeat.Success ? (repeat.Groups["count"].Value, repeat.Groups["size"].Value) : ("1", part);
            if (size.Length == 0 || !IsCount(first, out int count))
            {
                throw new CellException($"{Words.Quote(text)} is not a list of numbers.", IsCount(size, out int last) && last <= longest && first != ""
                    ? $"The count comes first: write {Words.Quote($"{size}x{first}")}."
                    : "Write it like 6;7.5;6, or 3x6 for three of 6.");
            }

            if (count > longest - values.Count)
            {
                throw new CellException($"{Words.Quote(text)} has more than {longest} entries.", "Shorten the list. In 3x6 the count comes first.");
            }

            // Drawings write 4@7000 in millimetres, and nothing in a building is that many metres.
            bool drawn = repeat.Groups["at"].Success && Unit == "m" && NumberType.TryRead(size, out double bare) && bare >= 1000;
            values.AddRange(Enumerable.Repeat(item.Parse(drawn ? size + " mm" : size)!.Value, count));
        }

        return [.. values];
    }

    public override object Write(object value) => value is IEnumerable<double> numbers
        ? string.Join(';', numbers.Select(number => Convert.ToString(item.Write(number), CultureInfo.InvariantCulture)))
        : item.Write(value);

    public override Complaint? Doubt(double[]? value) => value?.Select(number => item.Doubt(number)).FirstOrDefault(doubt => doubt is not null);

    public override Complaint? OtherMeaning(string text, double[]? value)
    {
        foreach (var match in Parts(text).Select(part => Reversible().Match(part)).Where(match => match.Success))
        {
            if (IsCount(match.Groups["count"].Value, out int count) && IsCount(match.Groups["size"].Value, out int size)
                && size < UsualLeast && count > size && value!.Contains(size))
            {
                return new($"{Words.Quote(match.Value)} is read as {count} bays of {size} {Unit}, which are implausibly short: the count comes first.",
                    $"For {size} of {count} {Unit}, write {size}x{count}. If it is right, write {count}x{size} {Unit}.");
            }
        }

        return null;
    }

    private static string[] Parts(string text) => text.Split(';', StringSplitOptions.TrimEntries);

    private static bool IsCount(string text, out int count) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out count) && count > 0;

    [GeneratedRegex(@"^(?<count>.*?)\s*(?:(?:bays?|no\.?)\s*)?(?:[x×*]|(?<at>@|\bat\b|\bof\b))\s*(?<size>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Repeat();

    [GeneratedRegex(@"^(?<count>[1-9][0-9]?)\s*[xX×*]\s*(?<size>[1-9][0-9]?)$")]
    private static partial Regex Reversible();
}
