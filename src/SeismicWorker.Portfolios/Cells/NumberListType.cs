using System.Globalization;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Numbers parted by semicolons, where 3x6 is three sixes.</summary>
internal sealed class NumberListType(NumberType item, int longest) : CellType<double[]?>
{
    public override string Description => $"list of up to {longest}, each {item.Description}";

    public override string Unit => item.Unit;

    public override double[] Parse(string text)
    {
        // A comma could be a decimal mark, so it is never taken to part two numbers.
        if (text.Contains(','))
        {
            throw new CellException($"{Words.Quote(text)} has a comma.", "Part the numbers with semicolons and use a point for decimals: 6;7.5;6.");
        }

        List<double> values = [];
        foreach (string part in text.Split(';', StringSplitOptions.TrimEntries))
        {
            int times = part.IndexOfAny(['x', 'X', '×']);
            int count = 1;
            if (part.Length == 0
                || (times >= 0 && !(int.TryParse(part[..times].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out count) && count > 0)))
            {
                throw new CellException($"{Words.Quote(text)} is not a list of numbers.", "Write it like 6;7.5;6, or 3x6 for three of 6.");
            }

            if (count > longest - values.Count)
            {
                throw new CellException($"{Words.Quote(text)} has more than {longest} entries.", "Shorten the list. In 3x6 the count comes first.");
            }

            values.AddRange(Enumerable.Repeat(item.Parse(part[(times + 1)..].Trim())!.Value, count));
        }

        return [.. values];
    }

    public override object Write(object value) => value is IEnumerable<double> numbers
        ? string.Join(';', numbers.Select(number => Convert.ToString(item.Write(number), CultureInfo.InvariantCulture)))
        : item.Write(value);

    public override Complaint? Doubt(double[]? value) => value?.Select(number => item.Doubt(number)).FirstOrDefault(doubt => doubt is not null);
}
