namespace SeismicWorker.Pipeline.Access;

// Rows as they are stored. Roles and actions are names here; the web project gives them their meaning.

/// <summary>Whose a key, membership or session is.</summary>
/// <param name="Id">Of the key or member. Null for SEISMIC_API_KEY.</param>
internal sealed record Holder(Guid OrganisationId, string OrganisationName, Guid? Id, string Name, string Role);

internal sealed record KeyRow(Guid Id, string Name, string Role, DateTime CreatedAt, DateTime? RevokedAt);

internal sealed record MemberRow(Guid Id, string Email, string Role, DateTime CreatedAt, DateTime? JoinedAt);

internal sealed record Membership(Guid Id, string OrganisationName, string Role, bool Joined);

internal sealed record AuditRow(Guid Id, DateTime At, string Actor, Guid? ActorId, string Action, Guid? JobId, string? Subject, string? Address);
