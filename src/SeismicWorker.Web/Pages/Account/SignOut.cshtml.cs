using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

[AllowAnonymous]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal sealed class SignOutModel(Sessions sessions) : PageModel
{
    public async Task<IActionResult> OnPostAsync()
    {
        await sessions.CloseAsync(HttpContext);
        return LocalRedirect(Sessions.SignInPath);
    }
}
