using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Web.Access;

/// <summary>Turns a request away: with problem details for a program, and with a page for a person.</summary>
internal static class Refusal
{
    private static readonly object ReasonKey = new();

    public static Task WriteAsync(HttpContext context, int status, string reason)
    {
        if (context.IsForApi() || context.IsForOperator())
        {
            return TypedResults.Problem(reason, statusCode: status).ExecuteAsync(context);
        }

        // The error page is shown in place of an empty answer.
        context.Items[ReasonKey] = reason;
        context.Response.StatusCode = status;
        return Task.CompletedTask;
    }

    public static Task ForbidAsync(HttpContext context) => WriteAsync(
        context,
        StatusCodes.Status403Forbidden,
        $"Your role is {context.Caller().Role.ToName()}, which does not allow this. An admin of your organisation can give you another.");

    /// <summary>For the error page.</summary>
    public static string? ReasonOf(HttpContext context) => context.Items[ReasonKey] as string;

    public static string ToName(this Role role) => role.ToString().ToLowerInvariant();
}
