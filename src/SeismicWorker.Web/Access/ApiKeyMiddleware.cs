using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;

namespace SeismicWorker.Web.Access;

/// <summary>Demands the key of every request, unless its route is marked as open. A new route is therefore closed by default.</summary>
internal sealed class ApiKeyMiddleware(RequestDelegate next, WebSettings settings)
{
    private const string Prefix = "Bearer ";

    private readonly byte[] expected = Hash(settings.ApiKey);

    public Task InvokeAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null || HasKey(context.Request))
        {
            return next(context);
        }

        context.Response.Headers.WWWAuthenticate = "Bearer";
        return TypedResults.Problem("Send the key in the header 'Authorization: Bearer KEY'.", statusCode: StatusCodes.Status401Unauthorized)
            .ExecuteAsync(context);
    }

    // Hashes are compared, so that the time taken does not show even the key's length.
    private bool HasKey(HttpRequest request) =>
        request.Headers.Authorization is [{ } header]
        && header.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
        && CryptographicOperations.FixedTimeEquals(Hash(header[Prefix.Length..].Trim()), expected);

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
