using SeismicWorker.Assessment.Joints;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Joints;

public class ColumnBucklingTests
{
    [Theory]
    [InlineData(1970, 10_000, false, false)] // π² × 2 × 10¹³ / 10,000² = 1,974 kN.
    [InlineData(1980, 10_000, false, true)]
    [InlineData(0, 12_000, false, false)] // r = 120.
    [InlineData(0, 12_010, false, true)]
    [InlineData(0, 10_010, true, true)] // r = 100.
    public void A_column_buckles_by_its_load_or_its_slenderness(double kn, double length, bool circular, bool buckles)
    {
        var section = circular ? Sample.Column with { Shape = SectionShape.Circular, RingBars = Sample.Bars(8, 20) } : Sample.Column;
        Assert.Equal(buckles, ColumnBuckling.Buckles(kn * 1e3, 2e13, length, Sample.Resolve(section)));
    }
}
