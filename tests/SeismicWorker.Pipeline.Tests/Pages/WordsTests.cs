using SeismicWorker.Web.Pages;

namespace SeismicWorker.Pipeline.Tests.Pages;

public sealed class WordsTests
{
    [Theory]
    [InlineData(41.4, "41")]
    [InlineData(33.6, "33.6")]
    [InlineData(66.97, "66.97")]
    public void A_range_is_never_rounded_into_another_grade(double score, string shown) => Assert.Equal(shown, Words.Rough(score));

    [Theory]
    [InlineData(0, "A few seconds left.")]
    [InlineData(21, "About 25 seconds left.")]
    [InlineData(55, "About 1 minute left.")]
    [InlineData(610, "About 10 minutes left.")]
    [InlineData(11000, "About 3 hours left.")]
    public void The_time_left_is_no_more_exact_than_its_estimate(int seconds, string shown) => Assert.Equal(shown, Words.TimeLeft(seconds));

    [Theory]
    [InlineData(0, 50, null, null)]
    [InlineData(0, 51, null, "50")]
    [InlineData(50, 100, "0", null)]
    [InlineData(int.MaxValue, 120, "70", null)]
    public void A_page_links_only_to_pages_with_rows(int offset, int total, string? previous, string? next)
    {
        var pager = new Pager("rows", offset, total, start => $"{start}");
        Assert.Equal((previous, next), (pager.Previous, pager.Next));
    }
}
