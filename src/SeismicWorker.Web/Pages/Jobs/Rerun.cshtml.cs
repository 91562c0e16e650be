using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Jobs;

[Authorize(Policies.Submitter)]
internal sealed class RerunModel : OneJobPageModel
{
    public async Task<IActionResult> OnPostAsync()
    {
        if (await Jobs.RerunAsync(Job.Id, Aborted) is not { } again)
        {
            return NotFound();
        }

        await AuditAsync(AuditAction.Rerun, again.Id, again.FileName);
        return LocalRedirect($"/jobs/{again.Id}");
    }
}
