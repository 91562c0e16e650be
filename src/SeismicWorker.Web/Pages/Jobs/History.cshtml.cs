using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Pages.Jobs;

internal sealed class HistoryModel : JobsPageModel
{
    public JobPage Listed { get; private set; } = null!;

    public async Task OnGetAsync(Guid? after) => Listed = await Jobs.ListAsync(Pager.Size, after, Aborted);
}
