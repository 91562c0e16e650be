using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

/// <summary>The pages' callers. The cookie holds only a token, and the database is asked at each request whose it is.</summary>
internal sealed class Sessions(SessionStore store, WebSettings settings) : CookieAuthenticationEvents
{
    public const string Scheme = "Session";
    public const string SignInPath = "/sign-in";

    private const string TokenItem = "token";
    private const string SettingKeyItem = "setting-key";

    public Task OpenForKeyAsync(HttpContext context, Holder key) => OpenAsync(context, key, key.Id, memberId: null);

    public Task OpenForMemberAsync(HttpContext context, Holder member) => OpenAsync(context, member, keyId: null, member.Id);

    public async Task CloseAsync(HttpContext context)
    {
        await ForgetAsync(context);
        await context.SignOutAsync(Scheme);
    }

    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        if (TokenIn(context.Properties) is { } token && await store.FindAsync(token, context.HttpContext.RequestAborted) is { } holder)
        {
            context.ReplacePrincipal(holder.ToPrincipal());
        }
        else
        {
            context.RejectPrincipal();
        }
    }

    // Always a redirect, and by path, so that it holds behind any proxy. Only a page that was being read can be returned to.
    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context)
    {
        bool canReturn = HttpMethods.IsGet(context.Request.Method) && context.Request.Path != "/";
        context.Response.Redirect(SignInPath + (canReturn ? new Uri(context.RedirectUri).Query : ""));
        return Task.CompletedTask;
    }

    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context) => Refusal.ForbidAsync(context.HttpContext);

    private async Task OpenAsync(HttpContext context, Holder holder, Guid? keyId, Guid? memberId)
    {
        await ForgetAsync(context);
        var cookie = new AuthenticationProperties();
        cookie.SetString(TokenItem, Secrets.New());
        cookie.SetString(SettingKeyItem, holder.Id is null ? "yes" : null);
        await store.OpenAsync(TokenIn(cookie)!, keyId, memberId, settings.SessionLife, context.RequestAborted);
        context.User = holder.ToPrincipal();
        await AuditLog.RecordAsync(context, AuditAction.SignIn, jobId: null, subject: null);
        await context.SignInAsync(Scheme, new ClaimsPrincipal(new ClaimsIdentity(Scheme)), cookie);
    }

    private async Task ForgetAsync(HttpContext context)
    {
        if (TokenIn((await context.AuthenticateAsync(Scheme)).Properties) is { } token)
        {
            await store.CloseAsync(token, CancellationToken.None);
        }
    }

    // SEISMIC_API_KEY is made part of its sessions' tokens, so that changing it ends them.
    private string? TokenIn(AuthenticationProperties? cookie) =>
        cookie?.GetString(TokenItem) is { } token ? token + (cookie.GetString(SettingKeyItem) is null ? "" : settings.ApiKey) : null;
}
