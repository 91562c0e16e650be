using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Choices;

[Authorize(Policies.Submitter)]
[RequestSizeLimit(WebSettings.SmallRequestBytes)]
internal sealed class RememberedModel : JobsPageModel
{
    public List<RememberedChoice> Choices { get; private set; } = [];

    public async Task OnGetAsync() => Choices =
    [
        .. (await Jobs.Choices.ListAsync(Aborted)).OrderBy(choice => Subjects.Of(choice.Row), StringComparer.Ordinal),
    ];

    public Task<IActionResult> OnPostForgetAsync(Guid id) => ForgetAsync([id]);

    public async Task<IActionResult> OnPostForgetAllAsync() => await ForgetAsync((await Jobs.Choices.ListAsync(Aborted)).Select(choice => choice.Id));

    private async Task<IActionResult> ForgetAsync(IEnumerable<Guid> ids)
    {
        if (await Jobs.Choices.ForgetAsync(ids, CancellationToken.None) is { Count: > 0 } forgotten)
        {
            await AuditLog.RecordAsync(HttpContext, AuditAction.ForgetChoices, null, ColumnWords.Summary(forgotten));
        }

        return LocalRedirect("/choices");
    }
}
