using Microsoft.Extensions.Logging;
using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Assesses a few buildings in turn. Each result is saved at once, so a second attempt starts where the first stopped.</summary>
internal sealed partial class AssessChunk(Database database, ILogger<AssessChunk> logger) : IStepHandler
{
    public string Kind => StepKind.Assess;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        foreach (var building in await WaitingAsync(step, cancellation))
        {
            using var scope = logger.BeginScope(new Dictionary<string, object> { ["BuildingId"] = building.Id });
            await SaveAsync(step, building, await OwnThread.RunAsync(() => Assess(building, cancellation), cancellation), cancellation);
        }

        return async transaction =>
        {
            if (!await StepTable.AnyUnfinishedAsync(transaction, step.JobId))
            {
                await JobTable.MoveAsync(transaction, step.JobId, JobStatus.Assembling);
                await StepTable.AddAsync(transaction, step.JobId, StepKind.Assemble);
            }
        };
    }

    /// <summary>The first building without a result is the one at which the last attempt stopped.</summary>
    public async Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation)
    {
        if ((await WaitingAsync(step, cancellation)).FirstOrDefault() is { } building)
        {
            string reason = $"The assessment did not finish in {StepRunner.MostAttempts} attempts.";
            await SaveAsync(step, building, BuildingResult.Failed(building.Id, building.Name, reason), cancellation);
        }

        return null;
    }

    private BuildingResult Assess(WaitingBuilding building, CancellationToken cancellation)
    {
        try
        {
            return StoredJson.Read<PortfolioEntry>(building.Input).Assess(AssessmentDepth.Summary, cancellation);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            LogFault(fault);
            return BuildingResult.Failed(building.Id, building.Name, $"The worker could not assess the building: {fault.Message}");
        }
    }

    private Task<IEnumerable<WaitingBuilding>> WaitingAsync(Step step, CancellationToken cancellation) =>
        database.RunAsync(connection => BuildingTable.WaitingAsync(connection, step.JobId, step.Number), cancellation);

    private async Task SaveAsync(Step step, WaitingBuilding building, BuildingResult result, CancellationToken cancellation)
    {
        await database.RunAsync(connection => BuildingTable.SaveResultAsync(connection, step.JobId, building.Position, result), cancellation);
        LogResult(result.Status == BuildingStatus.Failed ? LogLevel.Warning : LogLevel.Information, building.Id, result.Status);
    }

    [LoggerMessage(LogLevel.Error, "The building could not be assessed")]
    private partial void LogFault(Exception fault);

    [LoggerMessage("Building {BuildingId}: {Status}")]
    private partial void LogResult(LogLevel level, string buildingId, BuildingStatus status);
}
