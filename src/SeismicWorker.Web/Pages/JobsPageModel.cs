using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages;

/// <summary>A page that sees the jobs of the caller's organisation, and no others.</summary>
internal abstract class JobsPageModel : PageModel
{
    private const int MostLooks = 15;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(200);

    /// <summary>It only hides buttons. The pages behind them have their own policy.</summary>
    public bool CanSubmit => HttpContext.Caller().Can(Role.Submitter);

    protected OrganisationJobs Jobs => HttpContext.OwnJobs();

    protected CancellationToken Aborted => HttpContext.RequestAborted;

    // Razor Pages would render the page, with nothing loaded, for a method that has no handler.
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (context.HandlerMethod is null && !HttpMethods.IsGet(Request.Method))
        {
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
        }
    }

    protected Task AuditAsync(AuditAction action, Guid jobId, string? subject) => AuditLog.RecordAsync(HttpContext, action, jobId, subject);

    /// <summary>Gives a worker a moment to read the upload, so that any question about it comes next, with no need to refresh.</summary>
    protected async Task<IActionResult> ShowOnceReadAsync(Guid jobId)
    {
        for (int look = 0; look < MostLooks && await Jobs.FindAsync(jobId, Aborted) is { Status: JobStatus.Queued }; look++)
        {
            await Task.Delay(BetweenLooks, Aborted);
        }

        return LocalRedirect($"/jobs/{jobId}");
    }
}
