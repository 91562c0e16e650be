using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace SeismicWorker.Web.Pages;

internal static class PageServices
{
    public static void AddPages(this IServiceCollection services)
    {
    }

    public static void MapPages(this WebApplication app)
    {
    }
}
