using System.Text.Json;
using Microsoft.Extensions.Logging;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Reuse;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Assesses a few buildings in turn. Each result is saved at once, so a second attempt starts where the first stopped.</summary>
internal sealed partial class AssessChunk(
    Database database, Engine engine, Calculations calculations, PipelineSettings settings, ILogger<AssessChunk> logger) : IStepHandler
{
    public const int MostTimeouts = 2;

    private const int LookupsAtOnce = 20;

    public string Kind => StepKind.Assess;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        foreach (var group in (await WaitingAsync(step, cancellation)).Chunk(LookupsAtOnce))
        {
            var opened = Array.ConvertAll(group, Open);
            byte[]?[] keys = Array.ConvertAll(opened, each => each.Key);
            var earlier = await database.RunAsync(
                connection => BuildingTable.FindReusableAsync(connection, group[0].OrganisationId, step.JobId, keys), cancellation);
            foreach (var (index, building) in group.Index())
            {
                using var scope = logger.BeginScope(new Dictionary<string, object> { ["BuildingId"] = building.Id });
                var answer = await AnswerAsync(step, building, opened[index], earlier.GetValueOrDefault(index), cancellation);
                await SaveAsync(step, building, answer, cancellation);
            }
        }

        return async transaction =>
        {
            if (!await StepTable.AnyChunkUnfinishedAsync(transaction, step.JobId))
            {
                await JobTable.MoveAsync(transaction, step.JobId, JobStatus.Assembling);
                await StepTable.AddAsync(transaction, new(step.JobId, StepKind.ToAssemble(await BuildingTable.CountAsync(transaction, step.JobId))));
            }
        };
    }

    /// <summary>The first building without a result is the one at which the attempts stopped.</summary>
    public async Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        if ((await WaitingAsync(step, cancellation)).FirstOrDefault() is { } building)
        {
            await SaveAsync(step, building, Failure(building, $"The assessment did not finish in {StepRunner.MostAttempts} attempts."), cancellation);
        }

        return null;
    }

    /// <summary>It keeps what its rows said, if they can be read.</summary>
    private static Answer Failure(WaitingBuilding building, string reason)
    {
        try
        {
            var entry = StoredJson.Read<PortfolioEntry>(building.Input);
            var failed = BuildingResult.Failed(entry.Id, entry.Name, reason);
            return new(failed with { Evidence = entry.Evidence, Extras = entry.Extras, Problems = [.. entry.Problems, .. failed.Problems] });
        }
        catch (JsonException)
        {
            return new(BuildingResult.Failed(building.Id, building.Name, reason));
        }
    }

    private Opened Open(WaitingBuilding building)
    {
        try
        {
            var content = new BuildingContent(StoredJson.Read<PortfolioEntry>(building.Input));
            return new(content, content.KeyFor(building.OrganisationId, engine.Version), null);
        }
        catch (Exception fault)
        {
            // Kept for its turn: thrown now, it would be laid at the door of the chunk's first building.
            return new(null, null, fault);
        }
    }

    private async Task<Answer> AnswerAsync(
        Step step, WaitingBuilding building, Opened opened, StoredBuilding? earlier, CancellationToken cancellation)
    {
        if (opened is not ({ } content, var key, _))
        {
            return Faulted(building, opened.Fault!);
        }

        if (earlier is not null && content.Adopt(earlier) is { } adopted)
        {
            return new(adopted, key, Reused: true);
        }

        for (int timeouts = 0; timeouts < MostTimeouts;)
        {
            try
            {
                var result = await calculations.RunAsync(
                    token => engine.Assess(content.Entry, AssessmentDepth.Summary, token), settings.BuildingTime, cancellation);

                // A failure may have been the machine's, and an invalid building costs nothing to find so again.
                return new(result, result.Status == BuildingStatus.Assessed ? key : null);
            }
            catch (TimeLimitException)
            {
                // Counted in the database, since a worker with a runaway thread may be restarted before the next try ends.
                timeouts = await database.RunAsync(
                    connection => BuildingTable.CountTimeoutAsync(connection, step.JobId, building.Position), cancellation);
                LogTimeout(timeouts);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                return Faulted(building, fault);
            }
        }

        return Failure(building, $"The assessment was tried {MostTimeouts} times, and each took over {(int)settings.BuildingTime.TotalSeconds} s.");
    }

    private Answer Faulted(WaitingBuilding building, Exception fault)
    {
        LogFault(fault);
        return Failure(building, $"The worker could not assess the building: {fault.Message}");
    }

    private Task<IEnumerable<WaitingBuilding>> WaitingAsync(Step step, CancellationToken cancellation) =>
        database.RunAsync(connection => BuildingTable.WaitingAsync(connection, step.JobId, step.Number), cancellation);

    private async Task SaveAsync(Step step, WaitingBuilding building, Answer answer, CancellationToken cancellation)
    {
        var (result, key, reused) = answer;
        bool isWanted = await database.RunAsync(
            connection => BuildingTable.SaveResultAsync(connection, step, building.Position, result, key, reused), cancellation);
        if (!isWanted)
        {
            throw new OperationCanceledException("The job has been cancelled or deleted.");
        }

        LogResult(result.Status == BuildingStatus.Failed ? LogLevel.Warning : LogLevel.Information, building.Id, result.Status, reused);
    }

    [LoggerMessage(LogLevel.Error, "The building could not be assessed")]
    private partial void LogFault(Exception fault);

    [LoggerMessage(LogLevel.Warning, "The building ran out of time on try {Timeouts}")]
    private partial void LogTimeout(int timeouts);

    [LoggerMessage("Building {BuildingId}: {Status}, reused: {Reused}")]
    private partial void LogResult(LogLevel level, string buildingId, BuildingStatus status, bool reused);

    /// <summary>A stored building's content and reuse key, or why it cannot be read.</summary>
    private sealed record Opened(BuildingContent? Content, byte[]? Key, Exception? Fault);

    /// <param name="Key">Null unless a later job may take the result.</param>
    private sealed record Answer(BuildingResult Result, byte[]? Key = null, bool Reused = false);
}
