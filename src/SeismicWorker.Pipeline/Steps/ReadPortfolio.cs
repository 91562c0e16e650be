using Dapper;
using Npgsql;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Choices;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Turns an upload into buildings, and shares them out in chunks.</summary>
internal sealed class ReadPortfolio(Database database, Calculations calculations, PipelineSettings settings) : IStepHandler
{
    public string Kind => StepKind.Read;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var job = await database.RunAsync(connection => JobTable.FindAsync(connection, step.JobId), cancellation);
        var upload = await database.RunAsync(connection => FileTable.FindAsync(connection, step.JobId, JobFiles.Upload), cancellation);
        if (job is null || upload is null)
        {
            throw new OperationCanceledException("The job has been deleted.");
        }

        var request = await database.RunAsync(connection => ReadingTable.RequestAsync(connection, step.JobId), cancellation);
        try
        {
            var read = await calculations.RunAsync(
                token => ChosenReader.Read(mapping => PortfolioReader.Read(upload.Open(), job.FileName, mapping), request, token),
                settings.StepTime,
                cancellation);
            return Share(step.JobId, read);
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

    /// <summary>
    /// PostgreSQL takes a job that its statistics have not met to have no rows, and may then search all of them for each one that is wanted.
    /// A small sample is enough, and keeps this quick in a large database.
    /// </summary>
    private static Task<int> RefreshStatisticsAsync(NpgsqlConnection transaction) =>
        transaction.ExecuteAsync("SET LOCAL default_statistics_target = 10; ANALYZE (SKIP_LOCKED) buildings, steps");

    private StepOutcome Share(Guid jobId, ChosenReading read) => async transaction =>
    {
        var portfolio = read.Portfolio;
        await ReadingTable.RecordAsync(transaction, jobId, read);
        if (read.List.Remembered > 0)
        {
            await OrganisationChoices.MarkUsedAsync(transaction, jobId, read.List.Mapping);
        }

        int chunks = await BuildingTable.AddAsync(transaction, jobId, portfolio.Entries, settings.ChunkSize);
        await JobTable.MoveAsync(transaction, jobId, JobStatus.Assessing, portfolio.Problems);

        // Even with no buildings there is a chunk, since it is the last chunk that calls for the report.
        await StepTable.AddChunksAsync(transaction, jobId, Math.Max(chunks, 1), settings.Window);
        if (portfolio.Entries.Count > StepKind.LargestSmallJob)
        {
            await RefreshStatisticsAsync(transaction);
        }
    };
}
