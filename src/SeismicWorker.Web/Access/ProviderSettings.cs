using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Web.Access;

/// <summary>The OpenID Connect provider. It is a class, not a record, so that printing it shows no secret.</summary>
internal sealed class ProviderSettings
{
    private const string AuthorityForm = "the provider's https:// issuer address";

    private ProviderSettings(SettingSource source)
    {
        string authority = source.Required("SEISMIC_OIDC_AUTHORITY", AuthorityForm);
        Authority = Uri.TryCreate(authority, UriKind.Absolute, out var url) && url is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
            ? url
            : throw new StartupException($"SEISMIC_OIDC_AUTHORITY is '{authority}'. Set it to {AuthorityForm}.");
        ClientId = source.Required("SEISMIC_OIDC_CLIENT_ID", "the id that the provider gave this service");
        ClientSecret = source.Optional("SEISMIC_OIDC_CLIENT_SECRET");
    }

    public Uri Authority { get; }

    public string ClientId { get; }

    public string? ClientSecret { get; }

    /// <returns>Null when none is set.</returns>
    public static ProviderSettings? From(SettingSource source) =>
        (source.Optional("SEISMIC_OIDC_AUTHORITY") ?? source.Optional("SEISMIC_OIDC_CLIENT_ID")) is null ? null : new(source);
}
