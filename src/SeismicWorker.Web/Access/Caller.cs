using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Access;

/// <summary>Each role may do all that those before it may.</summary>
internal enum Role
{
    Viewer,
    Submitter,
    Admin,
}

/// <param name="Name">The key's name, or the person's e-mail address.</param>
internal sealed record Caller(Guid OrganisationId, string OrganisationName, string Name, Role Role)
{
    public bool Can(Role needed) => Role >= needed;
}

internal static class Callers
{
    /// <summary>Who is asking, on a route that is closed to strangers.</summary>
    public static Caller Caller(this HttpContext context) => context.FindCaller() ?? throw NoOne();

    /// <summary>Null when no one is signed in.</summary>
    public static Caller? FindCaller(this HttpContext context) => context.User.FindCaller();

    public static Caller? FindCaller(this ClaimsPrincipal user) => user.Identity is Identity { Holder: var holder }
        ? new Caller(holder.OrganisationId, holder.OrganisationName, holder.Name, Enum.Parse<Role>(holder.Role))
        : null;

    public static OrganisationJobs OwnJobs(this HttpContext context) =>
        context.RequestServices.GetRequiredService<JobStore>().For(context.Caller().OrganisationId);

    public static Holder Holder(this HttpContext context) => (context.User.Identity as Identity)?.Holder ?? throw NoOne();

    public static ClaimsPrincipal ToPrincipal(this Holder holder) => new(new Identity(holder));

    private static InvalidOperationException NoOne() => new("No one is signed in. An open route must use FindCaller.");

    // Anti-forgery tokens are bound to the name identifier.
    private sealed class Identity(Holder holder) : ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, $"{holder.Id ?? Guid.Empty}")], "seismic")
    {
        public Holder Holder => holder;

        public override ClaimsIdentity Clone() => new Identity(holder);
    }
}
