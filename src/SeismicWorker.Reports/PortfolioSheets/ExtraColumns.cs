using System.Globalization;
using SeismicWorker.Reports.Spreadsheets;

namespace SeismicWorker.Reports.PortfolioSheets;

/// <summary>The user's own columns, carried through to the right of a table of buildings.</summary>
internal static class ExtraColumns
{
    /// <summary>Far more than a list has, and few enough to write quickly.</summary>
    private const int Most = 500;

    public static IEnumerable<Column<RankedBuilding>> Of(IEnumerable<RankedBuilding> rows)
    {
        var headings = rows.SelectMany(row => row.Result.Extras).GroupBy(cell => cell.Heading).ToList();
        var kept = headings.Take(Most).Select(cells => new Column<RankedBuilding>(
            cells.Key, Math.Clamp(cells.Max(cell => cell.Text.Length) + 2, 12, 30),
            cells.All(cell => cell.Text.Length == 0 || IsPlainNumber(cell.Text))
                ? row => Cell.NumberOrText(Text(row, cells.Key))
                : row => Text(row, cells.Key)));
        return headings.Count <= Most ? kept : kept.Append(new($"{headings.Count - Most:N0} more of your columns", 24, _ => "See extra in results.json"));
    }

    private static string Text(RankedBuilding row, string heading) => row.Result.Extras.FirstOrDefault(cell => cell.Heading == heading)?.Text ?? "";

    /// <summary>A spreadsheet would show it just as it was typed, unlike 007 or a long reference number.</summary>
    private static bool IsPlainNumber(string text) => text.Length <= 10
        && double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) && number.ToString(CultureInfo.InvariantCulture) == text;
}
