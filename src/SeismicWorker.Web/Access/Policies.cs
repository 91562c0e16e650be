namespace SeismicWorker.Web.Access;

/// <summary>The least role that a route needs. One that names none needs <see cref="Viewer"/>.</summary>
internal static class Policies
{
    public const string Viewer = nameof(Role.Viewer);
    public const string Submitter = nameof(Role.Submitter);
    public const string Admin = nameof(Role.Admin);

    /// <summary>Whoever runs the service, who is in no organisation.</summary>
    internal const string Operator = nameof(Operator);
}
