using System.Data.Common;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using SeismicWorker.Web.Access;

namespace SeismicWorker.Web;

/// <summary>How a request that went wrong is answered: with problem details for a program, and in words for a person.</summary>
internal static class Faults
{
    public static void UseFaultAnswers(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions { ExceptionHandler = AnswerFaultAsync });
        app.UseWhen(IsForPerson, pages => pages.UseStatusCodePagesWithReExecute("/error"));
        app.UseWhen(context => !IsForPerson(context), api => api.UseStatusCodePages().Use(AnswerBadRequestAsync));
    }

    private static bool IsForPerson(HttpContext context) => !context.IsForApi() && !context.IsForOperator() && !context.IsUnder("/health");

    // The error page is not used here, since its layout needs the database that may be at fault.
    private static Task AnswerFaultAsync(HttpContext context)
    {
        var (status, reason) = context.Features.Get<IExceptionHandlerFeature>()?.Error switch
        {
            BadHttpRequestException refusal => (refusal.StatusCode, refusal.Message),
            DbException { IsTransient: true } or { InnerException: DbException { IsTransient: true } } =>
                (StatusCodes.Status503ServiceUnavailable, "The service cannot reach its database. Try again in a minute."),
            _ => (StatusCodes.Status500InternalServerError, "The service met a fault of its own. Its operator's log says more."),
        };
        IResult answer = IsForPerson(context) ? TypedResults.Text(reason, statusCode: status) : TypedResults.Problem(reason, statusCode: status);
        return answer.ExecuteAsync(context);
    }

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
