using System.Data.Common;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web;

/// <summary>Gives problem details to every request that went wrong.</summary>
internal static class Faults
{
    public static void UseFaultAnswers(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions { StatusCodeSelector = StatusOf });
        app.UseStatusCodePages();
        app.Use(AnswerBadRequestAsync);
    }

    private static int StatusOf(Exception fault) =>
        fault is DbException { IsTransient: true } or { InnerException: DbException { IsTransient: true } }
            ? StatusCodes.Status503ServiceUnavailable
            : StatusCodes.Status500InternalServerError;

    // It is the caller's fault, so it is explained to them and kept out of the log.
    private static async Task AnswerBadRequestAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException refusal) when (!context.Response.HasStarted)
        {
            string reason = refusal.InnerException is JsonException json ? $"The body is not the JSON expected, at {json.Path}." : refusal.Message;
            await Refusal.WriteAsync(context, refusal.StatusCode, reason);
        }
    }
}
