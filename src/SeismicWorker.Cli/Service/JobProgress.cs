using SeismicWorker.Cli.Output;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Cli.Service;

/// <summary>Follows a job on the service, and shows its progress as <c>assess</c> shows its own.</summary>
internal static class JobProgress
{
    private const double LongestPollSeconds = 2;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan LongWait = TimeSpan.FromSeconds(20);

    /// <returns>The job once it has ended.</returns>
    public static async Task<Job> FollowAsync(ServiceClient client, Job job, Terminal terminal, CancellationToken cancellation)
    {
        for (int polls = 1; job.Status == JobStatus.Queued; polls++)
        {
            if (PollInterval * polls == LongWait)
            {
                terminal.Tell("The job is still queued. Either the workers are busy, or none is running.");
            }

            job = await NextAsync(job);
        }

        return job.FinishedAt is not null ? job : await ProgressDisplay.RunAsync(terminal, job.Buildings.Total, async finishedOne =>
        {
            for (int shown = 0; ; job = await NextAsync(job))
            {
                for (; shown < job.Buildings.Assessed + job.Buildings.Invalid + job.Buildings.Failed; shown++)
                {
                    finishedOne();
                }

                if (job.FinishedAt is not null)
                {
                    return job;
                }
            }
        });

        async Task<Job> NextAsync(Job last)
        {
            // Each look costs the service a count of the job's buildings, so a job that is far from done is looked at less often.
            var tenthOfRest = TimeSpan.FromSeconds(Math.Min((last.SecondsLeft ?? 0) / 10.0, LongestPollSeconds));
            await Task.Delay(tenthOfRest > PollInterval ? tenthOfRest : PollInterval, cancellation);
            return await client.FindAsync(last.Id);
        }
    }
}
