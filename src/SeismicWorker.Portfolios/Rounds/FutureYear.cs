using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Columns;

namespace SeismicWorker.Portfolios.Rounds;

/// <summary>2076 for 1976 would give a building today's materials and detailing. The assessment has no clock, so this is checked as the file is read.</summary>
internal static class FutureYear
{
    /// <summary>The year turns in New Zealand this long before it does in UTC.</summary>
    private static readonly TimeSpan Ahead = TimeSpan.FromHours(14);

    public static Problem? Of(int? year, SourceRow? source, TimeProvider clock) => year > (clock.GetUtcNow() + Ahead).Year
        ? Problem.Error(source, BuildingColumns.YearDesigned.Name, $"{year} is in the future.",
            "Give the year in which the building was designed, and not that of a deadline. It sets the default materials and detailing.")
        : null;
}
