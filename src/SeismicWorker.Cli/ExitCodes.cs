namespace SeismicWorker.Cli;

/// <summary>What the process tells a script.</summary>
internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary>Some buildings or rows failed, and the rest is written.</summary>
    public const int PartlyDone = 1;

    public const int NothingDone = 2;
}
