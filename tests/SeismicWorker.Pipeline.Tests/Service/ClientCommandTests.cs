using System.Text.Json.Nodes;
using ClosedXML.Excel;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Service;

[Collection(nameof(RunningService))]
public sealed class ClientCommandTests(RunningService service)
{
    [Fact]
    public async Task A_job_is_downloaded_listed_and_deleted()
    {
        var (portfolio, folder) = (service.NewFolder(), service.NewFolder());
        Portfolios.Examples.ExampleGenerator.Write(2, 1, portfolio);
        var submitted = await service.SeismicAsync("submit", portfolio);
        string id = submitted.Output;
        Assert.Contains($"{service.Http.BaseAddress}jobs/{id}", submitted.Error);

        (await service.SeismicAsync("download", id, "--out", folder)).AssertCode(0);
        string results = await File.ReadAllTextAsync(Path.Combine(folder, "results.json"));
        Assert.Equal(await service.Http.GetStringAsync($"/api/v1/jobs/{id}/results.json"), results);

        string building = (string)JsonNode.Parse(results)!["buildings"]![1]!["id"]!;
        (await service.SeismicAsync("download", id, "--building", building, "--out", folder)).AssertCode(0);
        using (var workbook = new XLWorkbook(Path.Combine(folder, $"{building}.xlsx")))
        {
            Assert.Contains(workbook.Worksheet(1).CellsUsed(), cell => cell.GetString().Contains(building, StringComparison.Ordinal));
        }

        (await service.SeismicAsync("download", id, "--building", building, "--out", folder)).AssertRefused("add --force");
        (await service.SeismicAsync("download", id, "--building", building[..^1], "--out", folder)).AssertRefused("has no building");
        Assert.Matches($"{id} .* completed +2/2 assessed", (await service.SeismicAsync("status")).Output);
        (await service.SeismicAsync("cancel", id)).AssertRefused("had already completed");
        (await service.SeismicAsync("delete", id)).AssertCode(0);
        (await service.SeismicAsync("status", id)).AssertRefused("no job");
    }

    [Fact]
    public async Task A_cancelled_job_says_so_and_has_nothing_to_download()
    {
        // No step is owed for it, so it stays queued.
        string id = await service.SubmitAsync(Uploads.BareBuildings(1));
        await service.FinishedAsync(id);
        await service.QueryAsync<int>($"UPDATE jobs SET status = 'queued', finished_at = NULL WHERE id = '{id}'");

        (await service.SeismicAsync("cancel", id)).AssertCode(0);

        Assert.Contains("Status: cancelled", (await service.SeismicAsync("status", id)).Output, StringComparison.Ordinal);
        (await service.SeismicAsync("download", id, "--out", service.NewFolder())).AssertRefused("was cancelled, and has no report");
    }

    [Fact]
    public async Task A_key_works_in_its_role_until_it_is_revoked()
    {
        var created = await service.SeismicAsync("keys", "create", "Night shift", "--role", "viewer");
        var viewer = new Dictionary<string, string>(service.Settings) { ["SEISMIC_API_KEY"] = created.Output };
        (await SeismicProcess.RunAsync(viewer, "status")).AssertCode(0);
        (await SeismicProcess.RunAsync(viewer, "keys", "list")).AssertRefused("Your role is viewer");

        string list = (await service.SeismicAsync("keys", "list")).Output;
        Assert.DoesNotContain(created.Output, list, StringComparison.Ordinal);
        string line = list.Split('\n').Single(key => key.EndsWith("viewer     active   Night shift", StringComparison.Ordinal));
        (await service.SeismicAsync("keys", "revoke", line[..36])).AssertCode(0);

        (await SeismicProcess.RunAsync(viewer, "status")).AssertRefused("refused the key");
    }

    [Fact]
    public async Task A_list_with_its_own_headings_is_read_through_columns()
    {
        string folder = service.NewFolder();
        var (list, mapping) = (Path.Combine(folder, "council.csv"), Path.Combine(folder, "headings.csv"));
        await File.WriteAllTextAsync(list, "Our file,name,location\nK-17,Hall,Wellington\n");
        await File.WriteAllTextAsync(mapping, "heading,column\nOur file,building_id\n");

        string id = (await service.SeismicAsync("submit", list, "--columns", mapping)).Output;

        await service.FinishedAsync(id);
        Assert.Equal("K-17", (string?)(await service.GetAsync($"/{id}/results.json"))["buildings"]![0]!["id"]);
        (await service.SeismicAsync("submit", list, "--columns", list)).AssertRefused("not a column mapping");
        (await service.SeismicAsync("submit", Uploads.Example("portfolio.xlsx"), "--columns", mapping)).AssertRefused("a sheet called columns");
    }
}
