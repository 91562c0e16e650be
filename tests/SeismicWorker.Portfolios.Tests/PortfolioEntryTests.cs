using SeismicWorker.Assessment;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Portfolios.Tests;

public class PortfolioEntryTests
{
    [Fact]
    public void The_problems_of_the_rows_and_of_the_assessment_are_merged()
    {
        var entry = new Sample().Set("members", 2, "axial_kn", "500").Set("buildings", 2, "location", "Welington").Read().Entries[0];

        var result = entry.Assess(AssessmentDepth.Summary);

        Assert.Equal(BuildingStatus.Invalid, result.Status);
        Assert.All([result.Problems, entry.Validate()], problems =>
        {
            Assert.Contains(problems, problem => problem is { Severity: Severity.Warning, BuildingId: "B1", Column: "axial_kn" });
            Assert.Contains(problems, problem => problem is { Severity: Severity.Error, BuildingId: "B1", Column: "location", Row: 2 });
        });
    }

    [Fact]
    public void An_unexpected_exception_fails_only_that_building()
    {
        var entry = new Sample().Read().Entries[0];
        var broken = entry with { Building = entry.Building! with { Settings = null! } };

        Assert.Equal(BuildingStatus.Failed, broken.Assess(AssessmentDepth.Summary).Status);
        Assert.Equal(Severity.Error, Assert.Single(broken.Validate()).Severity);
    }

    [Fact]
    public void Cancellation_is_not_a_failure() =>
        Assert.Throws<OperationCanceledException>(() => new Sample().Read().Entries[0].Assess(AssessmentDepth.Summary, new(canceled: true)));
}
