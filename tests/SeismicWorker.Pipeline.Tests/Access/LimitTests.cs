using System.Net;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Access;

[Collection(nameof(RunningService))]
public sealed class LimitTests(RunningService service)
{
    [Fact]
    public async Task One_organisations_requests_and_uploads_are_limited_without_touching_anothers()
    {
        using Visitor first = await service.NewOrganisationAsync(), second = await service.NewOrganisationAsync();
        await using var web = await service.AnotherWebAsync(("SEISMIC_UPLOADS_PER_MINUTE", "1"), ("SEISMIC_REQUESTS_PER_MINUTE", "4"));
        using Visitor busy = new(web.Address(), first.Key()), quiet = new(web.Address(), second.Key());

        await busy.UploadAsync(Uploads.BareBuildings(1));
        using var refused = await busy.TryUploadAsync(Uploads.BareBuildings(1));
        await busy.NewKeyAsync("viewer");
        await busy.GetAsync("/api/v1/me");
        await busy.GetAsync("/api/v1/me");

        Assert.Equal((HttpStatusCode.TooManyRequests, TimeSpan.FromMinutes(1)), (refused.StatusCode, refused.Headers.RetryAfter?.Delta));
        Assert.Equal(HttpStatusCode.TooManyRequests, await busy.StatusOfAsync("/api/v1/me"));
        Assert.Equal(HttpStatusCode.Accepted, (await quiet.TryUploadAsync(Uploads.BareBuildings(1))).StatusCode);
    }

    [Theory]
    [InlineData("127.0.0.1", true)]
    [InlineData("192.0.2.0/24", false)]
    [InlineData("", false)]
    public async Task Guesses_are_limited_by_address_and_only_a_trusted_proxy_can_name_the_address(string proxies, bool isTrusted)
    {
        await using var web = await service.AnotherWebAsync(("SEISMIC_FAILED_SIGN_INS_PER_MINUTE", "2"), ("SEISMIC_TRUSTED_PROXIES", proxies));
        for (int repeat = 0; repeat < 3; repeat++)
        {
            Assert.Equal(HttpStatusCode.Unauthorized, (await AskAsync("one wrong key", "198.51.100.1")).StatusCode);
        }

        Assert.Equal(
            isTrusted, (await AskAsync(service.Key, "198.51.100.1")).EnsureSuccessStatusCode().Headers.Contains("Strict-Transport-Security"));
        using var browser = new Visitor(web.Address());
        browser.DefaultRequestHeaders.Add("X-Forwarded-For", "198.51.100.1");
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.SendFormAsync("/sign-in", ("key", "another wrong key"))).StatusCode);

        Assert.Equal(HttpStatusCode.TooManyRequests, (await browser.SendFormAsync("/sign-in", ("key", service.Key))).StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await AskAsync(service.Key, "198.51.100.1")).StatusCode);
        Assert.Equal(isTrusted ? HttpStatusCode.OK : HttpStatusCode.TooManyRequests, (await AskAsync(service.Key, "198.51.100.2")).StatusCode);

        async Task<HttpResponseMessage> AskAsync(string key, string from)
        {
            using var program = new Visitor(web.Address(), key);
            program.DefaultRequestHeaders.Add("X-Forwarded-For", from);
            program.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
            return await program.GetAsync("/api/v1/me");
        }
    }
}
