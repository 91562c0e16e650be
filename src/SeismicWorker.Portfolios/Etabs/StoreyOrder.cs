using System.Text.RegularExpressions;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Etabs;

/// <summary>Numbers an export's storeys by their levels or as the user lists them, and never by their names or the order of the rows.</summary>
internal static partial class StoreyOrder
{
    private const string ListThem = "List the storeys from the ground up with --storeys, writing - for any that the export leaves out.";

    /// <summary>A storey this much taller than the usual one may be two.</summary>
    private const double DoubtfulHeight = 1.75;

    /// <param name="defined">The storeys of the model, where the export lists them.</param>
    /// <returns>The name of each storey from 1 up, or null for one that the export leaves out.</returns>
    public static List<string?> Of(List<EtabsResult> drifts, IEnumerable<string> defined, EtabsRequest request, List<Problem> warnings)
    {
        var storeys = drifts.GroupBy(drift => drift.Storey)
            .Select(rows => new Level(rows.Key, rows.Max(row => row.Level), rows.Any(row => row.Size > 0))).ToList();
        var order = request.Storeys.Count > 0 ? Listed(storeys, request) : ByLevel(storeys, defined, request.FirstStorey, warnings);
        if (order.Count > Limits.Storeys)
        {
            throw PortfolioException.Of($"The export has more than {Limits.Storeys} storeys.", "List the storeys to import with --storeys.");
        }

        if (storeys.Select(storey => storey.Name).Except(order).ToList() is [_, ..] left)
        {
            warnings.Add(Problem.Warning(null, null, $"Left out, as no storey above ground: {Names(left!)}.", "Check that this is meant."));
        }

        return order;
    }

    private static List<string?> Listed(List<Level> storeys, EtabsRequest request)
    {
        if (request.FirstStorey is not null)
        {
            throw PortfolioException.Of("Both --storeys and --first-storey are given.", "Keep one: the first name in --storeys is storey 1.");
        }

        var listed = request.Storeys.Select(name => name == EtabsRequest.MissingStorey ? null : Named(storeys, name)).ToList();
        var present = listed.OfType<Level>().ToList();
        if (present.Distinct().Count() < present.Count)
        {
            throw PortfolioException.Of("--storeys names a storey twice.", ListThem);
        }

        return present.Zip(present.Skip(1)).FirstOrDefault(pair => pair.Second.Z < pair.First.Z) is ({ } first, { } next)
            ? throw PortfolioException.Of($"{Words.Quote(next.Name)} is listed after {Words.Quote(first.Name)}, but lies below it.", ListThem)
            : listed.ConvertAll(storey => storey?.Name);
    }

    private static List<string?> ByLevel(List<Level> storeys, IEnumerable<string> defined, string? first, List<Problem> warnings)
    {
        if (storeys.Count > 1 && storeys.Exists(storey => storey.Z is null))
        {
            throw PortfolioException.Of("The order of the storeys cannot be told, because the drifts have no Z coordinate.", ListThem);
        }

        if (storeys.GroupBy(storey => storey.Z).FirstOrDefault(level => level.Count() > 1) is { } shared)
        {
            throw PortfolioException.Of($"{Names(shared.Select(storey => storey.Name))} are at one level, as in a model with several towers.", ListThem);
        }

        if (defined.Where(name => !IsBase(name)).Except(storeys.Select(storey => storey.Name)).ToList() is [_, ..] absent)
        {
            throw PortfolioException.Of($"The model has storeys with no drifts in the export: {Names(absent)}.", ListThem);
        }

        storeys = [.. storeys.OrderBy(storey => storey.Z)];
        int start = first is not null ? storeys.IndexOf(Named(storeys, first))
            : storeys is [{ Moves: false } lowest, _, ..] && IsBase(lowest.Name) ? 1 : 0;
        var above = storeys[start..];
        if (first is null && above.FindLast(storey => storey.Z <= 0 || !storey.Moves || IsAtOrBelowGround(storey.Name)) is { } buried)
        {
            throw PortfolioException.Of(
                $"{Words.Quote(buried.Name)} may be a basement or the base, and the export does not say where the ground is. "
                + $"From the lowest, the storeys are {Names(storeys.Select(storey => storey.Name))}.",
                "Name storey 1 with --first-storey. ETABS names a storey after the floor on top of it.");
        }

        WarnOfGaps(above, start > 0 ? storeys[start - 1].Z : first is null && !defined.Any() ? 0 : null, warnings);
        return [.. above.Select(storey => storey.Name)];
    }

    /// <param name="ground">Null when nothing can be missing below the lowest storey.</param>
    private static void WarnOfGaps(List<Level> storeys, double? ground, List<Problem> warnings)
    {
        var heights = storeys.Select((storey, index) => (storey.Name, Height: storey.Z - (index == 0 ? ground : storeys[index - 1].Z)))
            .Where(storey => storey.Height is not null).ToList();
        double? usual = heights.Select(storey => storey.Height).Order().ElementAtOrDefault((heights.Count - 1) / 2);
        warnings.AddRange(heights.Where(storey => storey.Height > DoubtfulHeight * usual).Select(storey => Problem.Warning(
            null, null,
            $"By its level, {Words.Quote(storey.Name)} is much taller than the other storeys, so one below it may be missing from the export.",
            "If so, list the storeys from the ground up with --storeys, writing - for the missing one.")));
    }

    private static Level Named(List<Level> storeys, string name) =>
        storeys.Find(storey => storey.Name == name) ?? storeys.Find(storey => storey.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw PortfolioException.Of($"The export has no storey {Words.Quote(name)}.", $"It has {Names(storeys.Select(storey => storey.Name))}.");

    private static bool IsBase(string name) => Words.Key(name) == "base";

    private static string Names(IEnumerable<string> names) => string.Join(", ", names.Take(Limits.Storeys).Select(Words.Quote));

    private static bool IsAtOrBelowGround(string name) =>
        BelowZero().IsMatch(name) || Buried().IsMatch(string.Concat(name.Where(char.IsLetterOrDigit)));

    /// <summary>Of a name's letters and digits: GFL, GND, LG2, Level G, L00, Level 0, 0F, B1, Plinth.</summary>
    [GeneratedRegex(@"basement|bsmt|ground|cellar|foundation|footing|plinth|^(L|LV|LVL|LEVEL|FL|FLOOR|STORE?Y)?"
        + @"(B\d+|[LU]?G(R?N?D|R)?\d?|0+|FDN|FND|GRADE)(F|FL|FFL|FLR|FLOOR|L|LVL|LEVEL|SLAB)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Buried();

    /// <summary>-1 or Level -1, but not Level-1, whose hyphen only joins.</summary>
    [GeneratedRegex(@"(^|[a-z]\s)-\d", RegexOptions.IgnoreCase)]
    private static partial Regex BelowZero();

    /// <param name="Moves">Some case gives it a drift.</param>
    private sealed record Level(string Name, double? Z, bool Moves);
}
