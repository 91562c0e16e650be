using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>What the screen needs to know of the building round a floor.</summary>
/// <param name="ElementsStop">A column or wall that resists sway stops at this floor, which is not the roof.</param>
internal sealed record ScreenFacts(int ImportanceLevel, bool Ssw, bool ElementsStop, bool TorsionallySensitive, bool HasWalls);

/// <summary>The conditions of C5.6.3.1 under which a diaphragm is deemed to score at least 34%. They never show more than that.</summary>
internal static class Screen
{
    public const double LeastScore = 34;

    private const double LongestPanel = 2.5;

    /// <summary>The first condition that is not met, or null if all are.</summary>
    public static string? Unmet(ScreenFacts facts, FloorGrid grid) =>
        facts.ImportanceLevel != 2 ? "the building is not IL2"
        : facts.Ssw ? "the diaphragm is an SSW"
        : facts.ElementsStop ? "columns or walls stop at this floor"
        : facts.HasWalls ? "the building has walls"
        : facts.TorsionallySensitive ? "the building is torsionally sensitive"
        : !Axes.Both.All(axis => Edges(grid, axis).All(edge => RunsThrough(grid, axis, edge, framesOnly: true)))
            ? "frames do not bound the whole floor"
        : Axes.Both.Any(axis => HasNotch(grid, axis)) ? "the floor has a re-entrant corner"
        : Axes.Both.Any(axis => Panels(grid, axis).Max() > (LongestPanel * Panels(grid, axis.Other()).Min()) + GridLines.Slack)
            ? "a panel is longer than 2.5 to 1"
        : null;

    private static int[] Edges(FloorGrid grid, Axis axis) => [0, grid.Lines(axis.Other()).Count - 1];

    private static IEnumerable<int> Bays(FloorGrid grid, Axis axis) => Enumerable.Range(0, grid.Lines(axis).Count - 1);

    private static bool RunsThrough(FloorGrid grid, Axis axis, int line, bool framesOnly) =>
        Bays(grid, axis).All(along => grid.Chords(axis, along, line)?.Exists(chord => !framesOnly || chord.Kind == ChordKind.FrameBeam) == true);

    private static bool HasNotch(FloorGrid grid, Axis axis) =>
        Bays(grid, axis).Any(along => !grid.IsSolid(axis, along, 0) || !grid.IsSolid(axis, along, grid.Lines(axis.Other()).Count - 2));

    /// <summary>The gaps between the beams and ties that run right through the floor along an axis.</summary>
    private static IEnumerable<double> Panels(FloorGrid grid, Axis axis)
    {
        double[] lines = [.. grid.Lines(axis.Other()).At.Where((_, line) => RunsThrough(grid, axis, line, framesOnly: false))];
        return lines.Zip(lines.Skip(1), (low, high) => high - low);
    }
}
