using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Reports;

/// <summary>What a listed building says in place of one year, height or system, as the reports show it. Null where it gives just one.</summary>
internal static class ScreeningBands
{
    public static string? Years(ListedBuilding? row) => InWords(row?.YearBand, "earlier", "later");

    public static string? Storeys(ListedBuilding? row) => InWords(row?.StoreysBand, "fewer", "more");

    public static string? Systems(ListedBuilding? row) =>
        row?.Systems is { Count: > 1 } systems ? string.Join(" or ", systems.Select(system => system.ToName())) : null;

    private static string? InWords(Band? band, string below, string above) => band switch
    {
        null => null,
        (null, null) => "not known",
        (null, var last) => Invariant($"{last} or {below}"),
        (var first, null) => Invariant($"{first} or {above}"),
        var (first, last) => Invariant($"{first} to {last}"),
    };
}
