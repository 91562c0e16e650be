namespace SeismicWorker.Web;

/// <summary>A key that can travel in an HTTP header unchanged.</summary>
internal static class HeaderToken
{
    public const int LongestLength = 255;

    public static bool IsValid(string text) => text.Length is > 0 and <= LongestLength && !text.AsSpan().ContainsAnyExceptInRange('!', '~');
}
