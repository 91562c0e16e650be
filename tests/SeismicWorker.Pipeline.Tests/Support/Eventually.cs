using System.Diagnostics;

namespace SeismicWorker.Pipeline.Tests.Support;

internal static class Eventually
{
    /// <summary>Only a hang takes this long. It is no measure of speed.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    public static async Task HoldsAsync(Func<Task<bool>> condition, Func<string> otherwise)
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            if (waited.Elapsed > Patience)
            {
                Assert.Fail(otherwise());
            }

            await Task.Delay(50);
        }
    }
}
