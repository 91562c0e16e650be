namespace SeismicWorker.Portfolios.Examples;

internal static class Draws
{
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static T OneOf<T>(this Random random, params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];

    /// <summary>From least to greatest inclusive, in whole steps.</summary>
    public static double Stepped(this Random random, double least, double greatest, double step) =>
        Math.Round(least + (step * random.Next((int)Math.Round((greatest - least) / step) + 1)), 6);
}
