using System.Net;
using System.Net.Http.Headers;
using System.Text.Json.Nodes;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Api;

[Collection(nameof(RunningService))]
public sealed class ApiTests(RunningService service)
{
    [Fact]
    public async Task An_upload_is_accepted_and_its_job_is_described_and_listed()
    {
        using var response = await service.PostAsync(Uploads.BareBuildings(3), fileName: "../surveys/Ōtaki.csv");

        Assert.Equal(HttpStatusCode.Accepted, response.StatusCode);
        string id = (string)JsonNode.Parse(await service.Http.GetStringAsync(response.Headers.Location))!["id"]!;
        var job = (await service.FinishedAsync(id)).AsObject();
        Assert.Equal(
            ["id", "status", "file_name", "created_at", "finished_at", "buildings", "problems", "seconds_left", "reused", "incomplete"],
            job.Select(field => field.Key));
        Assert.Equal(("completed", "Ōtaki.csv"), ((string?)job["status"], (string?)job["file_name"]));
        Assert.Equal("""{"total":3,"assessed":0,"invalid":3,"failed":0}""", job["buildings"]!.ToJsonString());
        Assert.Equal(job.ToJsonString(), (await service.GetAsync(""))["jobs"]![0]!.ToJsonString());
    }

    [Fact]
    public async Task Uploads_with_one_idempotency_key_make_one_job_even_when_they_race()
    {
        string key = Guid.NewGuid().ToString();

        string[] ids = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => service.SubmitAsync(Uploads.BareBuildings(2), key)));

        string id = Assert.Single(ids.Distinct());
        await service.FinishedAsync(id);
        Assert.Equal(id, await service.SubmitAsync(Uploads.BareBuildings(2), key));
        Assert.NotEqual(id, await service.SubmitAsync(Uploads.BareBuildings(2)));
        await AssertProblemAsync(await service.PostAsync(Uploads.BareBuildings(3), key), HttpStatusCode.UnprocessableEntity, "different file");
    }

    [Fact]
    public async Task An_unreadable_upload_fails_its_job_with_the_reason_and_has_no_report()
    {
        string id = await service.SubmitAsync("PK\u0003\u0004 cut short"u8.ToArray(), fileName: "broken.xlsx");

        var job = await service.FinishedAsync(id);

        Assert.Equal("failed", (string?)job["status"]);
        var problem = Assert.Single(job["problems"]!.AsArray())!.AsObject();
        Assert.Equal(["severity", "building_id", "sheet", "row", "column", "message", "mend", "may_change_result"], problem.Select(field => field.Key));
        Assert.Contains("broken.xlsx", (string?)problem["message"], StringComparison.Ordinal);
        await AssertProblemAsync(await service.Http.GetAsync($"/api/v1/jobs/{id}/report.xlsx"), HttpStatusCode.Conflict, "failed");
    }

    [Theory]
    [InlineData(0, HttpStatusCode.BadRequest, "empty")]
    [InlineData((1024 * 1024) + 1, HttpStatusCode.RequestEntityTooLarge, "limit of 1 MB")]
    [InlineData(3 * 1024 * 1024, HttpStatusCode.RequestEntityTooLarge, "limit of 1 MB")]
    public async Task A_file_of_the_wrong_size_is_refused(int bytes, HttpStatusCode status, string detail) =>
        await AssertProblemAsync(await service.PostAsync(new byte[bytes]), status, detail);

    [Fact]
    public async Task A_file_of_exactly_the_limit_is_accepted() =>
        Assert.Equal(HttpStatusCode.Accepted, (await service.PostAsync(new byte[1024 * 1024], fileName: "zeros.xlsx")).StatusCode);

    [Fact]
    public async Task A_request_of_the_wrong_shape_is_told_the_right_one()
    {
        using var misnamed = new MultipartFormDataContent { { new StringContent("x"), "portfolio", "a.csv" } };
        using var broken = new StringContent("not a form", MediaTypeHeaderValue.Parse("multipart/form-data; boundary=b"));
        using var plain = new StringContent("building_id");

        await AssertProblemAsync(await service.Http.PostAsync("/api/v1/jobs", misnamed), HttpStatusCode.BadRequest, "called 'file'");
        await AssertProblemAsync(await service.Http.PostAsync("/api/v1/jobs", broken), HttpStatusCode.BadRequest, "called 'file'");
        await AssertProblemAsync(await service.Http.PostAsync("/api/v1/jobs", plain), HttpStatusCode.UnsupportedMediaType, "multipart/form-data");
        await AssertProblemAsync(await service.PostAsync([1], new string('k', 256)), HttpStatusCode.BadRequest, "Idempotency-Key");
    }

    [Theory]
    [InlineData("/api/v1/jobs/ffffffff-ffff-ffff-ffff-ffffffffffff")]
    [InlineData("/api/v1/jobs/ffffffff-ffff-ffff-ffff-ffffffffffff/results.json")]
    [InlineData("/api/v1/jobs/seven")]
    public async Task What_does_not_exist_is_a_problem(string path) =>
        await AssertProblemAsync(await service.Http.GetAsync(path), HttpStatusCode.NotFound, "Not Found");

    [Fact]
    public async Task Without_its_broker_the_service_is_not_ready_but_loses_no_upload()
    {
        using var down = new ClosedPort();
        using var cutOff = new SeismicProcess(
            new Dictionary<string, string>(service.Settings) { ["SEISMIC_BROKER"] = $"amqp://user:none@127.0.0.1:{down.Number}/" }, "serve");
        string address = await RunningService.AddressOfAsync(cutOff);
        using var form = new MultipartFormDataContent { { new ByteArrayContent(Uploads.BareBuildings(1)), "file", "buildings.csv" } };

        Assert.Equal(HttpStatusCode.OK, (await service.Http.GetAsync($"{address}/health/live")).StatusCode);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await service.Http.GetAsync($"{address}/health/ready")).StatusCode);
        using var accepted = await service.Http.PostAsync($"{address}/api/v1/jobs", form);

        // The other processes find its message in the outbox.
        var job = await service.FinishedAsync((string)JsonNode.Parse(await accepted.Content.ReadAsStringAsync())!["id"]!);
        Assert.Equal("completed", (string?)job["status"]);
    }

    private static async Task AssertProblemAsync(HttpResponseMessage response, HttpStatusCode status, string text)
    {
        Assert.Equal(status, response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
        Assert.Contains(text, $"{problem["title"]} {problem["detail"]}", StringComparison.Ordinal);
    }
}
