using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Gathers a job's results into its workbook and results.json.</summary>
internal sealed class WriteReports(JobStore jobs, Database database) : IStepHandler
{
    public string Kind => StepKind.Assemble;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var job = (await jobs.FindAsync(step.JobId, cancellation))!;
        var results = await database.RunAsync(connection => BuildingTable.ResultsAsync(connection, job.Id), cancellation);
        var report = new PortfolioReport(job.FileName, results, job.Problems);
        byte[] workbook = await OwnThread.RunAsync(() => Bytes(report, PortfolioWorkbook.Write), cancellation);
        byte[] json = await OwnThread.RunAsync(() => Bytes(report, ResultsJson.Write), cancellation);
        return async transaction =>
        {
            await JobTable.AddFileAsync(transaction, job.Id, JobFiles.Report, workbook);
            await JobTable.AddFileAsync(transaction, job.Id, JobFiles.Results, json);
            await JobTable.MoveAsync(transaction, job.Id, JobStatus.Completed);
        };
    }

    public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        var problem = Problem.Error(null, null, $"The report could not be written in {StepRunner.MostAttempts} attempts.",
            "Give the service's operator this job's id, or use 'seismic assess'.");
        return Task.FromResult<StepOutcome?>(transaction => JobTable.MoveAsync(transaction, step.JobId, JobStatus.Failed, [problem]));
    }

    private static byte[] Bytes(PortfolioReport report, Action<PortfolioReport, Stream> write)
    {
        using var stream = new MemoryStream();
        write(report, stream);
        return stream.ToArray();
    }
}
