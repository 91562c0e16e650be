using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages;

/// <summary>A job's files, for a browser that has signed in. One that is not ready leads to the page that shows its progress.</summary>
internal static class DownloadRoutes
{
    public static void MapDownloads(this IEndpointRouteBuilder routes)
    {
        routes.MapReport(JobFiles.Report, Downloads.WorkbookType);
        routes.MapReport(JobFiles.Results, Downloads.JsonType);
        routes.MapGet("/jobs/{id:guid}/buildings/{position:int}/workbook.xlsx", WorkbookAsync);
    }

    private static void MapReport(this IEndpointRouteBuilder routes, string name, string contentType) =>
        routes.MapGet($"/jobs/{{id:guid}}/{name}", async (Guid id, HttpContext context) =>
            await Downloads.JobFileAsync(context, id, name, contentType)
            ?? (await context.OwnJobs().FindAsync(id, context.RequestAborted) is null ? Results.NotFound() : Results.LocalRedirect($"/jobs/{id}")));

    private static async Task<IResult> WorkbookAsync(Guid id, int position, HttpContext context) =>
        await context.OwnJobs().FindBuildingAsync(id, position, context.RequestAborted) is { } building
            ? await Downloads.WorkbookAsync(context, id, position, building.Id) ?? Results.LocalRedirect($"/jobs/{id}/buildings/{position}")
            : Results.NotFound();
}
