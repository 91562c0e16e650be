using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace SeismicWorker.Web.Api;

internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void AddApi(this IServiceCollection services)
    {
        services.AddProblemDetails();
        services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));

        // A parameter that cannot be read is otherwise refused with no word of which it was.
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.Configure<OpenApiOptions>(
            "v1", openApi => openApi.ShouldInclude = route => $"/{route.RelativePath}".StartsWith(Root, StringComparison.Ordinal));
        services.AddOpenApi(openApi => openApi.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new OpenApiInfo { Title = "SeismicWorker", Version = "1" };
            document.Servers = [];
            document.AddComponent<IOpenApiSecurityScheme>("key", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference("key", document)] = [] }];
            return Task.CompletedTask;
        }));
    }

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        var api = routes.MapGroup(Root).ProducesProblem(401).ProducesProblem(429).ProducesProblem(503);
        api.MapGroup("jobs").WithTags("Jobs").MapJobs();
        api.MapGroup("jobs/{id:guid}/buildings").WithTags("Buildings").MapBuildings();
        api.MapGroup("").WithTags("Access").MapAccess();
        routes.MapOpenApi();
    }
}
