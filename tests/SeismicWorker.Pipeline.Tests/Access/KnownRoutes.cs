using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;

namespace SeismicWorker.Pipeline.Tests.Access;

internal enum Needs
{
    Nothing,
    Viewer,
    Submitter,
    Admin,
    Operator,
}

/// <summary>Who should be let into each route. It is written by hand, and owes nothing to the routes' own attributes.</summary>
internal static class KnownRoutes
{
    public static Dictionary<string, Needs> All { get; } = new Dictionary<Needs, string[]>
    {
        [Needs.Nothing] =
        [
            "GET /health/live", "GET /health/ready", "GET /sign-in", "POST /sign-in", "GET /sign-out", "POST /sign-out",
            "GET /sign-in/provider", "GET /sign-in/organisation", "POST /sign-in/organisation",
            "GET /assets/site.css", "GET /assets/site.js", "GET /assets/icon.svg",
        ],
        [Needs.Viewer] =
        [
            "GET /openapi/{documentName}.json", "GET /api/v1/me", "GET /api/v1/jobs", "GET /api/v1/jobs/{id}", "GET /api/v1/jobs/{id}/problems",
            "GET /api/v1/jobs/{id}/report.xlsx", "GET /api/v1/jobs/{id}/results.json", "GET /api/v1/jobs/{id}/buildings",
            "GET /api/v1/jobs/{id}/buildings/{position}", "GET /api/v1/jobs/{id}/buildings/{position}/workbook.xlsx",
            "GET /", "GET /Index", "GET /jobs", "GET /jobs/{id}", "GET /jobs/{id}/problems", "GET /jobs/{id}/report.xlsx",
            "GET /jobs/{id}/results.json", "GET /jobs/{id}/buildings/{position}", "GET /jobs/{id}/buildings/{position}/workbook.xlsx",
            "GET /samples/council-list.csv", "GET /samples/portfolio.xlsx", "GET /samples/template.xlsx",
        ],
        [Needs.Submitter] =
        [
            "POST /api/v1/jobs", "POST /api/v1/jobs/{id}/cancel", "POST /api/v1/jobs/{id}/rerun", "DELETE /api/v1/jobs/{id}",
            "GET /upload", "POST /upload", "POST /upload?handler=Example", "GET /jobs/{id}/cancel", "POST /jobs/{id}/cancel",
            "GET /jobs/{id}/rerun", "POST /jobs/{id}/rerun", "GET /jobs/{id}/delete", "POST /jobs/{id}/delete",
            "GET /jobs/{id}/columns", "POST /jobs/{id}/columns", "POST /jobs/{id}/columns?handler=Guess",
            "GET /choices", "POST /choices?handler=Forget", "POST /choices?handler=ForgetAll",
        ],
        [Needs.Admin] =
        [
            "GET /api/v1/keys", "POST /api/v1/keys", "DELETE /api/v1/keys/{id}", "GET /api/v1/audit",
            "GET /api/v1/members", "POST /api/v1/members", "DELETE /api/v1/members/{id}",
            "GET /admin/keys", "POST /admin/keys", "POST /admin/keys?handler=Revoke", "GET /admin/audit",
            "GET /admin/members", "POST /admin/members", "POST /admin/members?handler=Remove",
        ],
        [Needs.Operator] = ["GET /metrics", "GET /hangfire/{path}"],
    }.SelectMany(group => group.Value, (group, route) => (route, group.Key)).ToDictionary();

    /// <summary>Every method of every endpoint, and every handler of every page.</summary>
    public static IEnumerable<string> Of(WebApplication web) =>
        ((IEndpointRouteBuilder)web).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>().SelectMany(Spell).Distinct();

    private static IEnumerable<string> Spell(RouteEndpoint endpoint)
    {
        string path = "/" + Regex.Replace(endpoint.RoutePattern.RawText!, @"\{\**(\w+)[^}]*\}", "{$1}").Trim('/');
        if (endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page)
        {
            return page.HandlerMethods
                .Select(handler => $"{handler.HttpMethod.ToUpperInvariant()} {path}{(handler.Name is null ? "" : $"?handler={handler.Name}")}")
                .Append($"GET {path}");
        }

        return (endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method => $"{method} {path}");
    }
}
