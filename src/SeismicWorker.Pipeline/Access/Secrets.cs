using System.Security.Cryptography;
using System.Text;

namespace SeismicWorker.Pipeline.Access;

/// <summary>Keys and session tokens. They are 256 random bits, so a fast hash hides them as well as a slow one would.</summary>
internal static class Secrets
{
    public static string New() => RandomNumberGenerator.GetHexString(64, lowercase: true);

    public static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));

    // Hashes are compared, so that the time taken does not show even the secret's length.
    public static bool Match(string given, string? expected) =>
        expected is not null && CryptographicOperations.FixedTimeEquals(Hash(given), Hash(expected));
}
