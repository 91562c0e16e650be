using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Jobs;

[Authorize(Policies.Submitter)]
internal sealed class DeleteModel : OneJobPageModel
{
    public async Task<IActionResult> OnPostAsync()
    {
        if (await Jobs.DeleteAsync(Job.Id, Aborted))
        {
            await AuditAsync(AuditAction.Delete, Job.Id, Job.FileName);
        }

        return LocalRedirect("/jobs");
    }
}
