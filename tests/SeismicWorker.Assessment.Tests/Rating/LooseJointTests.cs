using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using SeismicWorker.Assessment.Tests.Tracing;

namespace SeismicWorker.Assessment.Tests.Rating;

public sealed class LooseJointTests
{
    // B03's corner joint and its beam both fail long before the design earthquake, at storey drifts of a few percent.
    [Fact]
    public void A_failed_joint_beside_a_failed_beam_deforms_about_as_much_as_its_storey_drifts() =>
        Assert.InRange(ExampleBuildings.Assessed("B03").Mode(FailureModes.JointShear).Demand, 1, 30);
}
