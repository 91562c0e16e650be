using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The columns from which a building is listed, so that no list has to read the results.</summary>
internal sealed class Listing
{
    /// <summary>Sets the columns from a listing's properties.</summary>
    public const string Assignments = """
        list_group = @Group, sort_key = @SortKey, grade = @Grade, mode = @Mode, listing = @Row::json,
        problems = @Problems::json, errors = @Errors, warnings = @Warnings, incomplete = @Incomplete
        """;

    private Listing(BuildingRow row, double[]? sortKey, IReadOnlyList<Problem> problems)
    {
        (Group, SortKey, Grade, Mode, Row) = ((int)row.Group, sortKey ?? [], row.Grade, row.Mode, StoredJson.Write(row));
        Problems = StoredJson.Write(problems.Select(problem => problem with { BuildingId = row.Id }));
        Errors = problems.Count(problem => problem.Severity == Severity.Error);
        Warnings = problems.Count - Errors;
        Incomplete = row.Incomplete is null ? null : row.Incomplete.Count > 0;
    }

    public int Group { get; }

    public double[] SortKey { get; }

    public string? Grade { get; }

    public string? Mode { get; }

    /// <summary>A stored <see cref="BuildingRow"/>, without its rank.</summary>
    public string Row { get; }

    public string Problems { get; }

    public int Errors { get; }

    public int Warnings { get; }

    public bool? Incomplete { get; }

    public static Listing Of(int position, PortfolioEntry waiting) => new(Bare(position, waiting.Id, waiting.Name), null, waiting.Problems);

    public static Listing Of(int position, BuildingResult result)
    {
        var bare = Bare(position, result.Id, result.Name) with { InDoubt = Doubts.Reason(result) };
        var row = result switch
        {
            { Status: BuildingStatus.Assessed, Rating: { } rating } => bare with
            {
                Group = BuildingGroup.Rated,
                Rating = rating.Text,
                Grade = rating.Grade,
                Score = rating.Governing.Score,
                Mode = rating.Governing.Mode,
                Incomplete = result.Incomplete?.Select(omission => omission.Entry).ToArray(),
                RestsOn = [.. result.RestsOn.Select(assumed => assumed.Input)],
            },
            { Status: BuildingStatus.Assessed, Range: { } range } => bare with
            {
                Group = BuildingGroup.Screened,
                ScoreLow = range.Low,
                ScoreMedian = range.Median,
                ScoreHigh = range.High,
                ShareBelow34 = range.ShareBelow34,
            },
            _ => bare with { Group = BuildingGroup.NotAssessed, Reason = ReasonOf(result) },
        };
        return new(row, RankingKey.Of(result), result.Problems);
    }

    private static string? ReasonOf(BuildingResult result) => result.SetAside is { } material
        ? $"Set aside: {material} is not concrete."
        : result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error)?.Message;

    private static BuildingRow Bare(int position, string id, string name) =>
        new(position, id, name, BuildingGroup.Waiting, null, null, null, null, null, null, null, null, null, null);
}
