namespace SeismicWorker.Pipeline.Jobs;

/// <summary>The names under which a job's files are stored.</summary>
public static class JobFiles
{
    public const string Report = "report.xlsx";
    public const string Results = "results.json";
    internal const string Upload = "upload";
}
