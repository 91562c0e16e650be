using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace SeismicWorker.Web.Pages;

internal static class PageServices
{
    // The first writer that can write a problem does, so this goes ahead of the one for JSON.
    public static void AddPages(this IServiceCollection services) =>
        services.Insert(0, ServiceDescriptor.Singleton<IProblemDetailsWriter, FaultPageWriter>());

    public static void MapPages(this WebApplication app)
    {
        app.MapEmbeddedFiles();
        app.MapDownloads();
    }
}
