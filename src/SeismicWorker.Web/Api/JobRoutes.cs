using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Api;

internal static class JobRoutes
{
    private const string Root = "/api/v1/jobs";
    private const int ListLength = 100;
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static void MapJobs(this IEndpointRouteBuilder routes)
    {
        var jobs = routes.MapGroup(Root);
        jobs.MapPost("", SubmitAsync);
        jobs.MapGet("", ListAsync);
        jobs.MapGet("{id:guid}", FindAsync);
        jobs.MapGet($"{{id:guid}}/{JobFiles.Report}", (Guid id, JobStore store, CancellationToken cancellation) =>
            DownloadAsync(id, JobFiles.Report, WorkbookType, store, cancellation));
        jobs.MapGet($"{{id:guid}}/{JobFiles.Results}", (Guid id, JobStore store, CancellationToken cancellation) =>
            DownloadAsync(id, JobFiles.Results, "application/json", store, cancellation));
    }

    private static async Task<Results<Accepted<Job>, ProblemHttpResult>> SubmitAsync(
        HttpRequest request, JobStore store, WebSettings settings, CancellationToken cancellation)
    {
        try
        {
            var upload = await Upload.ReadAsync(request, settings, cancellation);
            return await store.SubmitAsync(upload.FileName, upload.Content, upload.IdempotencyKey, cancellation) is { } job
                ? TypedResults.Accepted($"{Root}/{job.Id}", job)
                : Problem(StatusCodes.Status422UnprocessableEntity, "This Idempotency-Key was used for a different file. Use a new one.");
        }
        catch (BadHttpRequestException refusal)
        {
            return Problem(refusal.StatusCode, refusal.Message);
        }
    }

    private static async Task<Ok<JobList>> ListAsync(JobStore store, CancellationToken cancellation) =>
        TypedResults.Ok(new JobList(await store.ListAsync(ListLength, cancellation)));

    private static async Task<Results<Ok<Job>, ProblemHttpResult>> FindAsync(Guid id, JobStore store, CancellationToken cancellation) =>
        await store.FindAsync(id, cancellation) is { } job ? TypedResults.Ok(job) : NoSuchJob(id);

    private static async Task<Results<FileContentHttpResult, ProblemHttpResult>> DownloadAsync(
        Guid id, string name, string contentType, JobStore store, CancellationToken cancellation) =>
        await store.FindAsync(id, cancellation) switch
        {
            null => NoSuchJob(id),
            { Status: JobStatus.Completed } => TypedResults.File((await store.FindFileAsync(id, name, cancellation))!, contentType, name),
            { Status: JobStatus.Failed } => Problem(StatusCodes.Status409Conflict, $"The job failed, so it has no {name}. {Root}/{id} says why."),
            _ => Problem(StatusCodes.Status409Conflict, $"The job has not finished. Ask again once the status at {Root}/{id} is 'completed'."),
        };

    private static ProblemHttpResult NoSuchJob(Guid id) => Problem(StatusCodes.Status404NotFound, $"There is no job {id}.");

    private static ProblemHttpResult Problem(int status, string detail) => TypedResults.Problem(detail, statusCode: status);

    private sealed record JobList(IReadOnlyList<Job> Jobs);
}
