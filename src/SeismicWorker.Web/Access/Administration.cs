using System.Net.Mail;
using Microsoft.AspNetCore.Http;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

internal sealed record AccessKey(Guid Id, string Name, Role Role, DateTimeOffset CreatedAt, DateTimeOffset? RevokedAt);

/// <param name="Key">The secret.</param>
internal sealed record NewKey(Guid Id, string Name, Role Role, DateTimeOffset CreatedAt, string Key);

/// <param name="JoinedAt">When they first chose to sign in to this organisation.</param>
internal sealed record Member(Guid Id, string Email, Role Role, DateTimeOffset CreatedAt, DateTimeOffset? JoinedAt);

/// <summary>What an admin does to their own organisation, by API or page. Bad input is a <see cref="BadHttpRequestException"/>.</summary>
internal sealed class Administration(KeyStore keys, MemberStore members)
{
    private const int LongestAddress = 254;

    public async Task<List<AccessKey>> KeysAsync(HttpContext context) =>
    [
        .. (await keys.ListAsync(context.Caller().OrganisationId, context.RequestAborted))
            .Select(key => new AccessKey(key.Id, key.Name, Enum.Parse<Role>(key.Role), key.CreatedAt, key.RevokedAt)),
    ];

    public async Task<NewKey> CreateKeyAsync(HttpContext context, string? name, string? roleName)
    {
        if (!Names.IsFit(name))
        {
            throw new BadHttpRequestException($"Give the key a name of {Names.Form}, which says who or what will use it.");
        }

        var role = RoleNamed(roleName);
        var (key, secret) = await keys.AddAsync(context.Caller().OrganisationId, name.Trim(), role.ToString(), CancellationToken.None);
        await AuditLog.RecordAsync(context, AuditAction.CreateKey, null, Describe(key.Name, key.Role));
        return new NewKey(key.Id, key.Name, role, key.CreatedAt, secret);
    }

    public async Task<bool> RevokeKeyAsync(HttpContext context, Guid id)
    {
        if (await keys.RevokeAsync(context.Caller().OrganisationId, id, CancellationToken.None) is not { } key)
        {
            return false;
        }

        await AuditLog.RecordAsync(context, AuditAction.RevokeKey, null, Describe(key.Name, key.Role));
        return true;
    }

    public async Task<List<Member>> MembersAsync(HttpContext context) =>
        [.. (await members.ListAsync(context.Caller().OrganisationId, context.RequestAborted)).Select(ToMember)];

    public async Task<Member> SetMemberAsync(HttpContext context, string? email, string? roleName)
    {
        email = email?.Trim();
        if (email is not { Length: <= LongestAddress } || !MailAddress.TryCreate(email, out var parsed) || parsed.Address != email)
        {
            throw new BadHttpRequestException("Give one email address, such as name@example.org.");
        }

        var member = await members.SetAsync(context.Caller().OrganisationId, email, RoleNamed(roleName).ToString(), CancellationToken.None);
        await AuditLog.RecordAsync(context, AuditAction.SetMember, null, Describe(member.Email, member.Role));
        return ToMember(member);
    }

    public async Task<bool> RemoveMemberAsync(HttpContext context, Guid id)
    {
        if (await members.RemoveAsync(context.Caller().OrganisationId, id, CancellationToken.None) is not { } member)
        {
            return false;
        }

        await AuditLog.RecordAsync(context, AuditAction.RemoveMember, null, Describe(member.Email, member.Role));
        return true;
    }

    private static Member ToMember(MemberRow row) => new(row.Id, row.Email, Enum.Parse<Role>(row.Role), row.CreatedAt, row.JoinedAt);

    private static string Describe(string name, string role) => $"{name} ({role.ToLowerInvariant()})";

    private static Role RoleNamed(string? name) =>
        Enum.GetValues<Role>().Where(role => role.ToString().Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [var known]
            ? known
            : throw new BadHttpRequestException("Give a role of viewer, submitter or admin.");
}
