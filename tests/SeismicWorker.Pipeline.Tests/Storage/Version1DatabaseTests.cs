using System.Text;
using Dapper;
using DbUp;
using Npgsql;
using SeismicWorker.Pipeline.Jobs;
using SeismicWorker.Pipeline.Storage;
using SeismicWorker.Pipeline.Sweeps;
using SeismicWorker.Pipeline.Tests.Steps;
using SeismicWorker.Pipeline.Tests.Support;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Pipeline.Tests.Storage;

/// <summary>The rows here are those that the first release wrote. If a test fails, mend the code and not the rows.</summary>
public sealed class Version1DatabaseTests
{
    [Fact]
    public async Task A_finished_job_opens_and_unfinished_ones_finish()
    {
        var settings = await Servers.NewSettingsAsync();
        var (finished, assessing, queued) = (Guid.NewGuid(), Guid.NewGuid(), Guid.NewGuid());
        byte[] upload = Shop.Upload(new("A", 6), new("B", 12), new("C", ColumnMm: 0));
        var local = Shop.AssessLocally(upload);
        var entries = PortfolioReader.Read(new MemoryStream(upload), Shop.FileName).Entries;
        Assert.Null(DeployChanges.To.PostgresqlDatabase(settings["SEISMIC_DATABASE"])
            .WithScriptsEmbeddedInAssembly(typeof(Migrator).Assembly, name => name == "0001_jobs.sql")
            .JournalToPostgresqlTable("public", "migrations").LogToNowhere().Build().PerformUpgrade().Error);
        await using (var old = new NpgsqlConnection(settings["SEISMIC_DATABASE"]))
        {
            await old.ExecuteAsync(
                """
                INSERT INTO jobs (id, file_name, upload_sha256, idempotency_key, status, problems, finished_at) VALUES
                    (@finished, 'shops.zip', sha256(@upload), 'key', 'completed', @Problems::json, now()),
                    (@assessing, 'shops.zip', sha256(@upload), NULL, 'assessing', @Problems::json, NULL),
                    (@queued, 'shops.zip', sha256(@upload), NULL, 'queued', NULL, NULL);
                INSERT INTO job_files SELECT id, 'upload', @upload FROM jobs;
                INSERT INTO job_files VALUES (@finished, 'results.json', @Json);
                INSERT INTO buildings VALUES (@finished, 3, 3, 'odd', '', @OddInput::json, 'assessed', @OddResult::json);
                INSERT INTO steps (job_id, kind, number, done_at) VALUES
                    (@queued, 'read', 0, NULL), (@assessing, 'read', 0, now()),
                    (@assessing, 'assess', 0, now()), (@assessing, 'assess', 1, NULL), (@assessing, 'assess', 2, NULL);
                INSERT INTO outbox (job_id, type, body) VALUES (@queued, 'read', @Message::json);
                """,
                new
                {
                    finished,
                    assessing,
                    queued,
                    upload,
                    Problems = StoredJson.Write(local.Problems),
                    Json = Encoding.UTF8.GetBytes("as it was"),
                    OddInput = Stored("entry.json"),
                    OddResult = Stored("result.json"),
                    Message = $$$"""{"format_version":1,"value":{"job_id":"{{{queued}}}","format_version":1}}""",
                });
            await old.ExecuteAsync(
                "INSERT INTO buildings VALUES (@Job, @Index, @Index, @Id, 'Shop', @Input::json, @Status, @Result::json)",
                new[] { finished, assessing }.SelectMany(job => entries.Select((entry, index) => new
                {
                    Job = job,
                    Index = index,
                    entry.Id,
                    Input = StoredJson.Write(entry),
                    Status = job == finished || index == 0 ? local.Buildings[index].Status.ToString().ToLowerInvariant() : null,
                    Result = job == finished || index == 0 ? StoredJson.Write(local.Buildings[index]) : null,
                })));
        }

        await using var pipeline = await StorePipeline.StartAsync(settings: settings);

        Assert.Equal(finished, (await pipeline.Jobs.SubmitAsync(Shop.FileName, upload, "key", default))!.Id);
        Assert.Equal("as it was", await pipeline.ResultsTextAsync(finished));
        Assert.Equal([1, 0, 3, 2], (await pipeline.Jobs.BuildingsAsync(finished, new(), default))!.Items.Select(row => row.Position));
        Assert.Contains((await pipeline.Jobs.ProblemsAsync(finished, 0, 99, default))!.Items, problem => problem.Message == "a\0b");
        Assert.Equal(2, (await pipeline.Jobs.BuildingsAsync(assessing, new() { Group = BuildingGroup.Waiting }, default))!.Total);

        await pipeline.PassAnHourAsync();
        await pipeline.Get<StalledWorkSweep>().RunAsync(default);
        await pipeline.DrainAsync();
        Assert.Equal(Shop.JsonOf(local), await pipeline.ResultsTextAsync(assessing));
        Assert.Equal(Shop.JsonOf(local), await pipeline.ResultsTextAsync(queued));
    }

    private static string Stored(string file) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Storage", "Version1", file));
}
