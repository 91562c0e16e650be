using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Admin;

internal sealed class MembersModel(Administration own, WebSettings settings) : AdminPage
{
    public List<Member> Members { get; private set; } = [];

    public bool HasProvider => settings.Provider is not null;

    public async Task OnGetAsync() => Members = await own.MembersAsync(HttpContext);

    public async Task<IActionResult> OnPostAsync(string? email, string? role)
    {
        await TryAsync(() => own.SetMemberAsync(HttpContext, email, role));
        await OnGetAsync();
        return Error is null ? RedirectToPage() : Page();
    }

    public async Task<IActionResult> OnPostRemoveAsync(Guid id) => await own.RemoveMemberAsync(HttpContext, id) ? RedirectToPage() : NotFound();
}
