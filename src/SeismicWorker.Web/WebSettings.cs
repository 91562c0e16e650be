using System.Net;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web;

internal sealed class WebSettings
{
    /// <summary>Enough for any form or JSON body but an upload.</summary>
    public const int SmallRequestBytes = 16 * 1024;

    private const int ShortestKey = 24;
    private const string KeyForm = "a random secret of at least 24 ASCII characters with no spaces, such as 'openssl rand -hex 24' prints";

    public WebSettings(SettingSource source)
    {
        ApiKey = Key(source, "SEISMIC_API_KEY");
        OperatorKey = Key(source, "SEISMIC_OPERATOR_KEY");
        if (OperatorKey is not null && OperatorKey == ApiKey)
        {
            throw new StartupException("SEISMIC_OPERATOR_KEY is the same as SEISMIC_API_KEY. Give it a secret of its own.");
        }

        // Given a host name, Kestrel would listen on every address, which is not what its operator asked for.
        string listen = source.Optional("SEISMIC_LISTEN") ?? "http://127.0.0.1:8080";
        Listen = Uri.TryCreate(listen, UriKind.Absolute, out var url) && url is { Scheme: "http", PathAndQuery: "/" }
            && IPAddress.TryParse(url.Host == "localhost" ? "127.0.0.1" : url.Host, out var address)
                ? new IPEndPoint(address, url.Port)
                : throw new StartupException($"SEISMIC_LISTEN is '{listen}'. Set it to an IP address and port, such as http://127.0.0.1:8080.");

        MaxUploadMb = source.Number("SEISMIC_MAX_UPLOAD_MB", 50, 1, 100);
        RequestsPerMinute = source.Number("SEISMIC_REQUESTS_PER_MINUTE", 3000, 1, 1_000_000);
        UploadsPerMinute = source.Number("SEISMIC_UPLOADS_PER_MINUTE", 120, 1, 1_000_000);
        FailedSignInsPerMinute = source.Number("SEISMIC_FAILED_SIGN_INS_PER_MINUTE", 20, 1, 10_000);
        SessionLife = TimeSpan.FromHours(source.Number("SEISMIC_SESSION_HOURS", 12, 1, 720));
        Provider = ProviderSettings.From(source);
        TrustedProxies = [.. source.Optional("SEISMIC_TRUSTED_PROXIES")?.Split(',', StringSplitOptions.TrimEntries).Select(Network) ?? []];
    }

    /// <summary>An admin key of the default organisation.</summary>
    public string? ApiKey { get; }

    public string? OperatorKey { get; }

    public int RequestsPerMinute { get; }

    public int UploadsPerMinute { get; }

    public int FailedSignInsPerMinute { get; }

    public TimeSpan SessionLife { get; }

    public ProviderSettings? Provider { get; }

    public List<IPNetwork> TrustedProxies { get; }

    public IPEndPoint Listen { get; }

    public int MaxUploadMb { get; }

    public int MaxUploadBytes => MaxUploadMb * 1024 * 1024;

    /// <summary>With room for the form around the file.</summary>
    public int MaxRequestBytes => MaxUploadBytes + (64 * 1024);

    private static string? Key(SettingSource source, string name) => source.Optional(name) switch
    {
        { } key when key.Length < ShortestKey || !HeaderToken.IsValid(key) =>
            throw new StartupException($"{name} is not fit to use. Set it to {KeyForm}."),
        var key => key,
    };

    private static IPNetwork Network(string text) =>
        IPNetwork.TryParse(text.Contains('/') ? text : $"{text}/{(text.Contains(':') ? 128 : 32)}", out var network)
            ? network
            : throw new StartupException($"SEISMIC_TRUSTED_PROXIES has '{text}'. Set it to addresses or networks, such as 127.0.0.1,10.0.0.0/8.");
}
