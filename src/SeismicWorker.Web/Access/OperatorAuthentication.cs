using System.Security.Claims;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

/// <summary>SEISMIC_OPERATOR_KEY, as a scraper's bearer token or as the password that a browser asks for.</summary>
internal sealed class OperatorAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, UrlEncoder encoder, KeyGuesses guesses, WebSettings settings)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, NullLoggerFactory.Instance, encoder)
{
    public const string Name = "Operator";

    private bool isThrottled;

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        string? key = Request.Credential("Bearer") ?? PasswordIn(Request.Credential("Basic"));
        isThrottled = key is not null && !guesses.Admit(Context, key);
        if (key is null || isThrottled || !Secrets.Match(key, settings.OperatorKey))
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        guesses.Forgive(Context, key);
        var user = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, Name)], Name));
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(user, Name)));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (settings.OperatorKey is null)
        {
            Response.StatusCode = StatusCodes.Status404NotFound;
            return Task.CompletedTask;
        }

        if (isThrottled)
        {
            return RateLimits.RefuseAsync(Context, KeyGuesses.TooMany);
        }

        Response.Headers.WWWAuthenticate = "Basic realm=\"SeismicWorker operator\"";
        return Refusal.WriteAsync(Context, StatusCodes.Status401Unauthorized, "Give SEISMIC_OPERATOR_KEY as the bearer token, or as the password.");
    }

    private static string? PasswordIn(string? basic)
    {
        Span<byte> pair = stackalloc byte[1024];
        return basic is not null && Convert.TryFromBase64String(basic, pair, out int length)
            && Encoding.UTF8.GetString(pair[..length]).Split(':', 2) is [_, var password]
                ? password
                : null;
    }
}
