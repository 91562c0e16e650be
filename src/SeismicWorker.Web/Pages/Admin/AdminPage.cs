using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Admin;

[Authorize(Policies.Admin)]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal abstract class AdminPage : PageModel
{
    public string? Error { get; private set; }

    /// <summary>Makes a change, or keeps the reason for its refusal to show beside the form.</summary>
    protected async Task TryAsync(Func<Task> change)
    {
        try
        {
            await change();
        }
        catch (BadHttpRequestException refusal)
        {
            Error = refusal.Message;
            Response.StatusCode = refusal.StatusCode;
        }
    }
}
