using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Reports;
using SeismicWorker.Web.Access;
using static SeismicWorker.Web.Api.Answers;

namespace SeismicWorker.Web.Api;

internal static class BuildingRoutes
{
    private static readonly Dictionary<string, BuildingGroup> Groups =
        Enum.GetValues<BuildingGroup>().ToDictionary(group => JsonNamingPolicy.SnakeCaseLower.ConvertName(group.ToString()));

    public static void MapBuildings(this RouteGroupBuilder buildings)
    {
        buildings.MapGet("", ListAsync).Described("listBuildings", "The rated worst first, then the screened by priority, then the rest", 400, 404);
        buildings.MapGet("{position:int}", FindAsync).Described("getBuilding", "One building, as in results.json", 404, 409)
            .Produces<JsonElement>();
        buildings.MapGet("{position:int}/workbook.xlsx", WorkbookAsync)
            .Described("getWorkbook", "A rated building's workbook, or 202 until a worker has made it", 404, 409)
            .Produces<Stream>(200, Downloads.WorkbookType)
            .Produces(202);
    }

    private static async Task<Results<Ok<BuildingList>, ProblemHttpResult>> ListAsync(
        Guid id, int? offset, int? limit, string? text, string? grade, string? mode, string? group, HttpContext context)
    {
        var query = new BuildingQuery
        {
            Offset = Offset(offset),
            Limit = Limit(limit),
            Text = text,
            Grade = grade,
            Mode = mode,
            Group = Named(group),
        };
        return await context.OwnJobs().BuildingsAsync(id, query, context.RequestAborted) is { } page
            ? TypedResults.Ok(new BuildingList(page.Items, page.Total))
            : NoSuchJob(id);
    }

    private static async Task<IResult> FindAsync(Guid id, int position, HttpContext context)
    {
        if (await context.OwnJobs().FindBuildingAsync(id, position, context.RequestAborted) is not { } building)
        {
            return await NoResultAsync(id, position, context);
        }

        var namesakes = new BuildingQuery { Text = building.Id, Group = BuildingGroup.Screened, Limit = int.MaxValue };
        var screened = building.Range is null ? null : await context.OwnJobs().BuildingsAsync(id, namesakes, context.RequestAborted);
        using var json = new MemoryStream();
        ResultsJson.WriteOne(building, screened?.Items.FirstOrDefault(row => row.Position == position)?.Rank, json);
        await AuditLog.RecordAsync(context, AuditAction.Download, id, $"result of {building.Id}");
        return TypedResults.Bytes(json.ToArray(), Downloads.JsonType);
    }

    private static async Task<IResult> WorkbookAsync(Guid id, int position, HttpContext context)
    {
        var jobs = context.OwnJobs();
        if (await jobs.FindBuildingAsync(id, position, context.RequestAborted) is not { } building)
        {
            return await NoResultAsync(id, position, context);
        }

        if (await Downloads.WorkbookAsync(context, id, position, building.Id) is { } workbook)
        {
            return workbook;
        }

        if (await jobs.RequestDetailAsync(id, position, context.RequestAborted) is { State: DetailState.Unavailable } detail)
        {
            return Conflict($"This building has no workbook. {detail.Reason}");
        }

        context.Response.Headers.RetryAfter = "2";
        return TypedResults.Accepted(context.Request.Path.Value);
    }

    private static async Task<ProblemHttpResult> NoResultAsync(Guid id, int position, HttpContext context) =>
        await context.OwnJobs().FindAsync(id, context.RequestAborted) switch
        {
            null => NoSuchJob(id),
            { Status: not JobStatus.Queued } job when position < 0 || position >= job.Buildings.Total =>
                NotFound($"building at position {position}. The job has {job.Buildings.Total}, counted from 0"),
            { FinishedAt: null } => Conflict("The building has not been assessed yet. Ask again later."),
            _ => Conflict("The job ended before this building was assessed."),
        };

    private static BuildingGroup? Named(string? group) => string.IsNullOrEmpty(group) ? null
        : Groups.TryGetValue(group, out var known) ? known
        : throw new BadHttpRequestException($"'group' must be one of {string.Join(", ", Groups.Keys)}.");

    private sealed record BuildingList(IReadOnlyList<BuildingRow> Buildings, int Total);
}
