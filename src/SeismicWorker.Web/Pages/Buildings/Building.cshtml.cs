using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Reports;

namespace SeismicWorker.Web.Pages.Buildings;

internal sealed class BuildingModel : OneJobPageModel
{
    public BuildingResult Building { get; private set; } = null!;

    /// <summary>Null unless the building is rated. A worker makes it when the page is first opened.</summary>
    public BuildingDetail? Detail { get; private set; }

    public string Path { get; private set; } = "";

    public async Task<IActionResult> OnGetAsync(int position)
    {
        if (await Jobs.FindBuildingAsync(Job.Id, position, Aborted) is not { } building)
        {
            return NotFound();
        }

        (Building, Path) = (building, $"{JobPath}/buildings/{position}");
        Detail = building.Governing is null ? null : await Jobs.RequestDetailAsync(Job.Id, position, Aborted);
        return Page();
    }
}
