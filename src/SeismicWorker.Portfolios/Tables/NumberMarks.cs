using System.Text.RegularExpressions;
using SeismicWorker.Portfolios.Cells;

namespace SeismicWorker.Portfolios.Tables;

/// <summary>What a point and a comma mean in one sheet's numbers, judged from the cells that can be read only one way.</summary>
internal sealed partial class NumberMarks
{
    private readonly bool points;
    private readonly bool commas;
    private readonly char? separator;

    /// <param name="separator">That of a CSV file; null for a workbook.</param>
    public NumberMarks(IEnumerable<string> numbers, IEnumerable<string> lists, char? separator)
    {
        this.separator = separator;
        foreach (string text in numbers.Where(text => text.AsSpan().ContainsAny('.', ',')))
        {
            points |= !OneGroup().IsMatch(text) && DecimalPoint().IsMatch(text);
            commas |= !OneGroup().IsMatch(text) && DecimalComma().IsMatch(text);
        }

        foreach (string text in lists)
        {
            points |= text.Contains('.');
            commas |= ListsMayHaveCommas && text.Contains(',') && (text.Contains(';') || (separator == ';' && text.AsSpan().ContainsAny("xX×")));
        }
    }

    /// <summary>Elsewhere 6,7;8 is as likely to be a slip for three numbers.</summary>
    private bool ListsMayHaveCommas => separator is not (',' or null);

    /// <summary>With a point for decimals, if the sheet shows what its commas mean. Otherwise as it is, for the cell's type to judge.</summary>
    /// <exception cref="CellException">A point may be marking thousands.</exception>
    public string Number(string text)
    {
        if (!points && (commas || separator == ';') && OneGroup().Match(text) is { Success: true } group && group.Value.Contains('.'))
        {
            throw new CellException($"The point in {Words.Quote(text)} could mark thousands, since the file is saved as for decimal commas.",
                $"If it does, write {group.Value.Replace(".", "", StringComparison.Ordinal)}. If it marks decimals, write {group.Value}0.");
        }

        if (commas && !points && DecimalComma().Match(text) is { Success: true } number)
        {
            return number.Value.Replace(".", "", StringComparison.Ordinal).Replace(',', '.') + text[number.Length..];
        }

        return points && !commas && OneGroup().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text;
    }

    public string List(string text) => ListsMayHaveCommas && commas && !points ? text.Replace(',', '.') : text;

    /// <summary>1,250 or 1.250, which either convention could have written.</summary>
    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,eE])")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+−]?(?:[1-9][0-9]{0,2}(?:[,\s][0-9]{3})+|[0-9]*)\.[0-9]+(?![0-9.,])")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"^[-+−]?(?:[1-9][0-9]{0,2}(?:[.\s][0-9]{3})+|[0-9]+),[0-9]+(?![0-9.,])")]
    private static partial Regex DecimalComma();
}
