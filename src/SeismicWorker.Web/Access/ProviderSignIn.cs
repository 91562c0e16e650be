using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace SeismicWorker.Web.Access;

/// <summary>OpenID Connect. The provider only proves an e-mail address, which is held in a brief cookie until an organisation is chosen.</summary>
internal static class ProviderSignIn
{
    public const string Scheme = "Provider";
    public const string ProvenScheme = "Proven";
    public const string Failed = "provider";
    public const string Unverified = "unverified";

    private const string Email = "email";
    private const string EmailVerified = "email_verified";

    public static void AddProvider(this AuthenticationBuilder schemes, ProviderSettings provider) => schemes
        .AddCookie(ProvenScheme, cookie =>
        {
            cookie.Cookie.Name = "seismic-proven";
            cookie.ExpireTimeSpan = TimeSpan.FromMinutes(10);
            cookie.SlidingExpiration = false;
        })
        .AddOpenIdConnect(Scheme, options =>
        {
            options.Authority = provider.Authority.OriginalString;
            options.RequireHttpsMetadata = provider.Authority.Scheme == Uri.UriSchemeHttps;
            options.BackchannelHttpHandler = new SocketsHttpHandler { UseProxy = !provider.Authority.IsLoopback };
            options.ClientId = provider.ClientId;
            options.ClientSecret = provider.ClientSecret;
            options.ResponseType = OpenIdConnectResponseType.Code;
            options.UsePkce = true;
            options.Scope.Remove("profile");
            options.Scope.Add(Email);
            options.MapInboundClaims = false;
            options.GetClaimsFromUserInfoEndpoint = true;
            options.ClaimActions.Clear();
            options.SignInScheme = ProvenScheme;
            options.CallbackPath = "/sign-in/callback";
            options.RemoteSignOutPath = options.SignedOutCallbackPath = PathString.Empty;

            // The answer comes by GET, so no cookie need be sent with another site's POST.
            options.ResponseMode = OpenIdConnectResponseMode.Query;
            options.NonceCookie.SameSite = options.CorrelationCookie.SameSite = SameSiteMode.Lax;
            options.NonceCookie.SecurePolicy = options.CorrelationCookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            options.Events.OnUserInformationReceived = PreferUserInformation;
            options.Events.OnTicketReceived = KeepVerifiedEmail;
            options.Events.OnRemoteFailure = failure => TurnBack(failure, Failed);
        });

    public static async Task<string?> ProvenEmailAsync(HttpContext context) =>
        (await context.AuthenticateAsync(ProvenScheme)).Principal?.FindFirstValue(Email);

    // The address and the word that it is verified must come from the same place.
    private static Task PreferUserInformation(UserInformationReceivedContext context)
    {
        var user = context.User.RootElement;
        if (user.TryGetProperty(Email, out var email) && user.TryGetProperty(EmailVerified, out var verified))
        {
            context.Principal = Person(new Claim(Email, email.ToString()), new Claim(EmailVerified, verified.ToString()));
        }

        return Task.CompletedTask;
    }

    private static Task KeepVerifiedEmail(TicketReceivedContext context)
    {
        if (context.Principal?.FindFirstValue(Email) is not { Length: > 0 } email
            || !bool.TryParse(context.Principal.FindFirstValue(EmailVerified), out bool verified) || !verified)
        {
            return TurnBack(context, Unverified);
        }

        context.Principal = Person(new Claim(Email, email));
        context.Properties = new AuthenticationProperties();
        return Task.CompletedTask;
    }

    private static ClaimsPrincipal Person(params Claim[] claims) => new(new ClaimsIdentity(claims, ProvenScheme));

    private static Task TurnBack(HandleRequestContext<RemoteAuthenticationOptions> context, string why)
    {
        context.Response.Redirect($"{Sessions.SignInPath}?failed={why}");
        context.HandleResponse();
        return Task.CompletedTask;
    }
}
