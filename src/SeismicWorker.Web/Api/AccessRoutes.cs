using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using SeismicWorker.Web.Access;
using static SeismicWorker.Web.Api.Answers;

namespace SeismicWorker.Web.Api;

internal static class AccessRoutes
{
    public static void MapAccess(this RouteGroupBuilder api)
    {
        api.MapGet("me", (HttpContext context) => context.Caller()).Described("getCaller", "The key's organisation, name and role");

        var admin = api.MapGroup("").RequireAuthorization(Policies.Admin).ProducesProblem(403)
            .WithMetadata(new RequestSizeLimitAttribute(WebSettings.SmallRequestBytes));
        admin.MapGet("keys", async (HttpContext context, Administration own) => new KeyList(await own.KeysAsync(context)))
            .Described("listKeys", "The organisation's keys, without their secrets");
        admin.MapPost("keys", CreateKeyAsync).Described("createKey", "Make a key. Its secret is given only this once", 400);
        admin.MapDelete("keys/{id:guid}", RevokeKeyAsync).Described("revokeKey", "Revoke a key, and end its browser sessions", 404);
        admin.MapGet("members", async (HttpContext context, Administration own) => new MemberList(await own.MembersAsync(context)))
            .Described("listMembers", "Who may sign in through OpenID Connect");
        admin.MapPost("members", (MemberRequest member, HttpContext context, Administration own) =>
                own.SetMemberAsync(context, member.Email, member.Role))
            .Described("setMember", "Add a member, or change the role of one", 400);
        admin.MapDelete("members/{id:guid}", RemoveMemberAsync).Described("removeMember", "Remove a member, and end their sessions", 404);
        admin.MapGet("audit", (int? limit, Guid? after, HttpContext context) => AuditLog.ReadAsync(context, Limit(limit), after))
            .Described("listAudit", "The audit log, newest first", 400);
    }

    private static async Task<Created<NewKey>> CreateKeyAsync(KeyRequest key, HttpContext context, Administration own) =>
        TypedResults.Created((string?)null, await own.CreateKeyAsync(context, key.Name, key.Role));

    private static async Task<Results<NoContent, ProblemHttpResult>> RevokeKeyAsync(Guid id, HttpContext context, Administration own) =>
        await own.RevokeKeyAsync(context, id) ? TypedResults.NoContent() : NotFound($"key {id}");

    private static async Task<Results<NoContent, ProblemHttpResult>> RemoveMemberAsync(Guid id, HttpContext context, Administration own) =>
        await own.RemoveMemberAsync(context, id) ? TypedResults.NoContent() : NotFound($"member {id}");

    /// <param name="Role">viewer, submitter or admin.</param>
    internal sealed record KeyRequest(string? Name, string? Role);

    /// <param name="Role">viewer, submitter or admin.</param>
    internal sealed record MemberRequest(string? Email, string? Role);

    private sealed record KeyList(IReadOnlyList<AccessKey> Keys);

    private sealed record MemberList(IReadOnlyList<Member> Members);
}
