using Hangfire;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Pipeline.Monitoring;

namespace SeismicWorker.Web.Access;

/// <summary>Views of the whole installation, which no organisation may have.</summary>
internal static class OperatorRoutes
{
    public static void MapOperator(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Requests.Metrics, async (PipelineMetrics metrics, CancellationToken cancellation) =>
                TypedResults.Text(await metrics.ToPrometheusAsync(cancellation), PipelineMetrics.ContentType))
            .RequireAuthorization(Policies.Operator)
            .ExcludeFromDescription();

        // The policy stands in for Hangfire's own filter, which lets in whatever comes from this machine, as all does through a proxy.
        var dashboard = new DashboardOptions
        {
            Authorization = [],
            IsReadOnlyFunc = _ => true,
            DisplayStorageConnectionString = false,
            AppPath = null,
        };
        routes.MapHangfireDashboard(Requests.Dashboard, dashboard).RequireAuthorization(Policies.Operator);
    }
}
