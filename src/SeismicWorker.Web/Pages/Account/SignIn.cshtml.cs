using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

[AllowAnonymous]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal sealed class SignInModel(KeyCheck keys, Sessions sessions, WebSettings settings) : PageModel
{
    public string? Error { get; private set; }

    public bool HasProvider => settings.Provider is not null;

    public QueryString Onward => this.OnwardQuery();

    public void OnGet(string? failed) => Error = failed switch
    {
        ProviderSignIn.Failed => "Signing in with your work account did not work. Try again, or tell whoever runs this service.",
        ProviderSignIn.Unverified => "Your work account has no verified email address. Verify it there, or sign in with an access key.",
        _ => null,
    };

    public async Task<IActionResult> OnPostAsync([FromForm] string? key)
    {
        var (holder, isThrottled) = await keys.CheckAsync(HttpContext, key?.Trim() ?? "");
        if (holder is null)
        {
            Error = isThrottled ? KeyGuesses.TooMany : "That key is not known, or has been revoked. Check that you copied all of it.";
            Response.StatusCode = isThrottled ? StatusCodes.Status429TooManyRequests : StatusCodes.Status400BadRequest;
            return Page();
        }

        await sessions.OpenForKeyAsync(HttpContext, holder);
        return this.GoOnward();
    }
}
