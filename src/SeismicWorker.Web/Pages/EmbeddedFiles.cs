using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using SeismicWorker.Portfolios;

namespace SeismicWorker.Web.Pages;

/// <summary>The styles, script and samples. They are in the assembly, so the program needs no folder beside it.</summary>
internal static class EmbeddedFiles
{
    public const string CouncilList = "council-list.csv";
    public const string Portfolio = "portfolio.xlsx";

    private static readonly Lazy<byte[]> Template = new(() =>
    {
        using var stream = new MemoryStream();
        PortfolioTemplate.Write(stream);
        return stream.ToArray();
    });

    public static void MapEmbeddedFiles(this IEndpointRouteBuilder routes)
    {
        routes.MapAsset("site.css", "text/css; charset=utf-8");
        routes.MapAsset("site.js", "text/javascript; charset=utf-8");
        routes.MapAsset("icon.svg", "image/svg+xml");
        routes.MapSample(CouncilList, "text/csv", () => Read(CouncilList));
        routes.MapSample(Portfolio, Downloads.WorkbookType, () => Read(Portfolio));
        routes.MapSample("template.xlsx", Downloads.WorkbookType, () => Template.Value);
    }

    public static byte[] Read(string name)
    {
        using var stream = typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(name)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    // The sign-in page needs these. A browser asks each time whether its copy is current, so an upgrade shows at once.
    private static void MapAsset(this IEndpointRouteBuilder routes, string name, string contentType)
    {
        byte[] content = Read(name);
        var tag = new EntityTagHeaderValue($"\"{Convert.ToHexStringLower(SHA256.HashData(content), 0, 8)}\"");
        routes.MapGet($"/assets/{name}", (HttpResponse response) =>
        {
            response.Headers.CacheControl = "no-cache";
            return Results.Bytes(content, contentType, entityTag: tag);
        }).AllowAnonymous();
    }

    private static void MapSample(this IEndpointRouteBuilder routes, string name, string contentType, Func<byte[]> content) =>
        routes.MapGet($"/samples/{name}", () => Results.File(content(), contentType, name));
}
