using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Gathers a job's results into its workbook and results.json.</summary>
internal sealed class WriteReports(Database database, Calculations calculations, PipelineSettings settings) : IStepHandler
{
    private const int InputsAtOnce = 100;

    public string Kind => StepKind.Assemble;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var job = await database.RunAsync(connection => JobTable.FindAsync(connection, step.JobId), cancellation)
            ?? throw new OperationCanceledException("The job has been deleted.");
        var summaries = await database.RunAsync(connection => BuildingTable.SummariesAsync(connection, job.Id), cancellation);
        var headings = await database.RunAsync(connection => ReadingTable.HeadingsAsync(connection, job.Id), cancellation);
        var report = new PortfolioReport(job.FileName, summaries, job.Problems) { Headings = headings };
        var workbook = calculations.RunAsync(_ => StoredFile.Of(stream => PortfolioWorkbook.Write(report, stream)), settings.StepTime, cancellation);
        var json = calculations.RunAsync(
            token => StoredFile.Packed(stream => ResultsJson.Write(report, WithInputs(job.Id, summaries, token), stream)),
            settings.StepTime,
            cancellation);
        await Task.WhenAll(workbook, json);
        return async transaction =>
        {
            await FileTable.AddAsync(transaction, job.Id, JobFiles.Report, await workbook);
            await FileTable.AddAsync(transaction, job.Id, JobFiles.Results, await json);
            await JobTable.MoveAsync(transaction, job.Id, JobStatus.Completed);
        };
    }

    public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        var problem = Problem.Error(null, null, $"The report could not be written in {StepRunner.MostAttempts} attempts.",
            "Give the service's operator this job's id, or use 'seismic assess'.");
        return Task.FromResult<StepOutcome?>(transaction => JobTable.MoveAsync(transaction, step.JobId, JobStatus.Failed, [problem]));
    }

    /// <summary>The inputs are most of a job's bulk, so they are fetched a few at a time as they are written, and not kept.</summary>
    private IEnumerable<BuildingResult> WithInputs(Guid jobId, List<BuildingResult> summaries, CancellationToken cancellation)
    {
        for (int first = 0; first < summaries.Count; first += InputsAtOnce)
        {
            // This is a thread of its own, so it may block.
            string[] inputs =
            [
                .. database.RunAsync(connection => BuildingTable.InputsAsync(connection, jobId, first, InputsAtOnce), cancellation)
                    .GetAwaiter().GetResult(),
            ];
            for (int index = first; index < Math.Min(first + InputsAtOnce, summaries.Count); index++)
            {
                yield return StoredBuilding.WithInput(summaries[index], inputs[index - first]);
            }
        }
    }
}
