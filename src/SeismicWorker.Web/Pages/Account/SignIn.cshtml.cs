using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

[AllowAnonymous]
[RequestSizeLimit(16 * 1024)]
internal sealed class SignInModel(KeyCheck keys, Sessions sessions) : PageModel
{
    public string? Error { get; private set; }

    public async Task<IActionResult> OnPostAsync([FromForm] string? key, string? next)
    {
        var (holder, isThrottled) = await keys.CheckAsync(HttpContext, key?.Trim() ?? "");
        if (holder is null)
        {
            Error = isThrottled ? KeyGuesses.TooMany : "That key is not known, or has been revoked. Check that you copied all of it.";
            Response.StatusCode = isThrottled ? StatusCodes.Status429TooManyRequests : StatusCodes.Status400BadRequest;
            return Page();
        }

        await sessions.OpenForKeyAsync(HttpContext, holder);
        return LocalRedirect(Url.IsLocalUrl(next) ? next : "/");
    }
}
