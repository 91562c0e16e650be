using SeismicWorker.Assessment.Tests.Support;
using static SeismicWorker.Assessment.Tests.Supplied.SuppliedSample;

namespace SeismicWorker.Assessment.Tests.Supplied;

public sealed class MissingDriftTests
{
    // The sample's floor is on top of the first storey that is given, and the building has three.
    [Theory]
    [InlineData(new[] { 1 }, true)]
    [InlineData(new[] { 1, 2 }, false)]
    [InlineData(new[] { 3 }, false)]
    public void A_floor_with_one_of_its_two_drifts_says_so(int[] storeys, bool warns)
    {
        var result = Of(Complete, Array.ConvertAll(storeys, storey => Drift(storey, 1))).Assessed();
        Assert.Equal(warns, result.Problems.Any(problem => problem.Message.Contains("only one of the two", StringComparison.Ordinal)));
        Assert.Equal(warns, result.NotAssessed.Any(entry => entry.Contains("storey that has no drift", StringComparison.Ordinal)));
    }
}
