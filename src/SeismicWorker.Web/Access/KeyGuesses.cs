using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Caching.Memory;
using SeismicWorker.Pipeline.Access;

namespace SeismicWorker.Web.Access;

/// <summary>Limits the wrong keys that an address may try. A repeat is no guess, so a script with a revoked key locks no one out.</summary>
internal sealed class KeyGuesses(WebSettings settings) : IDisposable
{
    public const string TooMany = "Too many wrong keys have come from your address. Try again in a minute.";

    private readonly MemoryCache guesses = new(new MemoryCacheOptions());

    /// <summary>Counts a key as wrong until it proves right, so that guesses sent all at once are counted too.</summary>
    /// <returns>False when the key must not be looked at.</returns>
    public bool Admit(HttpContext context, string key)
    {
        lock (guesses)
        {
            var wrong = Of(context);
            if (wrong.Count >= settings.FailedSignInsPerMinute && !wrong.Contains(Mark(key)))
            {
                return false;
            }

            wrong.Add(Mark(key));
            return true;
        }
    }

    public void Forgive(HttpContext context, string key)
    {
        lock (guesses)
        {
            Of(context).Remove(Mark(key));
        }
    }

    public void Dispose() => guesses.Dispose();

    private static string Mark(string key) => Convert.ToBase64String(Secrets.Hash(key));

    private HashSet<string> Of(HttpContext context) => guesses.GetOrCreate(context.ClientNetwork(), entry =>
    {
        entry.AbsoluteExpirationRelativeToNow = RateLimits.Window;
        return new HashSet<string>();
    })!;
}
