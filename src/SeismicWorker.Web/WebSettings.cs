using System.Net;
using SeismicWorker.Pipeline.Hosting;

namespace SeismicWorker.Web;

internal sealed class WebSettings
{
    private const int ShortestKey = 24;
    private const string KeyForm = "a random secret of at least 24 ASCII characters with no spaces, such as 'openssl rand -hex 24' prints";

    public WebSettings(SettingSource source)
    {
        ApiKey = source.Required("SEISMIC_API_KEY", KeyForm);
        if (ApiKey.Length < ShortestKey || !HeaderToken.IsValid(ApiKey))
        {
            throw new StartupException($"SEISMIC_API_KEY is not fit to use. Set it to {KeyForm}.");
        }

        // Given a host name, Kestrel would listen on every address, which is not what its operator asked for.
        string listen = source.Optional("SEISMIC_LISTEN") ?? "http://127.0.0.1:8080";
        Listen = Uri.TryCreate(listen, UriKind.Absolute, out var url) && url is { Scheme: "http", PathAndQuery: "/" }
            && IPAddress.TryParse(url.Host == "localhost" ? "127.0.0.1" : url.Host, out var address)
                ? new IPEndPoint(address, url.Port)
                : throw new StartupException($"SEISMIC_LISTEN is '{listen}'. Set it to an IP address and port, such as http://127.0.0.1:8080.");

        MaxUploadMb = source.Number("SEISMIC_MAX_UPLOAD_MB", 50, 1, 100);
    }

    public string ApiKey { get; }

    public IPEndPoint Listen { get; }

    public int MaxUploadMb { get; }

    public int MaxUploadBytes => MaxUploadMb * 1024 * 1024;

    /// <summary>With room for the form around the file.</summary>
    public int MaxRequestBytes => MaxUploadBytes + (64 * 1024);
}
