using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Pages.Jobs;

internal sealed class JobModel : OneJobPageModel
{
    private const int ProblemsShown = 5;

    public static IReadOnlyList<string> Grades { get; } = ["E", "D", "C", "B", "A", "A+"];

    public Paged<Problem> Problems { get; private set; } = new([], 0);

    public BuildingQuery Filter { get; private set; } = new();

    public bool IsFiltered => Filter is not { Text: null, Grade: null, Mode: null, Group: null };

    /// <summary>A table for each kind of result that matches, so that a range is never ranked among ratings.</summary>
    public List<ResultTable> Tables { get; } = [];

    public JobReading? Reading { get; private set; }

    public async Task<IActionResult> OnGetAsync(string? text, string? grade, string? mode, BuildingGroup? group, int offset)
    {
        Reading = await Jobs.FindReadingAsync(Job.Id, Aborted);
        if (Reading is { IsAsking: true } && CanSubmit && Job.Status != JobStatus.Cancelled)
        {
            return LocalRedirect($"{JobPath}/columns");
        }

        await LoadAsync(text, grade, mode, group, offset);
        return Page();
    }

    private async Task LoadAsync(string? text, string? grade, string? mode, BuildingGroup? group, int offset)
    {
        Problems = await Jobs.ProblemsAsync(Job.Id, 0, ProblemsShown, Aborted) ?? Problems;
        Filter = new() { Text = text?.Trim(), Grade = grade, Mode = mode, Group = group, Offset = Math.Max(offset, 0), Limit = Pager.Size };

        // The ranks of an unfinished job would mislead: its worst building may be still to come.
        if (Job.Status != JobStatus.Completed)
        {
            return;
        }

        foreach (var each in Enum.GetValues<BuildingGroup>().Where(each => group is null || each == group))
        {
            if (await Jobs.BuildingsAsync(Job.Id, Filter with { Group = each }, Aborted) is { Total: > 0 } rows)
            {
                Tables.Add(new(JobPath, each, rows, new Pager($"{each} buildings", Filter.Offset, rows.Total, start => Link(each, start))));
            }
        }
    }

    private string Link(BuildingGroup group, int offset)
    {
        KeyValuePair<string, string?>[] query =
            [new("text", Filter.Text), new("grade", Filter.Grade), new("mode", Filter.Mode), new("group", $"{group}"), new("offset", $"{offset}")];
        return $"{JobPath}{QueryString.Create(query.Where(part => part.Value is not null))}#buildings";
    }
}

internal sealed record ResultTable(string JobPath, BuildingGroup Group, Paged<BuildingRow> Rows, Pager Pager)
{
    public string Link(BuildingRow row) => $"{JobPath}/buildings/{row.Position}";
}
