namespace SeismicWorker.Assessment.Tests.Support;

internal static class Near
{
    /// <summary>Within a share of the expected value; exactly, if that is zero.</summary>
    public static void Equal(double expected, double actual, double share = 1e-3) => Assert.Equal(expected, actual, Math.Abs(expected) * share);
}
