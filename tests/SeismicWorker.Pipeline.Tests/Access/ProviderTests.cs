using System.Net;
using Microsoft.AspNetCore.Builder;
using SeismicWorker.Pipeline.Tests.Support;

namespace SeismicWorker.Pipeline.Tests.Access;

[Collection(nameof(RunningService))]
public sealed class ProviderTests(RunningService service) : IAsyncLifetime
{
    private const string Choose = "/sign-in/organisation";

    private readonly string email = $"k{Guid.NewGuid():N}@example.org";
    private WebApplication web = null!;

    private TestProvider Provider { get; } = new();

    public async Task InitializeAsync()
    {
        await Provider.StartAsync();
        web = await service.AnotherWebAsync(
            ("SEISMIC_OIDC_AUTHORITY", Provider.Issuer),
            ("SEISMIC_OIDC_CLIENT_ID", TestProvider.ClientId),
            ("SEISMIC_OIDC_CLIENT_SECRET", Provider.ClientSecret));
    }

    public async Task DisposeAsync()
    {
        await web.DisposeAsync();
        await Provider.DisposeAsync();
    }

    [Fact]
    public async Task A_member_has_the_role_that_their_admin_gives_for_as_long_as_it_is_given()
    {
        using var admin = await service.NewOrganisationAsync();
        string member = await AddAsync(admin, email.ToUpperInvariant(), "admin");
        using Visitor browser = new(web.Address()), later = new(web.Address());

        Assert.Equal(Choose, await SignInAsync(browser));
        await browser.SendFormAsync(Choose, ("member", member));
        Assert.Equal(HttpStatusCode.OK, await browser.StatusOfAsync("/admin/members"));

        // This time the address comes only from the user information, and there is nothing left to choose.
        Provider.UserInformation = new { sub = "1", email, email_verified = true };
        string chooser = await SignInAsync(later, ("email", ""), ("email_verified", false));
        Assert.Equal("/", (await later.GetAsync(chooser)).Headers.Location?.OriginalString);

        await AddAsync(admin, email, "viewer");
        Assert.Equal(HttpStatusCode.Forbidden, await later.StatusOfAsync("/admin/members"));
        await admin.DeleteAsync($"/api/v1/members/{member}");
        Assert.Equal(HttpStatusCode.Redirect, await later.StatusOfAsync("/admin/members"));
    }

    [Fact]
    public async Task Adding_another_organisations_person_neither_captures_nor_detects_them()
    {
        using Visitor own = await service.NewOrganisationAsync(), other = await service.NewOrganisationAsync(), browser = new(web.Address());
        await AddAsync(other, email, "admin");
        string someoneElse = await AddAsync(other, $"x{email}", "admin");

        // Even as the only organisation to have added them, it is not entered unasked.
        Assert.Equal(HttpStatusCode.OK, await browser.StatusOfAsync(await SignInAsync(browser)));
        await browser.SendFormAsync(Choose, ("member", someoneElse));
        Assert.Equal(HttpStatusCode.Redirect, await browser.StatusOfAsync("/admin/members"));

        string before = $"{await other.ReadAsync("members")}{await other.ReadAsync("audit")}";
        await browser.SendFormAsync(Choose, ("member", await AddAsync(own, email, "viewer")));
        Assert.Equal(HttpStatusCode.Forbidden, await browser.StatusOfAsync("/admin/members"));
        Assert.Equal(before, $"{await other.ReadAsync("members")}{await other.ReadAsync("audit")}");
    }

    [Fact]
    public async Task Only_a_verified_address_in_a_token_meant_for_this_sign_in_is_believed()
    {
        using Visitor admin = await service.NewOrganisationAsync(), browser = new(web.Address());
        string member = await AddAsync(admin, email, "admin");
        (string Name, object Value, string Lands)[] cases =
        [
            ("email_verified", false, "/sign-in?failed=unverified"),
            ("email_verified", "", "/sign-in?failed=unverified"),
            ("aud", "another-client", "/sign-in?failed=provider"),
            ("iss", "another-issuer", "/sign-in?failed=provider"),
            ("nonce", "another-sign-in", "/sign-in?failed=provider"),
            ("email", $"\u212A{email[1..]}", Choose),
        ];

        foreach (var (name, value, lands) in cases)
        {
            Assert.Equal(lands, await SignInAsync(browser, (name, value)));
            await browser.SendFormAsync(Choose, ("member", member));
            Assert.Equal(HttpStatusCode.Redirect, await browser.StatusOfAsync("/admin/members"));
        }
    }

    private static async Task<string> AddAsync(Visitor admin, string email, string role) =>
        (string)(await admin.WriteAsync("members", new { email, role }))["id"]!;

    /// <returns>Where the service sends the browser once it is back from the provider.</returns>
    private async Task<string> SignInAsync(Visitor browser, params (string Name, object Value)[] changes)
    {
        Provider.Claims = new() { ["email"] = email, ["email_verified"] = true };
        Array.ForEach(changes, change => Provider.Claims[change.Name] = change.Value);
        string next = "/sign-in/provider";
        for (int hop = 0; hop < 3; hop++)
        {
            using var response = await browser.GetAsync(next);
            Assert.Equal(HttpStatusCode.Redirect, response.StatusCode);
            next = response.Headers.Location!.OriginalString;
        }

        return next;
    }
}
