using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tests.Support;
using static System.FormattableString;
using static SeismicWorker.Assessment.Tests.Supplied.SuppliedSample;

namespace SeismicWorker.Assessment.Tests.Supplied;

public sealed class SuppliedSpTests
{
    // The frame yields at 3% drift, after the column has failed. Sp is then 1, where the analysis took 0.7.
    [Fact]
    public void A_column_that_fails_while_the_frame_is_elastic_draws_a_warning_with_its_score_at_an_Sp_of_1()
    {
        var result = Of(Bare, [Drift(1, 3, shearKn: 2000, strengthKn: 2000)], weightKn: 10).With(Column with { AxialN = 2000e3 }).Assessed();
        double score = result.Modes.Single(check => check.Mode is FailureModes.ColumnSsw or FailureModes.ColumnGravityLoss).NbsA;
        Assert.Contains(result.Problems, problem => problem.Message.EndsWith(Invariant($"{0.7 * score:0}, not {score:0}."), StringComparison.Ordinal));
    }

    [Fact]
    public void One_that_fails_well_after_yield_draws_none() => Assert.DoesNotContain(
        Of(Bare, [Drift(1, 0.5, shearKn: 2000, strengthKn: 1000)], weightKn: 10).With(Column).Assessed().Problems,
        problem => problem.Message.Contains("fails at a low ductility", StringComparison.Ordinal));
}
