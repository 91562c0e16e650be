using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.Logging;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

[AllowAnonymous]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal sealed partial class ProviderModel(WebSettings settings, ILogger<ProviderModel> logger) : PageModel
{
    public async Task<IActionResult> OnGetAsync()
    {
        if (settings.Provider is null)
        {
            return NotFound();
        }

        try
        {
            var afterwards = new AuthenticationProperties { RedirectUri = $"/sign-in/organisation{this.OnwardQuery()}" };
            await HttpContext.ChallengeAsync(ProviderSignIn.Scheme, afterwards);
            return new EmptyResult();
        }
        catch (InvalidOperationException fault)
        {
            LogUnreachable(logger, fault);
            return LocalRedirect($"{Sessions.SignInPath}?failed={ProviderSignIn.Failed}");
        }
    }

    [LoggerMessage(LogLevel.Error, "The provider at SEISMIC_OIDC_AUTHORITY cannot be used")]
    private static partial void LogUnreachable(ILogger logger, Exception fault);
}
