using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace SeismicWorker.Pipeline.Tests.Access;

/// <summary>An OpenID Connect provider on loopback, which vouches for whoever it is told to. It insists on PKCE and the client's secret.</summary>
internal sealed class TestProvider : IAsyncDisposable
{
    public const string ClientId = "seismic";

    private readonly RSA published = RSA.Create(2048);
    private readonly WebApplication app;
    private Dictionary<string, string> asked = [];

    public TestProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting();
        app = builder.Build();
        var key = published.ExportParameters(includePrivateParameters: false);
        app.MapGet("/.well-known/openid-configuration", () => new
        {
            issuer = Issuer,
            authorization_endpoint = $"{Issuer}/authorize",
            token_endpoint = $"{Issuer}/token",
            userinfo_endpoint = $"{Issuer}/userinfo",
            jwks_uri = $"{Issuer}/keys",
        });
        app.MapGet("/keys", () => new
        {
            keys = new[] { new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(key.Modulus), e = Base64Url.EncodeToString(key.Exponent) } },
        });
        app.MapGet("/authorize", (HttpRequest request) =>
        {
            asked = request.Query.ToDictionary(each => each.Key, each => each.Value.ToString());
            return Results.Redirect($"{asked["redirect_uri"]}?code=1&state={asked["state"]}");
        });
        app.MapPost("/token", async (HttpRequest request) => Redeem(await request.ReadFormAsync()));
        app.MapGet("/userinfo", () => UserInformation);
    }

    public string Issuer => app.Urls.Single();

    public string ClientSecret { get; } = Guid.NewGuid().ToString();

    /// <summary>Of the next ID token, over the usual ones.</summary>
    public Dictionary<string, object> Claims { get; set; } = [];

    public object UserInformation { get; set; } = new { sub = "1" };

    public Task StartAsync() => app.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        published.Dispose();
    }

    private IResult Redeem(IFormCollection form)
    {
        string challenge = Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())));
        if (challenge != asked["code_challenge"] || form["client_secret"] != ClientSecret)
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        var claims = new Dictionary<string, object> { ["iss"] = Issuer, ["aud"] = ClientId, ["sub"] = "1", ["nonce"] = asked["nonce"] };
        Claims.ToList().ForEach(claim => claims[claim.Key] = claim.Value);
        var signing = new SigningCredentials(new RsaSecurityKey(published) { KeyId = "1" }, SecurityAlgorithms.RsaSha256);
        string token = new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor { Claims = claims, SigningCredentials = signing });
        return Results.Json(new { id_token = token, access_token = "1", token_type = "Bearer" });
    }
}
