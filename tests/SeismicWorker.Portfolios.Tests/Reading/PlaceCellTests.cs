using SeismicWorker.Assessment.Results;
using SeismicWorker.Portfolios.Tests.Files.Gis;

namespace SeismicWorker.Portfolios.Tests.Reading;

public sealed class PlaceCellTests
{
    [Theory]
    [InlineData("easting,northing", "2658700,5989600", "NZMG")]
    [InlineData("easting,northing", "5427900,1748700", "wrong way round")]
    [InlineData("easting,northing", "174.78,-41.29", "degrees")]
    [InlineData("latitude,longitude", "174.78,-41.29", "wrong way round")]
    [InlineData("latitude,longitude", "41.29,174.78", "northern hemisphere")]
    [InlineData("latitude,longitude", "51.5,-0.12", "far from")]
    public void Bad_coordinates_get_one_problem_that_says_why_and_stop_only_a_row_with_no_other_place(string headings, string pair, string said)
    {
        var entries = Layers.Read(
            $"building_id,location,year_designed,storeys,system,{headings}\nA,,1970,1,frame,{pair}\nB,Te Aro,1970,1,frame,{pair}\n", "list.csv").Entries;
        Problem[] problems = [.. entries.Select(entry => Assert.Single(entry.Validate()))];

        Assert.Equal([Severity.Error, Severity.Warning], problems.Select(problem => problem.Severity));
        Assert.All(problems, problem => Assert.Contains(said, problem.Message, StringComparison.Ordinal));
    }
}
