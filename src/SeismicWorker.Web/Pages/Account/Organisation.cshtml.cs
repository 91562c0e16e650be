using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Account;

/// <summary>Any admin can add any address, so no one enters an organisation that they have not themselves chosen.</summary>
[AllowAnonymous]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal sealed class OrganisationModel(MemberStore members, Sessions sessions, WebSettings settings) : PageModel
{
    public string? Email { get; private set; }

    public List<Membership> Memberships { get; private set; } = [];

    public QueryString Onward => this.OnwardQuery();

    public async Task<IActionResult> OnGetAsync()
    {
        if ((Email = await ProvenAsync()) is null)
        {
            return LocalRedirect(Sessions.SignInPath);
        }

        Memberships = [.. await members.MembershipsAsync(Email, HttpContext.RequestAborted)];
        return Memberships is [{ Joined: true } only] ? await OnPostAsync(only.Id) : Page();
    }

    public async Task<IActionResult> OnPostAsync(Guid member)
    {
        if (await ProvenAsync() is not { } email || await members.JoinAsync(member, email, HttpContext.RequestAborted) is not { } holder)
        {
            return LocalRedirect(Sessions.SignInPath);
        }

        await HttpContext.SignOutAsync(ProviderSignIn.ProvenScheme);
        await sessions.OpenForMemberAsync(HttpContext, holder);
        return this.GoOnward();
    }

    private async Task<string?> ProvenAsync() => settings.Provider is null ? null : await ProviderSignIn.ProvenEmailAsync(HttpContext);
}
