using System.Data.Common;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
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
        builder.Services.AddSingleton(settings).AddRouting().AddProblemDetails().AddJobIntake(source);
        builder.Services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = settings.MaxRequestBytes);
        builder.Services.AddAccess(settings);
        builder.Services.AddRazorPages();
        builder.Services.AddPages();

        var app = builder.Build();
        app.UseTrustedProxies(settings);
        app.Use(SecurityHeaders.AddAsync);
        app.UseExceptionHandler(new ExceptionHandlerOptions { StatusCodeSelector = StatusOf });
        app.UseStatusCodePages();
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready").AllowAnonymous();
        app.MapJobs();
        app.MapRazorPages();
        app.MapPages();
        return app;
    }

    private static int StatusOf(Exception fault) =>
        fault is DbException { IsTransient: true } ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status500InternalServerError;
}
