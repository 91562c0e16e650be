using System.Globalization;
using System.Text;
using Dapper;
using Npgsql;
using SeismicWorker.Pipeline.Messaging;
using SeismicWorker.Pipeline.Storage;

namespace SeismicWorker.Pipeline.Monitoring;

/// <summary>The state of the whole installation. It comes from the database, so every process gives the same figures.</summary>
public sealed class PipelineMetrics
{
    public const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    private const string SelectSteps = """
        SELECT kind, count(*) FILTER (WHERE leased_until IS NULL OR leased_until < now()), count(*) FILTER (WHERE leased_until >= now())
        FROM steps WHERE done_at IS NULL GROUP BY kind
        """;

    private const string SelectLevels = """
        SELECT (SELECT count(*) FROM jobs WHERE finished_at IS NULL),
               (SELECT count(*) FROM jobs JOIN buildings ON job_id = jobs.id WHERE jobs.finished_at IS NULL AND buildings.status IS NULL),
               (SELECT count(*) FROM buildings WHERE finished_at > now() - interval '60s'),
               (SELECT count(*) FROM outbox)
        """;

    private readonly Database database;

    internal PipelineMetrics(Database database) => this.database = database;

    /// <summary>In Prometheus's text format. It names no organisation, job or building.</summary>
    public Task<string> ToPrometheusAsync(CancellationToken cancellation) => database.RunAsync(WriteAsync, cancellation);

    private static async Task<string> WriteAsync(NpgsqlConnection connection)
    {
        var steps = (await connection.QueryAsync<(string Kind, long Waiting, long Running)>(SelectSteps)).ToDictionary(row => row.Kind);
        var (jobs, buildings, lastMinute, unsent) = await connection.QuerySingleAsync<(long, long, long, long)>(SelectLevels);
        var tallies = await Tallies.ReadAsync(connection);
        var text = new StringBuilder();

        Labelled("queue_depth", "Steps that wait for a worker.", "queue", Route.ByKind.Keys, kind => steps.GetValueOrDefault(kind).Waiting);
        Labelled("steps_running", "Steps that a worker holds.", "queue", Route.ByKind.Keys, kind => steps.GetValueOrDefault(kind).Running);
        Plain("outbox_messages", "Messages that the broker has not yet confirmed.", unsent);
        Plain("jobs_unfinished", "Jobs that are queued or under way.", jobs);
        Plain("buildings_waiting", "Buildings of those jobs that have no result.", buildings);
        Plain("buildings_per_second", "Buildings finished, averaged over the last minute.", lastMinute / 60.0);
        Labelled("buildings_total", "Buildings finished.", "outcome", ["assessed", "reused", "invalid", "failed"],
            outcome => tallies.GetValueOrDefault(Tallies.OfBuildings(outcome)));
        Labelled("jobs_total", "Jobs finished.", "status", ["completed", "failed", "cancelled"],
            status => tallies.GetValueOrDefault(Tallies.OfJobs(status)));
        Plain("steps_stalled_total", "Steps that the sweep queued again.", tallies.GetValueOrDefault(Tallies.StalledSteps));
        return text.ToString();

        void Plain(string name, string help, double value)
        {
            Describe(name, help);
            text.Append(CultureInfo.InvariantCulture, $"seismic_{name} {value:0.###}\n");
        }

        void Labelled(string name, string help, string label, IEnumerable<string> values, Func<string, long> count)
        {
            Describe(name, help);
            foreach (string value in values)
            {
                text.Append(CultureInfo.InvariantCulture, $"seismic_{name}{{{label}=\"{value}\"}} {count(value)}\n");
            }
        }

        void Describe(string name, string help)
        {
            string type = name.EndsWith("_total", StringComparison.Ordinal) ? "counter" : "gauge";
            text.Append(CultureInfo.InvariantCulture, $"# HELP seismic_{name} {help}\n# TYPE seismic_{name} {type}\n");
        }
    }
}
