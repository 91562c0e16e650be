using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Tests.Support;

namespace SeismicWorker.Assessment.Tests.Floors;

public sealed class SolidSectionTests
{
    // Webs of 60,000 mm² at 150 and outstands of 110,000 at 275: I = (450 + 392.5 + 22.9 + 214.1) × 10⁶.
    [Fact]
    public void A_tee_is_its_webs_and_outstands()
    {
        var tee = new SolidSection(300, 2400, 200, 50, (400, 1200));

        Assert.Equal((170_000, 200, 2400), (tee.AreaMm2, tee.WidthAt(249), tee.WidthAt(251)));
        Near.Equal(230.88, tee.CentroidMm, 1e-4);
        Near.Equal(1.0795e9, tee.InertiaMm4, 1e-4);
    }
}
