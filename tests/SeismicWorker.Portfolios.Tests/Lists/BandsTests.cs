using SeismicWorker.Assessment.Model;
using SeismicWorker.Portfolios.Cells;
using SeismicWorker.Portfolios.Lists;

namespace SeismicWorker.Portfolios.Tests.Lists;

public class BandsTests
{
    [Theory]
    [InlineData("1965|c.1965|circa 1965|1965?|1965 (approx)|1965.0|1965-03-01|1/03/1965|1 March 1965|Mar 1965|Mar-1965|1965-03|1965-03-01T00:00:00Z", 1965, 1965)]
    [InlineData("1960s|1960's|mid 1960s|Early 1960s|196|1960-69|1960–1969|1960 to 1969", 1960, 1969)]
    [InlineData("1950s-1960s|1950s/60s|Between 1950 and 1969", 1950, 1969)]
    [InlineData("1995-05", 1995, 2005)]
    [InlineData("1965/66", 1965, 1966)]
    [InlineData("Pre-1935|pre 1935|Pre1935|before 1935|<1935|up to 1934|1934 or earlier", null, 1934)]
    [InlineData("Post-1976|after 1976|1976+|1976 onwards|from 1976|1976-present|>=1976", 1976, null)]
    [InlineData("0|XXX|MIX", null, null)]
    public void Years_are_read_as_lists_give_them(string texts, int? first, int? last) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(new Band(first, last), Bands.Years(text)));

    // 18 May 1905 is what a spreadsheet shows for 1965 in a cell that is formatted as a date.
    [Theory]
    [InlineData("65|60s|old|1975-1935|1865|19650|1905-05-18|1965 (strengthened 2005)|Strengthened 2005")]
    public void What_is_no_year_is_refused(string texts) => Assert.All(texts.Split('|'), text => Assert.Throws<CellException>(() => Bands.Years(text)));

    [Theory]
    [InlineData("3|3.0|3 storeys|3-storey|three|Three storey|G+2|3 + basement|3 (+ basement)|3 levels", 3, 3)]
    [InlineData("Single storey", 1, 1)]
    [InlineData("3-5|3 to 5|3–5 storeys", 3, 5)]
    [InlineData("2.5|2 or 3|two or three", 2, 3)]
    [InlineData("10+|10 or more|Ten or more storeys|over 9|>9", 10, null)]
    [InlineData("up to 3|<4|3 or fewer", null, 3)]
    [InlineData("Mid-rise|medium rise", 4, 7)]
    public void Storeys_are_read_as_lists_give_them(string texts, int? first, int? last) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(new Band(first, last), Bands.Storeys(text)));

    [Theory]
    [InlineData("0|-2|5-3|several|3/5|61|3-May|12 m|<1")]
    public void What_is_no_count_of_storeys_is_refused(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Throws<CellException>(() => Bands.Storeys(text)));
}
