using System.Text.Json.Nodes;
using ClosedXML.Excel;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Service;

[Collection(nameof(RunningService))]
public sealed class SubmitTests(RunningService service)
{
    [Fact]
    public async Task The_example_sent_through_two_workers_gives_the_results_of_assess()
    {
        var (queued, local) = await BothWaysAsync(Uploads.Example("portfolio.xlsx"), exitCode: 0);

        var buildings = Buildings(queued);
        Assert.True(buildings.Count >= 10);
        Assert.All(buildings, building => Assert.True((double)building!["score"]! > 0));
        Assert.Equal(Cells(local), Cells(queued));

        string id = (string)(await service.GetAsync(""))["jobs"]![0]!["id"]!;
        int incomplete = buildings.Count(building => building!["incomplete"]!.AsArray().Count > 0);
        Assert.Contains($"Incomplete ratings: {incomplete}.", (await service.SeismicAsync("status", id)).Output, StringComparison.Ordinal);
        var assessors = await service.QueryAsync<string>($"SELECT DISTINCT worker FROM steps WHERE job_id = '{id}' AND kind = 'assess'");
        Assert.Equivalent(service.Workers.Select(worker => $"{Environment.MachineName}:{worker.Id}").ToList(), assessors, strict: true);
        Assert.Equivalent(
            buildings.Select(building => (string?)building!["id"]).ToList(),
            service.LogOf(id).Select(line => (string?)JsonNode.Parse(line)!["BuildingId"]).OfType<string>().Distinct().ToList(),
            strict: true);
    }

    [Fact]
    public async Task A_folder_with_one_invalid_building_gives_the_rest_and_exit_code_1()
    {
        string folder = service.NewFolder();
        (await service.SeismicAsync("example", "--buildings", "2", "--seed", "1", "--out", folder)).AssertCode(0);
        await File.AppendAllTextAsync(Path.Combine(folder, "buildings.csv"), "NO-DETAILS\n");

        var (queued, _) = await BothWaysAsync(folder + Path.DirectorySeparatorChar, exitCode: 1);

        Assert.Equal(["assessed", "assessed", "invalid"], Buildings(queued).Select(building => (string?)building!["status"]));
    }

    [Fact]
    public async Task The_published_plane_frames_score_the_same_through_the_queue()
    {
        var (queued, _) = await BothWaysAsync(Repository.PathOf("examples/published"), exitCode: 0);

        Assert.Equal(["PAVIA", "G2", "G3", "G4", "G6"], Buildings(queued).Select(building => (string?)building!["id"]));
        Assert.All(Buildings(queued), building => Assert.Equal(["X"], building!["demands"]!.AsObject().Select(each => each.Key)));
    }

    [Fact]
    public async Task A_shapefile_its_folder_and_GeoJSON_are_screened_the_same_through_the_queue()
    {
        string folder = service.NewFolder(), shapefile = Path.Combine(folder, "list.shp");
        var attributes = new AttributesTable { { "building_i", "A" }, { "year_desig", 1950 }, { "storeys", 1 }, { "system", "wall" } };
        Shapefile.WriteAllFeatures([new Feature(new Point(176.91, -39.49), attributes)], shapefile);
        string geoJson = await SaveAsync("list.json", """
            {"type":"Feature","properties":{"id":"A","Year Built":1950,"storeys":1,"system":"wall"},"geometry":{"type":"Point","coordinates":[176.91,-39.49]}}
            """u8.ToArray());

        foreach (string path in new[] { shapefile, folder, geoJson })
        {
            var (queued, _) = await BothWaysAsync(path, exitCode: 0);
            Assert.Equal("Napier", (string?)Buildings(queued).Single()!["place"]!["listed_place"]);
        }
    }

    [Fact]
    public async Task Without_wait_it_prints_only_the_id_of_the_job()
    {
        var exit = await service.SeismicAsync("submit", await SaveAsync("Pōneke list.csv", Uploads.BareBuildings(1)));

        exit.AssertCode(0);
        Assert.Equal("Pōneke list.csv", (string?)(await service.FinishedAsync(exit.Output))["file_name"]);
    }

    [Fact]
    public async Task An_unreadable_file_gives_the_reason_and_no_report()
    {
        string results = service.NewFolder();

        (await service.SeismicAsync("submit", await SaveAsync("a.xlsx", [1, 2, 3]), "--wait", "--out", results)).AssertRefused("not a workbook");
        Assert.Empty(Directory.GetFileSystemEntries(results));
    }

    [Fact]
    public async Task A_file_that_cannot_be_sent_is_named()
    {
        (await service.SeismicAsync("submit", Path.Combine(service.NewFolder(), "gone.xlsx"))).AssertRefused("gone.xlsx. Check the path");
        (await service.SeismicAsync("submit", service.NewFolder())).AssertRefused("has no CSV files");
        (await service.SeismicAsync("submit", await SaveAsync("big.xlsx", new byte[3_000_000]))).AssertRefused("limit of 1 MB");
    }

    [Theory]
    [InlineData("SEISMIC_API_KEY", "wrong", "refused the key")]
    [InlineData("SEISMIC_API_KEY", "", "Set SEISMIC_API_KEY")]
    [InlineData("SEISMIC_URL", "", "Set SEISMIC_URL")]
    [InlineData("SEISMIC_URL", "not an address", "starts with http://")]
    public async Task A_wrong_setting_is_named(string name, string value, string message) =>
        (await RunWithAsync(name, value, "submit", await SaveAsync("buildings.csv", Uploads.BareBuildings(1)))).AssertRefused(message);

    [Fact]
    public async Task A_server_that_is_down_is_named()
    {
        using var down = new ClosedPort();
        string url = $"http://127.0.0.1:{down.Number}";

        (await RunWithAsync("SEISMIC_URL", url, "submit", await SaveAsync("a.csv", [1]))).AssertRefused($"Cannot reach the service at {url}");
    }

    [Fact]
    public async Task A_service_process_that_cannot_start_says_why()
    {
        string absent = $"{service.Settings["SEISMIC_DATABASE"]};Database=absent";

        (await RunWithAsync("SEISMIC_BROKER", "", "serve")).AssertRefused("SEISMIC_BROKER is not set");
        (await RunWithAsync("SEISMIC_DATABASE", absent, "worker")).AssertRefused("Check SEISMIC_DATABASE");
    }

    private static string Results(string folder) => File.ReadAllText(Path.Combine(folder, "results.json"));

    private static JsonArray Buildings(string folder) => JsonNode.Parse(Results(folder))!["buildings"]!.AsArray();

    private static List<string> Cells(string folder)
    {
        using var workbook = new XLWorkbook(Path.Combine(folder, "report.xlsx"));
        return [.. workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed().Select(cell => $"{sheet.Name}!{cell.Address}: {cell.Value}"))];
    }

    /// <summary>Requires the same results.json from the queue and from this machine, and gives the two folders.</summary>
    private async Task<(string Queued, string Local)> BothWaysAsync(string portfolio, int exitCode)
    {
        var (queued, local) = (service.NewFolder(), service.NewFolder());
        (await service.SeismicAsync("submit", portfolio, "--wait", "--out", queued)).AssertCode(exitCode);
        (await service.SeismicAsync("assess", portfolio, "--summary-only", "--out", local)).AssertCode(exitCode);
        Assert.Equal(Results(local), Results(queued));
        return (queued, local);
    }

    private Task<Exit> RunWithAsync(string name, string value, params string[] arguments) =>
        SeismicProcess.RunAsync(new Dictionary<string, string>(service.Settings) { [name] = value }, arguments);

    private async Task<string> SaveAsync(string name, byte[] content)
    {
        string path = Path.Combine(service.NewFolder(), name);
        await File.WriteAllBytesAsync(path, content);
        return path;
    }
}
