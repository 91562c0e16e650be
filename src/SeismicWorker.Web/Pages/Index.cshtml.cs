using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Pages;

internal sealed class IndexModel : JobsPageModel
{
    private const int Listed = 5;

    public JobPage Latest { get; private set; } = null!;

    public async Task OnGetAsync() => Latest = await Jobs.ListAsync(Listed, null, Aborted);
}
