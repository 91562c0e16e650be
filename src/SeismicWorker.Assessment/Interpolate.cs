namespace SeismicWorker.Assessment;

internal static class Interpolate
{
    /// <summary>The straight line through two points, held flat beyond them.</summary>
    public static double Between(double x, double x0, double y0, double x1, double y1) =>
        x <= x0 ? y0 : x >= x1 ? y1 : y0 + ((y1 - y0) * (x - x0) / (x1 - x0));

    /// <summary>Straight lines through a table with rising <paramref name="xs"/>, held flat beyond its ends.</summary>
    public static double Table(double x, ReadOnlySpan<double> xs, ReadOnlySpan<double> ys)
    {
        int i = 1;
        while (i < xs.Length - 1 && x > xs[i])
        {
            i++;
        }

        return Between(x, xs[i - 1], ys[i - 1], xs[i], ys[i]);
    }
}
