using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Jobs;

[Authorize(Policies.Submitter)]
internal sealed class CancelModel : OneJobPageModel
{
    public async Task<IActionResult> OnPostAsync()
    {
        if (Job.FinishedAt is null && await Jobs.CancelAsync(Job.Id, Aborted) is { Status: JobStatus.Cancelled })
        {
            await AuditAsync(AuditAction.Cancel, Job.Id, Job.FileName);
        }

        return LocalRedirect(JobPath);
    }
}
