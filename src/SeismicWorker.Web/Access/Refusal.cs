using Microsoft.AspNetCore.Http;
using SeismicWorker.Reports;

namespace SeismicWorker.Web.Access;

/// <summary>Turns a request away with problem details, which outside the API are drawn as a page.</summary>
internal static class Refusal
{
    public static Task WriteAsync(HttpContext context, int status, string reason) =>
        TypedResults.Problem(reason, statusCode: status).ExecuteAsync(context);

    public static Task ForbidAsync(HttpContext context) => WriteAsync(
        context,
        StatusCodes.Status403Forbidden,
        $"Your role is {context.Caller().Role.ToName()}, which does not allow this. An admin of your organisation can give you another.");
}
