using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Web.Access;
using static SeismicWorker.Web.Api.Answers;

namespace SeismicWorker.Web.Api;

internal static class JobRoutes
{
    public static void MapJobs(this RouteGroupBuilder jobs)
    {
        jobs.MapGet("", ListAsync).Described("listJobs", "The organisation's jobs, newest first", 400);
        jobs.MapGet("{id:guid}", FindAsync).Described("getJob", "A job and its progress", 404);
        jobs.MapGet("{id:guid}/problems", ProblemsAsync).Described("listProblems", "The file's and the buildings' problems, errors first", 400, 404);
        MapDownload("getReport", JobFiles.Report, Downloads.WorkbookType);
        MapDownload("getResults", JobFiles.Results, Downloads.JsonType);

        var changes = jobs.MapGroup("").RequireAuthorization(Policies.Submitter).ProducesProblem(403);
        changes.MapPost("", SubmitAsync).Described("submitJob", "Upload a portfolio", 400, 413, 415, 422)
            .AddOpenApiOperationTransformer((operation, _, _) => DescribeUpload(operation));
        changes.MapPost("{id:guid}/cancel", CancelAsync).Described("cancelJob", "Stop a job. A finished one is returned unchanged", 404);
        changes.MapPost("{id:guid}/rerun", RerunAsync).Described("rerunJob", "Start a new job from the same upload", 404);
        changes.MapDelete("{id:guid}", DeleteAsync).Described("deleteJob", "Stop a job, and remove its upload, results and reports", 404);

        void MapDownload(string operation, string name, string type) => jobs
            .MapGet($"{{id:guid}}/{name}", (Guid id, HttpContext context) => DownloadAsync(id, name, type, context))
            .Described(operation, $"The {name} of a completed job", 404, 409)
            .Produces<Stream>(200, type);
    }

    private static async Task<Results<Accepted<Job>, ProblemHttpResult>> SubmitAsync(HttpContext context, WebSettings settings)
    {
        var upload = await Upload.ReadAsync(context.Request, settings, context.RequestAborted);
        if (await context.OwnJobs().SubmitAsync(upload.FileName, upload.Content, upload.IdempotencyKey, CancellationToken.None) is not { } job)
        {
            return Problem(StatusCodes.Status422UnprocessableEntity, "This Idempotency-Key was used for a different file. Use a new one.");
        }

        await AuditLog.RecordAsync(context, AuditAction.Upload, job.Id, job.FileName);
        return TypedResults.Accepted(AddressOf(job.Id), job);
    }

    private static async Task<Ok<JobPage>> ListAsync(int? limit, Guid? after, HttpContext context)
    {
        var page = await context.OwnJobs().ListAsync(Limit(limit), after, context.RequestAborted);

        // An empty page would pass for the end of the list.
        return page.Jobs is [] && after is { } last && await context.OwnJobs().FindAsync(last, context.RequestAborted) is null
            ? throw new BadHttpRequestException($"There is no job {last} to list after. If it has been deleted, start again without 'after'.")
            : TypedResults.Ok(page);
    }

    private static async Task<Results<Ok<Job>, ProblemHttpResult>> FindAsync(Guid id, HttpContext context) =>
        await context.OwnJobs().FindAsync(id, context.RequestAborted) is { } job ? TypedResults.Ok(job) : NoSuchJob(id);

    private static async Task<Results<Ok<ProblemList>, ProblemHttpResult>> ProblemsAsync(Guid id, int? offset, int? limit, HttpContext context) =>
        await context.OwnJobs().ProblemsAsync(id, Offset(offset), Limit(limit), context.RequestAborted) is { } page
            ? TypedResults.Ok(new ProblemList(page.Items, page.Total))
            : NoSuchJob(id);

    private static async Task<Results<Ok<Job>, ProblemHttpResult>> CancelAsync(Guid id, HttpContext context)
    {
        var job = await context.OwnJobs().CancelAsync(id, CancellationToken.None);
        if (job?.Status == JobStatus.Cancelled)
        {
            await AuditLog.RecordAsync(context, AuditAction.Cancel, id, job.FileName);
        }

        return job is null ? NoSuchJob(id) : TypedResults.Ok(job);
    }

    private static async Task<Results<Accepted<Job>, ProblemHttpResult>> RerunAsync(Guid id, HttpContext context)
    {
        if (await context.OwnJobs().RerunAsync(id, CancellationToken.None) is not { } job)
        {
            return NoSuchJob(id);
        }

        await AuditLog.RecordAsync(context, AuditAction.Rerun, job.Id, job.FileName);
        return TypedResults.Accepted(AddressOf(job.Id), job);
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> DeleteAsync(Guid id, HttpContext context)
    {
        if (await context.OwnJobs().FindAsync(id, context.RequestAborted) is not { } job)
        {
            return NoSuchJob(id);
        }

        // Recorded first, so that no job can go without a trace.
        await AuditLog.RecordAsync(context, AuditAction.Delete, id, job.FileName);
        await context.OwnJobs().DeleteAsync(id, CancellationToken.None);
        return TypedResults.NoContent();
    }

    private static async Task<IResult> DownloadAsync(Guid id, string name, string contentType, HttpContext context)
    {
        var job = await context.OwnJobs().FindAsync(id, context.RequestAborted);
        if (job?.Status == JobStatus.Completed && await Downloads.JobFileAsync(context, id, name, contentType) is { } file)
        {
            return file;
        }

        return job?.Status switch
        {
            null or JobStatus.Completed => NoSuchJob(id),
            JobStatus.Failed => Conflict($"The job failed, so it has no {name}. {AddressOf(id)} says why."),
            JobStatus.Cancelled => Conflict($"The job was cancelled, so it has no {name}. Rerun it to get one."),
            _ => Conflict($"The job has not finished. Ask again once the status at {AddressOf(id)} is 'completed'."),
        };
    }

    private static string AddressOf(Guid id) => $"{ApiRoutes.Root}/jobs/{id}";

    // The route reads its own form, to explain each refusal, so the form is described by hand.
    private static Task DescribeUpload(OpenApiOperation operation)
    {
        var text = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = HeaderToken.LongestLength };
        var form = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "file" },
            Properties = new Dictionary<string, IOpenApiSchema> { ["file"] = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } },
        };
        operation.Parameters = [new OpenApiParameter { Name = "Idempotency-Key", In = ParameterLocation.Header, Schema = text }];
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType> { ["multipart/form-data"] = new() { Schema = form } },
        };
        return Task.CompletedTask;
    }

    private sealed record ProblemList(IReadOnlyList<Problem> Problems, int Total);
}
