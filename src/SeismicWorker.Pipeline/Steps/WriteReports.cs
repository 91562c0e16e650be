using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Gathers a job's results into its workbook and results.json.</summary>
internal sealed class WriteReports(Database database, Calculations calculations, PipelineSettings settings) : IStepHandler
{
    public string Kind => StepKind.Assemble;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var job = await database.RunAsync(connection => JobTable.FindAsync(connection, step.JobId), cancellation)
            ?? throw new OperationCanceledException("The job has been deleted.");
        var summaries = await database.RunAsync(connection => BuildingTable.SummariesAsync(connection, job.Id), cancellation);
        var report = new PortfolioReport(job.FileName, summaries, job.Problems);
        var json = await calculations.RunAsync(token => WriteJson(job.Id, report, token), settings.StepTime, cancellation);
        var workbook = await calculations.RunAsync(
            _ => StoredFile.Of(stream => PortfolioWorkbook.Write(report, stream)), settings.StepTime, cancellation);
        return async transaction =>
        {
            await FileTable.AddAsync(transaction, job.Id, JobFiles.Report, workbook);
            await FileTable.AddAsync(transaction, job.Id, JobFiles.Results, json);
            await JobTable.MoveAsync(transaction, job.Id, JobStatus.Completed);
        };
    }

    public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        var problem = Problem.Error(null, null, $"The report could not be written in {StepRunner.MostAttempts} attempts.",
            "Give the service's operator this job's id, or use 'seismic assess'.");
        return Task.FromResult<StepOutcome?>(transaction => JobTable.MoveAsync(transaction, step.JobId, JobStatus.Failed, [problem]));
    }

    private StoredFile WriteJson(Guid jobId, PortfolioReport summaries, CancellationToken cancellation)
    {
        // This is a thread of its own, so it may block.
        var results = new ResultsWithInputs(summaries.Buildings, (first, count) =>
            database.RunAsync(connection => BuildingTable.InputsAsync(connection, jobId, first, count), cancellation).GetAwaiter().GetResult());
        return StoredFile.Packed(stream => ResultsJson.Write(summaries with { Buildings = results }, stream));
    }
}
