using Npgsql;

namespace SeismicWorker.Pipeline.Steps;

/// <summary>What a finished step changes. It runs in the transaction that marks the step done, and so takes effect once.</summary>
internal delegate Task StepOutcome(NpgsqlConnection transaction);

/// <summary>The work of one kind of step.</summary>
internal interface IStepHandler
{
    string Kind { get; }

    Task<StepOutcome> RunAsync(Step step, CancellationToken cancellation);

    /// <summary>Called in place of <see cref="RunAsync"/> once the step has been tried too often.</summary>
    /// <returns>Null when the cause has been set aside, and the rest of the step is to be tried afresh.</returns>
    Task<StepOutcome?> GiveUpAsync(Step step, CancellationToken cancellation);
}
