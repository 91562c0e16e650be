using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating;

/// <summary>How a raw score is quoted.</summary>
internal static class Grading
{
    private const int LowestRating = 15;

    /// <summary>To the nearest 5, but never across 20, 34 or 67, where duties and grades change.</summary>
    public static string Rating(double score, int importanceLevel)
    {
        int nearest = 5 * (int)Math.Round(Math.Min(score, 100) / 5, MidpointRounding.AwayFromZero);
        foreach (int threshold in (ReadOnlySpan<int>)[20, 34, 67])
        {
            nearest += score < threshold && nearest >= threshold ? -5 : score >= threshold && nearest < threshold ? 5 : 0;
        }

        return Invariant($"{(score > 100 ? ">" : "")}{Math.Max(nearest, LowestRating)}%NBS (IL{importanceLevel})");
    }

    public static string Grade(double score) => score switch
    {
        > 100 => "A+",
        >= 80 => "A",
        >= 67 => "B",
        >= 34 => "C",
        >= 20 => "D",
        _ => "E",
    };
}
