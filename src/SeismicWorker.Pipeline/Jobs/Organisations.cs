namespace SeismicWorker.Pipeline.Jobs;

public static class Organisations
{
    /// <summary>The organisation named "default", which owns the jobs stored before there were others.</summary>
    public static Guid DefaultId { get; } = new("00000000-0000-0000-0000-000000000001");
}
