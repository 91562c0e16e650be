using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Turns an upload into buildings, and shares them out in chunks.</summary>
internal sealed class ReadPortfolio(JobStore jobs, PipelineSettings settings) : IStepHandler
{
    public string Kind => StepKind.Read;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var job = await jobs.FindAsync(step.JobId, cancellation);
        using var upload = new MemoryStream((await jobs.FindFileAsync(step.JobId, JobFiles.Upload, cancellation))!);
        try
        {
            var portfolio = await OwnThread.RunAsync(() => PortfolioReader.Read(upload, job!.FileName), cancellation);
            return Share(step.JobId, portfolio);
        }
        catch (PortfolioException unreadable)
        {
            return transaction => JobTable.MoveAsync(transaction, step.JobId, JobStatus.Failed, unreadable.Problems);
        }
    }

    public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        var problem = Problem.Error(null, null, $"The upload could not be read in {StepRunner.MostAttempts} attempts.",
            "Check the file with 'seismic validate'. If it passes, give the service's operator this job's id.");
        return Task.FromResult<StepOutcome?>(transaction => JobTable.MoveAsync(transaction, step.JobId, JobStatus.Failed, [problem]));
    }

    private StepOutcome Share(Guid jobId, Portfolio portfolio) => async transaction =>
    {
        int chunks = await BuildingTable.AddAsync(transaction, jobId, portfolio.Entries, settings.ChunkSize);
        await JobTable.MoveAsync(transaction, jobId, JobStatus.Assessing, portfolio.Problems);

        // Even with no buildings there is a chunk, since it is the last chunk that calls for the report.
        await StepTable.AddAsync(transaction, jobId, StepKind.Assess, Math.Max(chunks, 1));
    };
}
