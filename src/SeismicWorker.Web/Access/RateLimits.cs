using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.RateLimiting;

namespace SeismicWorker.Web.Access;

/// <summary>No limit is shared between organisations, so that one can neither slow nor watch another.</summary>
internal static class RateLimits
{
    public static TimeSpan Window { get; } = TimeSpan.FromMinutes(1);

    public static void Configure(RateLimiterOptions options, WebSettings settings)
    {
        options.GlobalLimiter = PartitionedRateLimiter.CreateChained(
            Limiter(settings.RequestsPerMinute, Requester),
            Limiter(settings.UploadsPerMinute, context => ChangesJobs(context) ? $"{context.Caller().OrganisationId}" : null));
        options.OnRejected = (rejected, _) =>
            new ValueTask(RefuseAsync(rejected.HttpContext, "There have been too many requests. Try again in a minute."));
    }

    public static Task RefuseAsync(HttpContext context, string reason)
    {
        context.Response.Headers.RetryAfter = $"{Window.TotalSeconds}";
        return Refusal.WriteAsync(context, StatusCodes.Status429TooManyRequests, reason);
    }

    private static string? Requester(HttpContext context) =>
        context.IsUnder("/health") ? null : context.FindCaller() is null ? context.ClientNetwork() : $"{context.Holder().Id ?? Guid.Empty}";

    // An admin can still revoke a key that is using up the limit, and anyone can sign in and out.
    private static bool ChangesJobs(HttpContext context) =>
        HttpMethods.IsPost(context.Request.Method)
        && context.FindCaller()?.Can(Role.Submitter) == true
        && context.GetEndpoint()?.Metadata is { } route
        && route.GetMetadata<IAllowAnonymous>() is null
        && !route.OfType<IAuthorizeData>().Any(needs => needs.Policy == Policies.Admin);

    private static PartitionedRateLimiter<HttpContext> Limiter(int permits, Func<HttpContext, string?> countedAgainst) =>
        PartitionedRateLimiter.Create<HttpContext, string>(context =>
            countedAgainst(context) is { } who
                ? RateLimitPartition.GetFixedWindowLimiter(who, _ => new FixedWindowRateLimiterOptions { PermitLimit = permits, Window = Window })
                : RateLimitPartition.GetNoLimiter("free"));
}
