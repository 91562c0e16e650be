using System.Globalization;

namespace SeismicWorker.Reports.Tests;

public class ScoresTests
{
    [Theory]
    [InlineData(0, "0.0")]
    [InlineData(43.24, "43.2")]
    [InlineData(33.96, "33.96")]
    [InlineData(34, "34.0")]
    [InlineData(79.97, "79.97")]
    [InlineData(100.04, "100.04")]
    public void A_score_has_one_decimal_unless_its_grade_needs_more(double score, string expected) => Assert.Equal(expected, Scores.ToText(score));

    [Fact]
    public void No_score_is_shown_on_the_wrong_side_of_a_threshold()
    {
        var random = new Random(1);
        foreach (int threshold in new[] { 20, 34, 67 })
        {
            for (int trial = 0; trial < 1000; trial++)
            {
                double score = threshold + ((random.NextDouble() - 0.5) * Math.Pow(10, -random.Next(13)));
                Assert.Equal(score < threshold, double.Parse(Scores.ToText(score), CultureInfo.InvariantCulture) < threshold);
            }
        }
    }
}
