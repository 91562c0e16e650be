using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Dapper;
using Npgsql;
using RabbitMQ.Client;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Messaging;

[Collection(nameof(RunningService))]
public sealed class DeliveryTests(RunningService service)
{
    [Theory]
    [InlineData("seismic-read")]
    [InlineData("seismic-assess")]
    [InlineData("seismic-assemble")]
    [InlineData("seismic-read-large")]
    [InlineData("seismic-assemble-large")]
    [InlineData("seismic-detail")]
    public async Task The_queues_are_durable_quorum_queues(string queue)
    {
        // The broker refuses a declaration that differs from the queue it has.
        var quorum = new Dictionary<string, object?> { ["x-queue-type"] = "quorum" };
        var declared = await RunningService.OnBrokerAsync(channel => channel.QueueDeclareAsync(queue, true, false, false, quorum));

        Assert.NotEqual(0u, declared.ConsumerCount);
    }

    [Fact]
    public async Task With_every_message_sent_three_times_each_building_appears_once()
    {
        await service.QueryAsync<int>("""
            CREATE FUNCTION triple() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                INSERT INTO outbox (job_id, type, body) SELECT NEW.job_id, NEW.type, NEW.body FROM generate_series(1, 2);
                RETURN NULL;
            END $$;
            CREATE TRIGGER triple AFTER INSERT ON outbox FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION triple();
            """);
        try
        {
            string id = await service.SubmitAsync(Uploads.BareBuildings(8));
            await service.FinishedAsync(id);

            // Two spare copies each of one read, four chunks and one report.
            await Eventually.HoldsAsync(() => Task.FromResult(Lines(id, "Skipped step") >= 12), () => "The copies never arrived.");
            var results = (await service.GetAsync($"/{id}/results.json"))["buildings"]!.AsArray();
            Assert.Equal(Enumerable.Range(0, 8).Select(number => $"B{number}"), results.Select(result => (string?)result!["id"]));
        }
        finally
        {
            await service.QueryAsync<int>("DROP FUNCTION triple CASCADE");
        }
    }

    [Fact]
    public async Task A_message_that_the_broker_loses_is_recovered_by_the_sweep()
    {
        service.KillWorkers();
        await RunningService.OnBrokerAsync(channel => channel.QueuePurgeAsync("seismic-read"));
        string id = await service.SubmitAsync(Uploads.BareBuildings(3));
        await Eventually.HoldsAsync(
            async () => (await service.QueryAsync<long>("SELECT id FROM outbox")).Count == 0
                && await RunningService.OnBrokerAsync(channel => channel.QueuePurgeAsync("seismic-read")) > 0,
            () => "The message never reached the queue.");
        Assert.Equal(HttpStatusCode.Conflict, (await service.Http.GetAsync($"/api/v1/jobs/{id}/report.xlsx")).StatusCode);

        await service.StartWorkersAsync();

        Assert.Equal("completed", (string?)(await service.FinishedAsync(id))["status"]);
        Assert.NotEqual(0, Lines(id, "stalled steps"));
    }

    [Fact]
    public async Task A_worker_killed_in_mid_chunk_costs_no_building()
    {
        // Saving a result waits for this lock, which holds each worker inside its chunk.
        await using var blocker = new NpgsqlConnection(service.Settings["SEISMIC_DATABASE"]);
        await blocker.OpenAsync();
        await blocker.ExecuteAsync("""
            SELECT pg_advisory_lock(1);
            CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NEW; END $$;
            CREATE TRIGGER hold BEFORE UPDATE ON buildings FOR EACH ROW WHEN (NEW.name = 'Held') EXECUTE FUNCTION hold();
            """);
        string id = await service.SubmitAsync(Uploads.BareBuildings(8, "Held"));
        await Eventually.HoldsAsync(
            async () => (await service.QueryAsync<int>($"SELECT 1 FROM steps WHERE job_id = '{id}' AND lease IS NOT NULL")).Count == 2,
            () => "The workers never took a chunk each.");

        service.Workers[0].Dispose();
        service.Workers.RemoveAt(0);
        await blocker.ExecuteAsync("SELECT pg_advisory_unlock(1)");
        var job = await service.FinishedAsync(id);
        await service.StartWorkersAsync();

        Assert.Equal("""{"total":8,"assessed":0,"invalid":8,"failed":0}""", job["buildings"]!.ToJsonString());
        Assert.NotEqual(0, Lines(id, "stalled steps"));
    }

    [Theory]
    [InlineData("read", "portfolio-submitted", "", "read 0")]
    [InlineData("assess", "assess-buildings", ",\"chunk\":7", "assess 7")]
    [InlineData("assemble", "assemble-report", "", "assemble 0")]
    [InlineData("read-large", "large-portfolio-submitted", "", "read-large 0")]
    [InlineData("assemble-large", "assemble-large-report", "", "assemble-large 0")]
    [InlineData("detail", "write-building-workbook", ",\"position\":7", "detail 7")]
    public async Task A_message_of_version_1_is_understood_after_one_that_is_not(string kind, string type, string fields, string step)
    {
        string id = Guid.NewGuid().ToString();
        string message = $$"""{"messageType":["urn:message:seismic:{{type}}"],"message":{"formatVersion":1,"jobId":"{{id}}"{{fields}} } }""";

        foreach (string body in new[] { "not json", message })
        {
            await RunningService.OnBrokerAsync(async channel =>
            {
                var properties = new BasicProperties { ContentType = "application/vnd.masstransit+json" };
                await channel.BasicPublishAsync($"seismic:{kind}", "", mandatory: true, properties, Encoding.UTF8.GetBytes(body));
                return true;
            });
        }

        await Eventually.HoldsAsync(() => Task.FromResult(Lines(id, "Skipped step") > 0), () => "No worker understood the message.");
        var line = JsonNode.Parse(service.LogOf(id).First())!;
        Assert.Equal(step, $"{line["Kind"]} {line["Number"]}");
    }

    private int Lines(string id, string text) => service.LogOf(id).Count(line => line.Contains(text, StringComparison.Ordinal));
}
