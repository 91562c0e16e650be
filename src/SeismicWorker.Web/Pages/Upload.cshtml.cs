using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Web.Access;
using SeismicWorker.Web.Api;

namespace SeismicWorker.Web.Pages;

[Authorize(Policies.Submitter)]
internal sealed class UploadModel(WebSettings settings) : JobsPageModel
{
    public string? Refusal { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        try
        {
            var upload = await Upload.ReadAsync(Request, settings, Aborted);
            var job = await Jobs.SubmitInPersonAsync(upload.FileName, upload.Content, Aborted);
            await AuditAsync(AuditAction.Upload, job.Id, job.FileName);
            return await ShowOnceReadAsync(job.Id);
        }
        catch (BadHttpRequestException refusal)
        {
            Refusal = Request.HasFormContentType && Request.Form.Files.Count == 0 ? "Choose a file first." : refusal.Message;
            Response.StatusCode = refusal.StatusCode;
            return Page();
        }
    }

    public async Task<IActionResult> OnPostExampleAsync(string? name) =>
        name is EmbeddedFiles.CouncilList or EmbeddedFiles.Portfolio ? await SubmitExampleAsync(name) : NotFound();

    private async Task<IActionResult> SubmitExampleAsync(string name)
    {
        var job = (await Jobs.SubmitAsync(name, EmbeddedFiles.Read(name), null, Aborted))!;
        await AuditAsync(AuditAction.Upload, job.Id, job.FileName);
        return LocalRedirect($"/jobs/{job.Id}");
    }
}
