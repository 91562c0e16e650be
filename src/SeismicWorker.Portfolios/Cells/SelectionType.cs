using System.Globalization;
using System.Text.RegularExpressions;

namespace SeismicWorker.Portfolios.Cells;

/// <summary>Numbers and ranges, such as 1;3-6.</summary>
/// <param name="words">Which of all, ends and interior are allowed.</param>
internal sealed partial class SelectionType(int greatest, params string[] words) : CellType<Selection?>
{
    public const string DateMend = "Format the column as Text, then type the cell again. The template's columns are already text.";

    /// <summary>The ground and the roof may be named.</summary>
    public bool OfStoreys { get; private init; }

    public static SelectionType Storeys(params string[] words) => new(Limits.Storeys, words) { OfStoreys = true };

    public override string Description => $"numbers and ranges from 1 to {greatest}" + (words.Length == 0 ? "" : $", or {Words.Either(words)}");

    public override object Write(object value) => value is IEnumerable<int> numbers ? Words.Runs(numbers) : value;

    public override Selection Parse(string text)
    {
        SortedSet<int> numbers = [];
        bool ends = false, interior = false, ground = false, roof = false, numbered = false;
        int? upFrom = null;
        foreach (string part in text.ToLowerInvariant().Split([';', ','], StringSplitOptions.TrimEntries))
        {
            if (words.Contains(part))
            {
                ends |= part != "interior";
                interior |= part != "ends";
                continue;
            }

            if (OfStoreys && Level().Match(part) is { Success: true } level)
            {
                var (isGround, isRoof, from) = (level.Groups["ground"].Success, level.Groups["roof"].Success, level.Groups["from"]);
                int? start = isGround ? 1 : from.Success ? int.Parse(from.ValueSpan, CultureInfo.InvariantCulture) : null;
                (ground, roof) = (ground || (isGround && !isRoof), roof || isRoof);
                numbered |= from.Success;
                if (start is { } number)
                {
                    numbers.Add(number);
                    upFrom = isRoof ? Math.Min(number, upFrom ?? number) : upFrom;
                }

                continue;
            }

            var match = Range().Match(part);
            if (!match.Success)
            {
                throw Unreadable(text);
            }

            int first = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            int last = match.Groups[2].Success ? int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) : first;
            if (last < first)
            {
                throw new CellException($"{Words.Quote(part)} runs backwards.", $"Write {last}-{first}.");
            }

            if (first < 1 || last > greatest)
            {
                throw new CellException($"{Words.Quote(part)} is outside 1 to {greatest}.", $"Count from 1, to at most {greatest}.");
            }

            numbers.UnionWith(Enumerable.Range(first, last - first + 1));
            numbered = true;
        }

        if (ground && numbered)
        {
            throw new CellException($"{Words.Quote(text)} does not show whether its numbers count the ground storey as 0 or as 1.",
                "Use numbers alone. The ground storey is 1, and the one above it is 2.");
        }

        return new([.. numbers], ends, interior) { Ground = ground, Roof = roof, UpFrom = upFrom };
    }

    /// <summary>G, Roof, G-Roof or 4-Roof. G-3 is not among them, since it does not show whether 3 is counted from 0 or from 1.</summary>
    [GeneratedRegex(@"^(?:(?<ground>g|gf|gnd|ground(?: floor| storey)?)|(?:(?:(?<ground>g|gf|gnd|ground)|(?<from>[1-9][0-9]?))\s*(?:-|–|—|to)\s*)?"
        + @"(?<roof>r|rf|roof|top))$")]
    private static partial Regex Level();

    [GeneratedRegex(@"^([0-9]{1,4})(?:\.0+|\s*(?:-|–|—|to)\s*([0-9]{1,4}))?$")]
    private static partial Regex Range();

    /// <summary>2-Jun, Feb-06, 2/06/2025, 2025-06-02, or a date's serial number.</summary>
    [GeneratedRegex(@"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|^[0-9]+[-/.][0-9]+[-/.][0-9]{2,4}\b|^[3-6][0-9]{4}$", RegexOptions.IgnoreCase)]
    private static partial Regex Date();

    private CellException Unreadable(string text) => Date().IsMatch(text)
        ? new($"{Words.Quote(text)} looks like a date. Excel turns a typed range such as 2-6 into one.", DateMend)
        : new($"{Words.Quote(text)} is not a number or range.",
            $"Give {Description}, such as 2-6 or 1;3.{(OfStoreys ? " The ground storey is 1." : "")}");
}
