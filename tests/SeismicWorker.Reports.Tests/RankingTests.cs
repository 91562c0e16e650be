using SeismicWorker.Assessment.Results;
using static SeismicWorker.Reports.Tests.Samples;

namespace SeismicWorker.Reports.Tests;

public class RankingTests
{
    [Fact]
    public void Ties_go_by_the_next_weakness_that_is_reached_and_then_by_id()
    {
        BuildingResult[] buildings =
        [
            Assessed("f", 1),
            Assessed("b", 0),
            Assessed("a", 0, Check(FailureModes.ColumnDrift, 5, reached: false)),
            Invalid("x"),
            Assessed("c", 0, Check(FailureModes.FrameDrift, 70)),
            Assessed("e", 0, Check(FailureModes.FrameDrift, 30), Check(FailureModes.ColumnDrift, 40)),
            Assessed("d", 0, Check(FailureModes.FrameDrift, 30), Check(FailureModes.ColumnDrift, 50)),
        ];

        Assert.Equal(["e", "d", "c", "a", "b", "f"], Ranking.WorstFirst(buildings).Select(building => building.Id));
        Assert.Equal(Ranking.WorstFirst(buildings), Ranking.WorstFirst(buildings.Reverse()));
    }
}
