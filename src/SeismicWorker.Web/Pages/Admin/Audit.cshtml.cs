using SeismicWorker.Web.Access;

namespace SeismicWorker.Web.Pages.Admin;

internal sealed class AuditModel : AdminPage
{
    private const int PageLength = 100;

    public AuditPage Log { get; private set; } = new([], null);

    public static string Verb(AuditAction action) => action switch
    {
        AuditAction.Upload => "Uploaded",
        AuditAction.Download => "Downloaded",
        AuditAction.Delete => "Deleted",
        AuditAction.Cancel => "Cancelled",
        AuditAction.Rerun => "Reran",
        AuditAction.SignIn => "Signed in",
        AuditAction.CreateKey => "Made the key",
        AuditAction.RevokeKey => "Revoked the key",
        AuditAction.SetMember => "Gave access to",
        AuditAction.RemoveMember => "Removed",
        AuditAction.ChooseColumns => "Chose how to read",
        AuditAction.AcceptGuess => "Accepted the guess for",
        AuditAction.RememberChoices => "Saved",
        AuditAction.ForgetChoices => "Forgot",
        _ => action.ToString(),
    };

    public async Task OnGetAsync(Guid? after) => Log = await AuditLog.ReadAsync(HttpContext, PageLength, after);
}
