using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Tests.Analysis;

public sealed class FrameRestTests
{
    [Fact]
    public void A_rest_lasts_until_any_storey_has_swayed_its_room_either_way()
    {
        var rest = new FrameRest(storeys: 2);
        rest.Begin(sway: 10);
        rest.Advance(2, [1, -3]);

        Assert.Equal([2, -6], rest.Owed);
        Assert.True(rest.Lasts(1.3, [1, -3]));
        Assert.False(rest.Lasts(1.4, [1, -3]));
        Assert.False(rest.Lasts(8, [1, 0]));
        Assert.False(rest.Lasts(double.PositiveInfinity, [0, 0]));
    }
}
