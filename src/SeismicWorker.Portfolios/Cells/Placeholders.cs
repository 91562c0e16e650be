namespace SeismicWorker.Portfolios.Cells;

/// <summary>What schedules put in a cell that has nothing to say.</summary>
internal static class Placeholders
{
    private static readonly HashSet<string> Marks = new(StringComparer.OrdinalIgnoreCase)
    {
        "-", "--", "---", "–", "—", "−", "n/a", "na", "n.a.", "n.a", "not applicable",
    };

    public static bool Includes(string text) => Marks.Contains(text);
}
