using Microsoft.AspNetCore.Mvc.Filters;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Pages;

/// <summary>A page about the job in its address. No handler runs unless that job is the organisation's.</summary>
internal abstract class OneJobPageModel : JobsPageModel
{
    public Job Job { get; private set; } = null!;

    public string JobPath => $"/jobs/{Job.Id}";

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (await Jobs.FindAsync(Guid.Parse((string)RouteData.Values["id"]!), Aborted) is not { } job)
        {
            context.Result = NotFound();
            return;
        }

        Job = job;
        await base.OnPageHandlerExecutionAsync(context, next);
    }
}
