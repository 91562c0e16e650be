using Dapper;
using Npgsql;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Jobs;

/// <summary>Pages of a job's buildings and problems.</summary>
internal static class BuildingLists
{
    // The join gives a row with the total even when the page is empty. Ranks are counted before the filter.
    private const string SelectBuildings = """
        WITH ranked AS (
            SELECT position, building_id, name, list_group, grade, mode,
                   row_number() OVER (
                       PARTITION BY list_group ORDER BY sort_key, CASE WHEN list_group < 2 THEN building_id END COLLATE "C", position)::int AS rank
            FROM buildings WHERE job_id = @jobId),
        matching AS (
            SELECT * FROM ranked
            WHERE (@Group::int IS NULL OR list_group = @Group) AND (@Grade = '' OR grade = @Grade) AND (@Mode = '' OR mode = @Mode)
              AND (@Text = '' OR strpos(lower(translate(building_id || chr(10) || name, @Capitals, @Smalls)), lower(@Text)) > 0))
        SELECT total, rank, listing
        FROM (SELECT count(*)::int AS total FROM matching) counted
        LEFT JOIN (SELECT * FROM matching ORDER BY list_group, rank OFFSET @Offset LIMIT @Limit) page ON true
        LEFT JOIN buildings ON job_id = @jobId AND buildings.position = page.position
        ORDER BY page.list_group, rank
        """;

    // A run is the errors, or the warnings, of the file or of one building. Only the runs that touch the page are fetched.
    private const string SelectProblems = """
        WITH runs AS (
            SELECT position, is_error, size, sum(size) OVER (ORDER BY is_error DESC, position) - size AS start
            FROM (SELECT position, errors, warnings FROM buildings WHERE job_id = @jobId UNION ALL SELECT -1, @Errors, @Warnings) owners,
                 LATERAL (VALUES (true, errors), (false, warnings)) run (is_error, size)
            WHERE size > 0)
        SELECT total, start::int, is_error, problems
        FROM (SELECT coalesce(sum(size), 0)::int AS total FROM runs) counted
        LEFT JOIN runs ON start + size > @offset AND start < @offset::bigint + @limit
        LEFT JOIN buildings ON job_id = @jobId AND buildings.position = runs.position
        ORDER BY start
        """;

    public static async Task<Paged<BuildingRow>> BuildingsAsync(NpgsqlConnection connection, Guid jobId, BuildingQuery query)
    {
        await FillOlderRowsAsync(connection, jobId);

        // In the C locale PostgreSQL folds only ASCII, and would not find Ōtāhuhu by ōtāhuhu.
        string text = StoredText.From(query.Text?.Trim() ?? "").ToLowerInvariant();
        string smalls = string.Concat(text.Where(char.IsLower).Distinct());
        var rows = (await connection.QueryAsync<(int Total, int? Rank, string? Listing)>(
            SelectBuildings,
            new
            {
                jobId,
                Group = (int?)query.Group,
                Grade = StoredText.From(query.Grade ?? ""),
                Mode = StoredText.From(query.Mode ?? ""),
                Text = text,
                Smalls = smalls,
                Capitals = smalls.ToUpperInvariant(),
                Offset = Math.Max(query.Offset, 0),
                Limit = Math.Max(query.Limit, 0),
            })).AsList();
        return new([.. rows.Where(row => row.Listing is not null).Select(row => Ranked(row.Listing!, row.Rank))], rows[0].Total);
    }

    public static async Task<Paged<Problem>> ProblemsAsync(NpgsqlConnection connection, Job job, int offset, int limit)
    {
        await FillOlderRowsAsync(connection, job.Id);
        int errors = job.Problems.Count(problem => problem.Severity == Severity.Error);
        var runs = (await connection.QueryAsync<(int Total, int? Start, bool? IsError, string? Problems)>(
            SelectProblems, new { jobId = job.Id, Errors = errors, Warnings = job.Problems.Count - errors, offset, limit })).AsList();
        var problems = runs.Where(run => run.Start is not null).SelectMany(run =>
            (run.Problems is null ? job.Problems : StoredJson.Read<Problem[]>(run.Problems))
            .Where(problem => (problem.Severity == Severity.Error) == run.IsError));
        return new([.. problems.Skip(offset - (runs[0].Start ?? 0)).Take(limit)], runs[0].Total);
    }

    private static BuildingRow Ranked(string listing, int? rank)
    {
        var row = StoredJson.Read<BuildingRow>(listing);
        return row.Group is BuildingGroup.Rated or BuildingGroup.Screened ? row with { Rank = rank } : row;
    }

    /// <summary>Gives a listing to the rows that a release without listings stored or finished.</summary>
    private static async Task FillOlderRowsAsync(NpgsqlConnection connection, Guid jobId)
    {
        const string Unlisted = "job_id = @jobId AND (list_group IS NULL OR (list_group = 3 AND status IS NOT NULL))";
        const string Next = $"SELECT position, input, result FROM buildings WHERE {Unlisted} ORDER BY position LIMIT 200";
        while ((await connection.QueryAsync<(int Position, string Input, string? Result)>(Next, new { jobId })).AsList() is [_, ..] rows)
        {
            foreach (var (position, input, result) in rows)
            {
                var parameters = new DynamicParameters(result is null
                    ? Listing.Of(position, StoredJson.Read<PortfolioEntry>(input))
                    : Listing.Of(position, StoredJson.Read<BuildingResult>(result)));
                parameters.AddDynamicParams(new { jobId, position });
#pragma warning disable DAP018 // The analyser does not see the parameters of a DynamicParameters.
                await connection.ExecuteAsync($"UPDATE buildings SET {Listing.Assignments} WHERE {Unlisted} AND position = @position", parameters);
#pragma warning restore DAP018
            }
        }
    }
}
