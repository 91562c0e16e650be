using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Hosting;
using SeismicWorker.Web.Access;
using SeismicWorker.Web.Api;
using SeismicWorker.Web.Pages;

namespace SeismicWorker.Web;

/// <summary>The process that takes in portfolios and hands out reports.</summary>
public static class WebService
{
    /// <exception cref="StartupException">A setting is missing or wrong.</exception>
    public static WebApplication Build(SettingSource source)
    {
        var settings = new WebSettings(source);

        // The empty builder reads no configuration of its own, so a stray appsettings.json cannot open another port.
        // The application's name is where its pages are looked for.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = typeof(WebService).Assembly.GetName().Name });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(settings.Listen);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = settings.MaxRequestBytes;
        });
        builder.Services.AddSingleton(settings).AddRouting().AddJobIntake(source);
        builder.Services.AddApi();
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = settings.MaxRequestBytes);
        builder.Services.AddAccess(settings);
        builder.Services.AddRazorPages(pages => pages.Conventions.AddFolderApplicationModelConvention("/", DropFilterHandlers));
        builder.Services.AddPages();
        if (settings.OperatorKey is not null)
        {
            builder.Services.AddHangfireStorage(source);
        }

        var app = builder.Build();
        app.UseTrustedProxies(settings);
        app.Use(SecurityHeaders.AddAsync);
        app.UseFaultAnswers();
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready").AllowAnonymous();
        app.MapApi();
        app.MapRazorPages();
        app.MapPages();
        if (settings.OperatorKey is not null)
        {
            app.MapOperator();
        }

        return app;
    }

    // Razor Pages takes an override of OnPageHandlerExecuting for a handler of the HTTP method PAGE, which a caller could then invoke.
    private static void DropFilterHandlers(PageApplicationModel page) =>
        page.HandlerMethods.Where(handler => handler.HttpMethod == "Page").ToList().ForEach(handler => page.HandlerMethods.Remove(handler));
}
