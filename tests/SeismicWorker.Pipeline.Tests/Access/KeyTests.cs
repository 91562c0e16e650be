using System.Net;
using System.Net.Http.Json;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Access;

[Collection(nameof(RunningService))]
public sealed class KeyTests(RunningService service)
{
    [Fact]
    public async Task The_operator_adds_an_organisation_with_only_the_database_and_its_key_is_stored_hashed()
    {
        var settings = new Dictionary<string, string> { ["SEISMIC_DATABASE"] = service.Settings["SEISMIC_DATABASE"] };

        var added = await SeismicProcess.RunAsync(settings, "admin", "add-organisation", "Ōtaki [Council]");
        var exits = await Task.WhenAll(
            SeismicProcess.RunAsync(settings, "admin", "add-organisation", "Ōtaki [council]"),
            SeismicProcess.RunAsync(settings, "admin", "organisations"));

        added.AssertCode(0);
        exits[0].AssertCode(2);
        Assert.Matches(@"Ōtaki \[Council\] +\S+ +1 +0 +0", exits[1].Output);
        using var admin = new Visitor(service.Address(), added.Output);
        var me = await admin.ReadAsync("me");
        Assert.Equal(("Ōtaki [Council]", "admin"), ((string?)me["organisation_name"], (string?)me["role"]));
        Assert.DoesNotContain(added.Output[8..], (await admin.ReadAsync("keys")).ToJsonString(), StringComparison.Ordinal);
        string row = Assert.Single(await service.QueryAsync<string>($"SELECT k::text FROM access_keys k WHERE sha256 = sha256('{added.Output}')"));
        Assert.DoesNotContain(added.Output[8..], row, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_key_that_is_nearly_right_is_refused()
    {
        foreach (string header in (string[])["Bearer", $"Bearer {service.Key[..^1]}", $"Bearer {service.Key}x", $"Basic {service.Key}", service.Key])
        {
            using var stranger = new Visitor(service.Address());
            stranger.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", header);
            using var response = await stranger.GetAsync("/api/v1/jobs");
            Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
            Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        }
    }

    [Fact]
    public async Task Revoking_a_key_ends_its_use_and_its_browser_sessions()
    {
        using var admin = await service.NewOrganisationAsync();
        var (id, secret) = await admin.NewKeyAsync("admin");
        using var program = new Visitor(service.Address(), secret);
        using var browser = await Visitor.SignedInAsync(service.Address(), secret);
        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.OK), (await program.StatusOfAsync("/api/v1/me"), await browser.StatusOfAsync("/admin/keys")));

        await admin.DeleteAsync($"/api/v1/keys/{id}");

        Assert.Equal(HttpStatusCode.Unauthorized, await program.StatusOfAsync("/api/v1/me"));
        Assert.Equal(HttpStatusCode.Redirect, await browser.StatusOfAsync("/admin/keys"));
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.SendFormAsync("/sign-in", ("key", secret))).StatusCode);
    }

    [Fact]
    public async Task Signing_out_ends_the_session_even_for_a_copy_of_its_cookie()
    {
        CookieContainer cookies = new(), copies = new();
        using var browser = await Visitor.SignedInAsync(service.Address(), service.Key, cookies);
        var session = cookies.GetAllCookies()["seismic-session"]!;
        copies.Add(service.Address(), new Cookie(session.Name, session.Value));
        using var copy = new Visitor(service.Address(), cookies: copies);
        Assert.True(session.HttpOnly);
        Assert.Equal(HttpStatusCode.OK, await copy.StatusOfAsync("/admin/keys"));

        await browser.SendFormAsync("/sign-out");

        Assert.Equal(HttpStatusCode.Redirect, await copy.StatusOfAsync("/admin/keys"));
    }

    [Fact]
    public async Task A_session_holds_in_another_web_process_unless_it_came_from_a_setting_that_has_changed()
    {
        using var admin = await service.NewOrganisationAsync();
        using var byKey = await Visitor.SignedInAsync(service.Address(), admin.Key());
        using var bySetting = await Visitor.SignedInAsync(service.Address(), service.Key);
        await using var second = await service.AnotherWebAsync(("SEISMIC_API_KEY", ""));

        Assert.Equal(HttpStatusCode.OK, await byKey.StatusOfAsync($"{second.Address()}admin/keys"));
        Assert.NotEmpty(await service.QueryAsync<string>("SELECT name FROM data_protection_keys"));
        Assert.Equal(HttpStatusCode.Redirect, await bySetting.StatusOfAsync($"{second.Address()}admin/keys"));
        Assert.Equal(HttpStatusCode.BadRequest, (await byKey.SendFormAsync($"{second.Address()}sign-in", ("key", ""))).StatusCode);

        // It has no operator key, and so nothing for an operator.
        using var running = new Visitor(second.Address(), service.OperatorKey);
        Assert.Equal(HttpStatusCode.NotFound, await running.StatusOfAsync("/metrics"));
        Assert.Equal(HttpStatusCode.NotFound, await running.StatusOfAsync("/hangfire"));
    }

    [Theory]
    [InlineData("/admin/audit?after=1", "/admin/audit?after=1")]
    [InlineData("//elsewhere.invalid/", "/")]
    [InlineData("/\\elsewhere.invalid/", "/")]
    [InlineData("https://elsewhere.invalid/", "/")]
    public async Task Signing_in_leads_only_to_this_site(string next, string expected)
    {
        using var browser = new Visitor(service.Address());

        using var response = await browser.SendFormAsync($"/sign-in?next={Uri.EscapeDataString(next)}", ("key", service.Key));

        Assert.Equal(expected, response.Headers.Location?.OriginalString);
    }

    [Theory]
    [InlineData("keys", " ", "viewer", "name")]
    [InlineData("keys", "a\0b", "viewer", "name")]
    [InlineData("keys", "script", "7", "role")]
    [InlineData("keys", "script", null, "role")]
    [InlineData("members", "Name <name@example.org>", "viewer", "email")]
    public async Task A_bad_key_or_member_is_refused_with_the_reason(string route, string text, string? role, string reason)
    {
        using var response = await service.Http.PostAsJsonAsync($"/api/v1/{route}", new { name = text, email = text, role });

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_audit_log_says_who_did_what_and_outlives_the_job()
    {
        using var admin = await service.NewOrganisationAsync();
        var (id, secret) = await admin.NewKeyAsync("submitter", "<b>script</b>");
        using var script = new Visitor(service.Address(), secret);
        string job = await script.CompleteAsync(Uploads.BareBuildings(1));
        await script.GetByteArrayAsync($"/api/v1/jobs/{job}/report.xlsx");
        await script.DeleteAsync($"/api/v1/jobs/{job}");
        await admin.DeleteAsync($"/api/v1/keys/{id}");

        var first = await admin.ReadAsync("audit?limit=4");
        var second = await admin.ReadAsync($"audit?limit=4&after={first["next"]}");

        Assert.Equal(HttpStatusCode.NotFound, await admin.StatusOfAsync($"/api/v1/jobs/{job}"));
        Assert.Null(second["next"]);
        Assert.Equal(
            [
                "first admin|revoke_key||<b>script</b> (submitter)", $"<b>script</b>|delete|{job}|buildings.csv",
                $"<b>script</b>|download|{job}|report.xlsx", $"<b>script</b>|upload|{job}|buildings.csv",
                "first admin|create_key||<b>script</b> (submitter)", "the operator|create_key||first admin (admin)",
            ],
            first["entries"]!.AsArray().Concat(second["entries"]!.AsArray())
                .Select(entry => $"{entry!["actor"]}|{entry["action"]}|{entry["job_id"]}|{entry["subject"]}"));
        using var browser = await Visitor.SignedInAsync(service.Address(), admin.Key());
        Assert.Contains("&lt;b&gt;script", await browser.GetStringAsync("/admin/audit"), StringComparison.Ordinal);
    }
}
