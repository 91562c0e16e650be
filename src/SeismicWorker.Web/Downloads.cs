using Microsoft.AspNetCore.Http;
using SeismicWorker.Reports;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web;

/// <summary>A job's files, for the API and the pages alike. Each is audited, and is null if the caller's organisation has no such file.</summary>
internal static class Downloads
{
    public const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public const string JsonType = "application/json";

    public static async Task<IResult?> JobFileAsync(HttpContext context, Guid id, string name, string contentType)
    {
        if (await context.OwnJobs().OpenFileAsync(id, name, context.RequestAborted) is not { } content)
        {
            return null;
        }

        await AuditLog.RecordAsync(context, AuditAction.Download, id, name);
        return TypedResults.File(content, contentType, name);
    }

    public static async Task<IResult?> WorkbookAsync(HttpContext context, Guid id, int position, string buildingId)
    {
        if (await context.OwnJobs().FindWorkbookAsync(id, position, context.RequestAborted) is not { } content)
        {
            return null;
        }

        string name = BuildingFileNames.For([buildingId])[0];
        await AuditLog.RecordAsync(context, AuditAction.Download, id, name);
        return TypedResults.File(content, WorkbookType, name);
    }
}
