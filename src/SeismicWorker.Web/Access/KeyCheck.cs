using Microsoft.AspNetCore.Http;
using SeismicWorker.Pipeline.Access;
using SeismicWorker.Pipeline.Jobs;

namespace SeismicWorker.Web.Access;

/// <summary>Finds whose a key is, for the API and the sign-in page alike.</summary>
internal sealed class KeyCheck(KeyStore keys, KeyGuesses guesses, WebSettings settings)
{
    private static readonly Holder SettingKey = new(Organisations.DefaultId, "default", null, SessionStore.SettingKeyName, nameof(Role.Admin));

    public async Task<(Holder? Holder, bool IsThrottled)> CheckAsync(HttpContext context, string key)
    {
        if (!guesses.Admit(context, key))
        {
            return (null, true);
        }

        var holder = Secrets.Match(key, settings.ApiKey) ? SettingKey : await keys.FindAsync(key, context.RequestAborted);
        if (holder is not null)
        {
            guesses.Forgive(context, key);
        }

        return (holder, false);
    }
}
