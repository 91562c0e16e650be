using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Web.Access;

/// <summary>Where a request is from, and which part of the service it is for.</summary>
internal static class Requests
{
    public const string Dashboard = "/hangfire";
    public const string Metrics = "/metrics";

    public static bool IsForApi(this HttpContext context) => context.IsUnder("/api") || context.IsUnder("/openapi");

    public static bool IsForOperator(this HttpContext context) => context.IsUnder(Dashboard) || context.IsUnder(Metrics);

    public static bool IsUnder(this HttpContext context, string path) => (context.Request.PathBase + context.Request.Path).StartsWithSegments(path);

    public static IPAddress? ClientAddress(this HttpContext context) =>
        context.Connection.RemoteIpAddress is { IsIPv4MappedToIPv6: true } mapped ? mapped.MapToIPv4() : context.Connection.RemoteIpAddress;

    /// <summary>What limits are counted against. One IPv6 subscriber has a whole /64.</summary>
    public static string ClientNetwork(this HttpContext context) => context.ClientAddress() switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => $"{address}",
    };

    /// <returns>What follows the scheme in the Authorization header.</returns>
    public static string? Credential(this HttpRequest request, string scheme) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith($"{scheme} ", StringComparison.OrdinalIgnoreCase)
            ? header[scheme.Length..].Trim()
            : null;
}
