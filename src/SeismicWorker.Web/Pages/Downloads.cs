using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Reports;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages;

/// <summary>A job's files, for a browser that has signed in.</summary>
internal static class Downloads
{
    public const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static void MapDownloads(this IEndpointRouteBuilder routes)
    {
        routes.MapReport(JobFiles.Report, WorkbookType);
        routes.MapReport(JobFiles.Results, "application/json");
        routes.MapGet("/jobs/{id:guid}/buildings/{position:int}/workbook.xlsx", WorkbookAsync);
    }

    private static void MapReport(this IEndpointRouteBuilder routes, string name, string contentType) =>
        routes.MapGet($"/jobs/{{id:guid}}/{name}", async (Guid id, HttpContext context, JobStore store) =>
        {
            var jobs = store.For(context.Caller().OrganisationId);
            if (await jobs.OpenFileAsync(id, name, context.RequestAborted) is not { } content)
            {
                return await jobs.FindAsync(id, context.RequestAborted) is null ? Results.NotFound() : Results.LocalRedirect($"/jobs/{id}");
            }

            await AuditLog.RecordAsync(context, AuditAction.Download, id, name);
            return Results.File(content, contentType, name);
        });

    private static async Task<IResult> WorkbookAsync(Guid id, int position, HttpContext context, JobStore store)
    {
        var jobs = store.For(context.Caller().OrganisationId);
        if (await jobs.FindBuildingAsync(id, position, context.RequestAborted) is not { } building)
        {
            return Results.NotFound();
        }

        // The building's page asks a worker for the workbook, and shows when it is ready.
        if (await jobs.FindWorkbookAsync(id, position, context.RequestAborted) is not { } content)
        {
            return Results.LocalRedirect($"/jobs/{id}/buildings/{position}");
        }

        string name = BuildingFileNames.For([building.Id])[0];
        await AuditLog.RecordAsync(context, AuditAction.Download, id, name);
        return Results.File(content, WorkbookType, name);
    }
}
