namespace SeismicWorker.Web.Pages.Admin;

internal static class Stamp
{
    public static string When(DateTimeOffset time) => $"{time.UtcDateTime:d MMM yyyy, HH:mm} UTC";
}
