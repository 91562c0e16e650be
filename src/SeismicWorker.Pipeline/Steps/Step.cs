namespace SeismicWorker.Pipeline.Steps;

/// <summary>One piece of a job's work, which one worker does at a time.</summary>
/// <param name="Kind">One of <see cref="StepKind"/>.</param>
/// <param name="Number">The chunk to assess or the building to detail, from 0. The other kinds have only step 0.</param>
internal sealed record Step(Guid JobId, string Kind, int Number = 0);

/// <summary>Each kind has its own queue. Large jobs are read and assembled apart, so that a small one never waits for them.</summary>
internal static class StepKind
{
    public const string Read = "read";
    public const string ReadLarge = "read-large";
    public const string Assess = "assess";
    public const string Assemble = "assemble";
    public const string AssembleLarge = "assemble-large";
    public const string Detail = "detail";

    public const int LargestSmallUpload = 256 * 1024;
    public const int LargestSmallJob = 200;

    public static string ToRead(int bytes) => bytes > LargestSmallUpload ? ReadLarge : Read;

    public static string ToAssemble(int buildings) => buildings > LargestSmallJob ? AssembleLarge : Assemble;

    /// <summary>The kind whose handler does the work.</summary>
    public static string WorkOf(string kind) => kind switch
    {
        ReadLarge => Read,
        AssembleLarge => Assemble,
        _ => kind,
    };
}
