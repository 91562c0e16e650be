using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

/// <summary>Wires in who may do what.</summary>
internal static class AccessServices
{
    private const string ByPath = nameof(ByPath);

    public static void AddAccess(this IServiceCollection services, WebSettings settings)
    {
        services.AddSingleton<KeyStore>().AddSingleton<MemberStore>().AddSingleton<SessionStore>().AddSingleton<AuditStore>();
        services.AddSingleton<KeyGuesses>().AddSingleton<KeyCheck>().AddSingleton<Sessions>().AddSingleton<StoredKeyRing>();
        services.AddDataProtection().SetApplicationName("SeismicWorker");
        services.AddOptions<KeyManagementOptions>().Configure<StoredKeyRing>((options, ring) => options.XmlRepository = ring);
        services.AddAntiforgery(forms =>
        {
            forms.Cookie.Name = "seismic-form";
            forms.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            forms.Cookie.SameSite = SameSiteMode.Lax;
        });
        services.AddRateLimiter(limits => RateLimits.Configure(limits, settings));
        services.AddSingleton<Administration>();
        var schemes = services.AddSchemes(settings);
        if (settings.Provider is { } provider)
        {
            schemes.AddProvider(provider);
        }

        services.AddPolicies();
    }

    /// <summary>Takes the client's address and scheme from a listed proxy. With none listed, the middleware would believe anyone.</summary>
    public static void UseTrustedProxies(this WebApplication app, WebSettings settings)
    {
        if (settings.TrustedProxies.Count == 0)
        {
            return;
        }

        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        settings.TrustedProxies.ForEach(options.KnownIPNetworks.Add);
        app.UseForwardedHeaders(options);
    }

    private static AuthenticationBuilder AddSchemes(this IServiceCollection services, WebSettings settings) => services
        .AddAuthentication(ByPath)
        .AddPolicyScheme(ByPath, null, scheme => scheme.ForwardDefaultSelector = context =>
            context.IsForApi() ? KeyAuthentication.Name : context.IsForOperator() ? OperatorAuthentication.Name : Sessions.Scheme)
        .AddScheme<AuthenticationSchemeOptions, KeyAuthentication>(KeyAuthentication.Name, null)
        .AddScheme<AuthenticationSchemeOptions, OperatorAuthentication>(OperatorAuthentication.Name, null)
        .AddCookie(Sessions.Scheme, cookie =>
        {
            cookie.Cookie.Name = "seismic-session";
            cookie.EventsType = typeof(Sessions);
            cookie.ExpireTimeSpan = settings.SessionLife;
            cookie.SlidingExpiration = false;
            cookie.ReturnUrlParameter = "next";
        });

    private static void AddPolicies(this IServiceCollection services) => services.AddAuthorization(options =>
    {
        foreach (var role in Enum.GetValues<Role>())
        {
            options.AddPolicy(role.ToString(), policy => policy.RequireAssertion(check => check.User.FindCaller()?.Can(role) == true));
        }

        options.AddPolicy(
            Policies.Operator, policy => policy.RequireAssertion(check => check.User.Identity?.AuthenticationType == OperatorAuthentication.Name));
        options.FallbackPolicy = options.DefaultPolicy = options.GetPolicy(Policies.Viewer)!;
    });
}
