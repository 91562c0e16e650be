using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Admin;

internal sealed class KeysModel(Administration own) : AdminPage
{
    public List<AccessKey> Keys { get; private set; } = [];

    public NewKey? Made { get; private set; }

    public Guid? OwnKeyId => HttpContext.Holder().Id;

    public async Task OnGetAsync() => Keys = await own.KeysAsync(HttpContext);

    public async Task OnPostAsync(string? name, string? role)
    {
        await TryAsync(async () => Made = await own.CreateKeyAsync(HttpContext, name, role));
        await OnGetAsync();
    }

    public async Task<IActionResult> OnPostRevokeAsync(Guid id) => await own.RevokeKeyAsync(HttpContext, id) ? RedirectToPage() : NotFound();
}
