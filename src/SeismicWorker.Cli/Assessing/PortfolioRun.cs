using System.Collections.Concurrent;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios;
using SeismicWorker.Reports;

namespace SeismicWorker.Cli.Assessing;

/// <summary>Assesses every building on all cores. Only the summaries are kept, so memory does not grow with the working.</summary>
/// <param name="workbooks">Null to write none.</param>
internal sealed class PortfolioRun(IReadOnlyList<PortfolioEntry> entries, IReadOnlyList<string> workbookNames, WorkbookFolder? workbooks)
{
    private readonly ConcurrentQueue<string> unwritten = new();

    /// <summary>Why each missing workbook is missing.</summary>
    public IReadOnlyCollection<string> Unwritten => unwritten;

    /// <summary>The results, in the order of the entries.</summary>
    public async Task<IReadOnlyList<BuildingResult>> AssessAsync(Action finishedOne, CancellationToken cancellation)
    {
        var results = new BuildingResult[entries.Count];
        await Parallel.ForAsync(0, entries.Count, cancellation, (index, token) =>
        {
            var result = entries[index].Assess(workbooks is null ? AssessmentDepth.Summary : AssessmentDepth.FullWithSensitivity, token);
            if (workbooks is not null && result.Rating is not null)
            {
                WriteWorkbook(workbooks, workbookNames[index], result);
            }

            results[index] = result with { Detail = null };
            finishedOne();
            return ValueTask.CompletedTask;
        });
        return results;
    }

    private void WriteWorkbook(WorkbookFolder folder, string name, BuildingResult result)
    {
        try
        {
            using var content = new MemoryStream();
            BuildingWorkbook.Write(result, content);
            folder.Write(name, content.ToArray());
        }
        catch (Exception failure)
        {
            // One lost workbook must not cost the scores of the whole portfolio.
            unwritten.Enqueue($"building {result.Id} has no workbook. {failure.Message}");
        }
    }
}
