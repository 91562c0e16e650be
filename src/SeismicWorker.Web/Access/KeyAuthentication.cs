using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace SeismicWorker.Web.Access;

/// <summary>The API's callers. It takes no cookie, so another site cannot make a browser call it.</summary>
internal sealed class KeyAuthentication(IOptionsMonitor<AuthenticationSchemeOptions> options, UrlEncoder encoder, KeyCheck keys)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, NullLoggerFactory.Instance, encoder)
{
    public const string Name = "Bearer";

    private bool isThrottled;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Request.Credential(Name) is not { } key)
        {
            return AuthenticateResult.NoResult();
        }

        (var holder, isThrottled) = await keys.CheckAsync(Context, key);
        return holder is null ? AuthenticateResult.NoResult() : AuthenticateResult.Success(new AuthenticationTicket(holder.ToPrincipal(), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (isThrottled)
        {
            return RateLimits.RefuseAsync(Context, KeyGuesses.TooMany);
        }

        Response.Headers.WWWAuthenticate = Name;
        return Refusal.WriteAsync(
            Context, StatusCodes.Status401Unauthorized, "Send a key that has not been revoked, in the header 'Authorization: Bearer KEY'.");
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) => Refusal.ForbidAsync(Context);
}
