namespace SeismicWorker.Pipeline.Steps;

/// <summary>One piece of a job's work, which one worker does at a time.</summary>
/// <param name="Kind">One of <see cref="StepKind"/>.</param>
/// <param name="Number">The chunk, from 0. The other kinds have only step 0.</param>
internal sealed record Step(Guid JobId, string Kind, int Number = 0);

internal static class StepKind
{
    public const string Read = "read";
    public const string Assess = "assess";
    public const string Assemble = "assemble";
}
