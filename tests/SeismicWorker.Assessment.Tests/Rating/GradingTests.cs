using SeismicWorker.Assessment.Rating;

namespace SeismicWorker.Assessment.Tests.Rating;

public class GradingTests
{
    [Theory]
    [InlineData(0, "15", "E")]
    [InlineData(19.99, "15", "E")]
    [InlineData(20, "20", "D")]
    [InlineData(33.99, "30", "D")]
    [InlineData(34, "35", "C")]
    [InlineData(43.2, "45", "C")]
    [InlineData(66.99, "65", "C")]
    [InlineData(67, "70", "B")]
    [InlineData(79, "80", "B")]
    [InlineData(80, "80", "A")]
    [InlineData(100, "100", "A")]
    [InlineData(100.01, ">100", "A+")]
    public void A_rating_never_crosses_a_threshold(double score, string rating, string grade) =>
        Assert.Equal(($"{rating}%NBS (IL3)", grade), (Grading.Rating(score, 3), Grading.Grade(score)));
}
