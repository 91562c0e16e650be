using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Rating;

public class PushEndingTests
{
    [Fact]
    public void A_mechanism_ends_the_push_at_its_drop_and_says_that_what_is_left_would_stand_more()
    {
        var result = GeneratedBuildings.Of(67, seed: 12)[^1].Assessed();
        var check = result.Mode(FailureModes.FrameDrift);
        var push = result.Detail!.Pushes.Single(each => each.LoadCase == check.LoadCase);

        Assert.Contains("which is the end under C5.7", check.Note, StringComparison.Ordinal);
        Near.Equal(0.8 * push.PeakShearN, push.Curve[^1].ShearN);
    }
}
