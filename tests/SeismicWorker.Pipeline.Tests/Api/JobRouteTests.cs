using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using SeismicWorker.Pipeline.Tests.Access;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Api;

[Collection(nameof(RunningService))]
public sealed class JobRouteTests(RunningService service)
{
    [Fact]
    public async Task Jobs_come_in_pages_and_an_idempotency_key_is_its_organisations_own()
    {
        using Visitor own = await service.NewOrganisationAsync(), other = await service.NewOrganisationAsync();
        string first = await own.UploadAsync(Uploads.BareBuildings(1));
        string second = (string)(await own.WriteAsync($"jobs/{first}/rerun"))["id"]!;
        own.DefaultRequestHeaders.Add("Idempotency-Key", "shared");
        other.DefaultRequestHeaders.Add("Idempotency-Key", "shared");
        string third = await own.UploadAsync(Uploads.BareBuildings(1));

        Assert.NotEqual(third, await other.UploadAsync(Uploads.BareBuildings(2)));
        var page = await own.ReadAsync("jobs?limit=2");
        var last = await own.ReadAsync($"jobs?limit=2&after={page["next"]}");
        Assert.Equal([third, second, first], page["jobs"]!.AsArray().Concat(last["jobs"]!.AsArray()).Select(job => (string?)job!["id"]));
        Assert.Null(last["next"]);
        Assert.Equal(HttpStatusCode.BadRequest, await other.StatusOfAsync($"/api/v1/jobs?after={third}"));
    }

    [Fact]
    public async Task A_rated_building_is_as_in_the_results_and_a_worker_makes_its_workbook()
    {
        using var own = await service.NewOrganisationAsync();
        string job = $"jobs/{await own.CompleteAsync(Tenants.SmallBuilding(), "small.zip")}";
        string workbook = $"/api/v1/{job}/buildings/0/workbook.xlsx";

        var building = await own.ReadAsync($"{job}/buildings/0");
        using var asked = await own.GetAsync(workbook);
        await Eventually.HoldsAsync(async () => await own.StatusOfAsync(workbook) != HttpStatusCode.Accepted, () => "No workbook.");

        Assert.NotNull(building["rating"]);
        Assert.Equal((await own.ReadAsync($"{job}/results.json"))["buildings"]![0]!.ToJsonString(), building.ToJsonString());
        Assert.Equal((HttpStatusCode.Accepted, true), (asked.StatusCode, asked.Headers.RetryAfter is not null));
        using var zip = new ZipArchive(new MemoryStream(await own.GetByteArrayAsync(workbook)));
        Assert.NotNull(zip.GetEntry("xl/workbook.xml"));
        Assert.Equal(HttpStatusCode.NotFound, await own.StatusOfAsync($"/api/v1/{job}/buildings/1"));
    }

    [Fact]
    public async Task Screened_buildings_keep_their_priority_and_the_rest_their_problems()
    {
        using var own = await service.NewOrganisationAsync();
        string job = "jobs/" + await own.CompleteAsync("""
            building_id,location,year_designed,storeys,system
            A,Auckland,2005,1,wall
            AB,Wellington,1960,2,frame
            C,Atlantis,1960,2,frame
            """u8.ToArray());

        var results = (await own.ReadAsync($"{job}/results.json"))["buildings"]!;

        Assert.Equal(2, (int?)results[0]!["priority"]);
        Assert.Equal(results[0]!.ToJsonString(), (await own.ReadAsync($"{job}/buildings/0")).ToJsonString());
        var page = await own.ReadAsync($"{job}/buildings?group=screened&offset=1&limit=1");
        Assert.Equal((2, "A"), ((int)page["total"]!, (string?)Assert.Single(page["buildings"]!.AsArray())!["id"]));
        Assert.Equal("C", (string?)(await own.ReadAsync($"{job}/buildings?group=not_assessed"))["buildings"]![0]!["id"]);
        Assert.Equal(4, (int?)(await own.ReadAsync($"{job}/problems?limit=1"))["problems"]![0]!["row"]);
        Assert.Equal(HttpStatusCode.Conflict, await own.StatusOfAsync($"/api/v1/{job}/buildings/2/workbook.xlsx"));
        Assert.Equal(0, (int?)(await own.ReadAsync($"{job}/buildings?text=%00"))["total"]);
    }

    [Fact]
    public async Task A_cancelled_job_has_no_report()
    {
        using var own = await service.NewOrganisationAsync();
        string job = $"jobs/{await own.UploadAsync(Uploads.BareBuildings(2000))}";

        Assert.Equal("cancelled", (string?)(await own.WriteAsync($"{job}/cancel"))["status"]);
        Assert.Equal(HttpStatusCode.Conflict, await own.StatusOfAsync($"/api/v1/{job}/report.xlsx"));
    }

    [Theory]
    [InlineData("jobs?limit=0", "limit")]
    [InlineData("jobs?limit=many", "limit")]
    [InlineData("jobs?after=7", "after")]
    [InlineData("jobs/ffffffff-ffff-ffff-ffff-ffffffffffff/problems?offset=-1", "offset")]
    [InlineData("jobs/ffffffff-ffff-ffff-ffff-ffffffffffff/buildings?group=best", "not_assessed")]
    public async Task A_bad_parameter_is_named(string route, string named)
    {
        using var response = await service.Http.GetAsync($"/api/v1/{route}");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(named, (string?)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["detail"], StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_OpenApi_document_has_every_route_of_the_api()
    {
        var document = JsonNode.Parse(await service.Http.GetStringAsync("/openapi/v1.json"))!;

        Assert.Equal(
            KnownRoutes.All.Keys.Where(route => route.Contains(" /api/", StringComparison.Ordinal)).Order(),
            document["paths"]!.AsObject()
                .SelectMany(path => path.Value!.AsObject(), (path, verb) => $"{verb.Key.ToUpperInvariant()} {path.Key}").Order());
        Assert.NotNull(document["components"]!["schemas"]!["Job"]!["properties"]!["file_name"]);
        Assert.NotNull(document["paths"]!["/api/v1/jobs"]!["post"]!["requestBody"]!["content"]!["multipart/form-data"]);
    }
}
