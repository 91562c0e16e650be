using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

/// <summary>Stored by name.</summary>
internal enum AuditAction
{
    Upload,
    Download,
    Delete,
    Cancel,
    Rerun,
    SignIn,
    CreateKey,
    RevokeKey,
    SetMember,
    RemoveMember,
    ChooseColumns,
    AcceptGuess,
    RememberChoices,
    ForgetChoices,
}

internal sealed record AuditEntry(
    Guid Id, DateTimeOffset At, string Actor, Guid? ActorId, AuditAction Action, Guid? JobId, string? Subject, string? Address);

/// <param name="Next">Gives the page after this one, if there is one.</param>
internal sealed record AuditPage(IReadOnlyList<AuditEntry> Entries, Guid? Next);

/// <summary>What the callers of an organisation have done.</summary>
internal static class AuditLog
{
    /// <param name="subject">The file, key, member or choices.</param>
    public static Task RecordAsync(HttpContext context, AuditAction action, Guid? jobId, string? subject) =>
        Store(context).AddAsync(context.Holder(), action.ToString(), jobId, subject, context.ClientAddress()?.ToString());

    public static async Task<AuditPage> ReadAsync(HttpContext context, int limit, Guid? after)
    {
        var rows = await Store(context).ListAsync(context.Caller().OrganisationId, limit + 1, after, context.RequestAborted);
        var entries = rows.Select(row => new AuditEntry(
            row.Id, row.At, row.Actor, row.ActorId, Enum.Parse<AuditAction>(row.Action), row.JobId, row.Subject, row.Address)).ToList();
        return entries.Count > limit ? new(entries[..limit], entries[limit - 1].Id) : new(entries, null);
    }

    private static AuditStore Store(HttpContext context) => context.RequestServices.GetRequiredService<AuditStore>();
}
