using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

/// <summary>Shown in place of any page's empty refusal. It changes nothing, so it takes the refused POST without a token.</summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class RefusedModel(WebSettings settings) : PageModel
{
    public string Heading { get; private set; } = "";

    public string Reason { get; private set; } = "";

    public override void OnPageHandlerSelected(PageHandlerSelectedContext context)
    {
        Response.StatusCode = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode ?? StatusCodes.Status404NotFound;
        (Heading, Reason) = Response.StatusCode switch
        {
            StatusCodes.Status404NotFound => ("Not found", "There is nothing at this address. If it was a job, it may have been deleted."),
            StatusCodes.Status400BadRequest or StatusCodes.Status413PayloadTooLarge when Request.ContentLength > settings.MaxUploadBytes =>
                ("Too large", $"The file is over this service's limit of {settings.MaxUploadMb} MB. Split the portfolio, and upload each part."),
            StatusCodes.Status400BadRequest => ("That did not work", "The form may have been open too long. Go back, reload the page and try again."),
            StatusCodes.Status403Forbidden => ("Not allowed", "Your role does not allow this."),
            StatusCodes.Status429TooManyRequests => ("Please wait", "Try again in a minute."),
            _ => ("That did not work", "Go back, reload the page and try again."),
        };
        Reason = Refusal.ReasonOf(HttpContext) ?? Reason;
    }
}
