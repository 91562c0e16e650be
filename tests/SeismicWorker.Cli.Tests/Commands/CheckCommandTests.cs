using System.Globalization;

namespace SeismicWorker.Cli.Tests.Commands;

public class CheckCommandTests : CommandTest
{
    private const string Header = "id,z,soil_class,importance_level,fault_distance_km,period_s\n";

    [Fact]
    public async Task Answers_are_CSV_on_standard_output()
    {
        var outcome = await Seismic("check", "spectrum", Write("cases.csv", Header + "a,0.4,C,2,100,2"));

        string[][] rows = [.. outcome.Output.TrimEnd().Split(Environment.NewLine).Select(line => line.Split(','))];
        Assert.Equal((0, "", 2), (outcome.Code, outcome.Error, rows.Length));
        Assert.Equal(("id", "a"), (rows[0][0], rows[1][0]));

        // Ch = 1.32 / 2 on class C soil, Z = 0.4, and R = N = 1.
        Assert.Equal(0.264, double.Parse(rows[1][Array.IndexOf(rows[0], "c_g")], CultureInfo.InvariantCulture), 1e-4);
    }

    [Fact]
    public async Task A_bad_row_gives_1_and_the_others_are_answered()
    {
        var outcome = await Seismic("check", "spectrum", Write("cases.csv", Header + "a,0.4,Q,2,100,2\nb,0.4,C,2,100,2"));

        Assert.Equal(1, outcome.Code);
        Assert.Contains("row 2, column soil_class", outcome.Error);
        Assert.Contains("b,0.264", outcome.Output);
    }

    [Theory]
    [InlineData("spectrum")]
    [InlineData("column")]
    [InlineData("floor")]
    [InlineData("return-factor")]
    [InlineData("pushover")]
    public async Task A_missing_table_gives_2(string kind)
    {
        var outcome = await Seismic("check", kind, At("missing.csv"));

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("missing.csv", outcome.Error);
    }
}
