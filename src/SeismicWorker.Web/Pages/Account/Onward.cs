using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace SeismicWorker.Web.Pages.Account;

/// <summary>Carries the page that someone asked for through signing in. It is never on another site.</summary>
internal static class Onward
{
    public static QueryString OnwardQuery(this PageModel page) => Asked(page) is { } next ? QueryString.Create("next", next) : QueryString.Empty;

    public static LocalRedirectResult GoOnward(this PageModel page) => new(Asked(page) ?? "/");

    private static string? Asked(PageModel page) =>
        page.Request.Query["next"] is [{ } next] && page.Url.IsLocalUrl(next) && !next.AsSpan().ContainsAnyExceptInRange('!', '~') ? next : null;
}
