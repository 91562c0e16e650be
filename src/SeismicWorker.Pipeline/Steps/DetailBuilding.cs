using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Reports;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>Assesses one building in full, with its sensitivity study, and writes its workbook.</summary>
internal sealed class DetailBuilding(Database database, Engine engine, Calculations calculations, PipelineSettings settings) : IStepHandler
{
    private const string Mend = "Run the job again, or use 'seismic assess'.";

    /// <summary>In %NBS. Two machines may differ in the solver's last digits.</summary>
    private const double SameScore = 1e-4;

    public string Kind => StepKind.Detail;

    public async Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation)
    {
        var building = await database.RunAsync(connection => BuildingTable.FindAsync(connection, step.JobId, step.Number), cancellation)
            ?? throw new OperationCanceledException("The job has been deleted.");
        try
        {
            return await calculations.RunAsync(token => Detail(step, building, token), settings.StepTime, cancellation);
        }
        catch (TimeLimitException overrun)
        {
            return Refuse(step, $"The workbook could not be made. {overrun.Message} {Mend}");
        }
    }

    public Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation) =>
        Task.FromResult<StepOutcome?>(Refuse(step, $"The workbook could not be made in {StepRunner.MostAttempts} attempts. {Mend}"));

    private static StepOutcome Refuse(Step step, string reason) =>
        transaction => DetailTable.RefuseAsync(transaction, step.JobId, step.Number, reason);

    private static bool Agree(BuildingRating reported, BuildingRating now) =>
        reported.Text == now.Text && reported.Governing.Mode == now.Governing.Mode
        && Math.Abs(reported.Governing.Score - now.Governing.Score) <= SameScore;

    private StepOutcome Detail(Step step, StoredBuilding building, CancellationToken cancellation)
    {
        var result = engine.Assess(building.ToEntry(), AssessmentDepth.FullWithSensitivity, cancellation);
        if (result is not { Status: BuildingStatus.Assessed, Rating: { } rating, Detail: { } detail })
        {
            string? reason = result.Problems.FirstOrDefault(problem => problem.Severity == Severity.Error)?.Message;
            return Refuse(step, $"The workbook could not be made. {reason} {Mend}");
        }

        // Working that leads to another score must not stand beside the job's report.
        if (!Agree(building.ToSummary()!.Rating!, rating))
        {
            return Refuse(step, "The program has changed since this job ran, and now scores the building differently. Run the job again.");
        }

        byte[] workbook = StoredFile.Of(stream => BuildingWorkbook.Write(result, stream)).Content;
        var forPage = result with { Detail = detail with { Checks = [], Columns = [], Pushes = [], SwayChecks = [], Comparisons = [] } };
        return transaction => DetailTable.SaveAsync(transaction, step.JobId, step.Number, forPage, workbook);
    }
}
