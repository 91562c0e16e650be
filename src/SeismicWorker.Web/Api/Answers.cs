using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;

namespace SeismicWorker.Web.Api;

/// <summary>What the routes share. One refuses bad input by throwing a <see cref="BadHttpRequestException"/>.</summary>
internal static class Answers
{
    private const int UsualPage = 100;
    private const int LongestPage = 1000;

    public static int Limit(int? limit) => limit is < 1 or > LongestPage
        ? throw new BadHttpRequestException($"'limit' is {limit}. Give a number from 1 to {LongestPage}.")
        : limit ?? UsualPage;

    public static int Offset(int? offset) => offset < 0 ? throw new BadHttpRequestException($"'offset' is {offset}. Give 0 or more.") : offset ?? 0;

    public static ProblemHttpResult NotFound(string what) => Problem(StatusCodes.Status404NotFound, $"There is no {what}.");

    public static ProblemHttpResult NoSuchJob(Guid id) => NotFound($"job {id}");

    public static ProblemHttpResult Conflict(string detail) => Problem(StatusCodes.Status409Conflict, detail);

    public static ProblemHttpResult Problem(int status, string detail) => TypedResults.Problem(detail, statusCode: status);

    public static RouteHandlerBuilder Described(this RouteHandlerBuilder route, string name, string summary, params int[] refusals)
    {
        Array.ForEach(refusals, status => route.ProducesProblem(status));
        return route.WithName(name).WithSummary(summary);
    }
}
