using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Pages.Jobs;

internal sealed class ProblemsModel : OneJobPageModel
{
    public Paged<Problem> Problems { get; private set; } = new([], 0);

    public Pager Pager { get; private set; } = null!;

    public async Task OnGetAsync(int offset)
    {
        offset = Math.Max(offset, 0);
        Problems = await Jobs.ProblemsAsync(Job.Id, offset, Pager.Size, Aborted) ?? Problems;
        Pager = new("problems", offset, Problems.Total, start => $"{JobPath}/problems?offset={start}");
    }
}
